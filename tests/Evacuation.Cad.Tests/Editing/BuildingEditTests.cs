using Evacuation.Cad.Editing;
using Evacuation.Cad.Settings;
using Evacuation.Cad.Tests.GeoJson;

namespace Evacuation.Cad.Tests;

public sealed class BuildingEditTests : SessionTest
{
    private const string Tower = """
        # A tower
        [storey Ground]
        drawing = f0.dxf

        [storey First]
        drawing = f1.dxf

        # The top
        [storey Second]
        drawing = f1.dxf

        """;

    [Fact]
    public async Task A_correction_goes_to_its_drawing_and_an_exit_or_a_rule_to_the_building_file()
    {
        using EditorSession session = await OpenTower();
        await Apply(
            session,
            new Edit(EditKind.Barrier, Storey: 1, Place: [20, 1, 20, 3]),
            new Edit(EditKind.Exit, Storey: 0, Place: [40, 6, 40, 8]),
            new Edit(EditKind.Close, Storey: 2, Name: "ST2"),
            Setting("max-travel", "80", storey: 2)
        );
        session.Save();

        string expected = Tower.Replace("f0.dxf\n", "f0.dxf\nadd-exit = E1: 40,6,40,8\n", StringComparison.Ordinal);
        Assert.Equal($"close = ST2\nmax-travel = 80\n{expected}", Read("tower.building.ini"));
        Assert.Equal("barrier = 20,1,20,3\n", Read("f1.evac.ini"));
        Assert.Single(Marks(session, MarkKind.Barrier, storey: 2));
        Assert.Equal(["Second"], session.Storey(1).Twins);
    }

    [Fact]
    public async Task People_for_one_storey_leave_the_others_as_they_were_assumed()
    {
        using EditorSession session = await OpenTower();
        double before = PeopleAt(session, 20, 3, storey: 2);
        await Apply(session, Setting("people", "300", storey: 1));
        Assert.Equal(before, PeopleAt(session, 20, 3, storey: 2));
        Assert.InRange(PeopleAt(session, 20, 3, storey: 1), 200, 300);

        await Apply(session, Setting("occupancy", "", storey: 1));
        Assert.Equal(before, PeopleAt(session, 20, 3, storey: 1));
    }

    [Fact]
    public async Task A_model_keeps_its_suggested_people_and_is_then_planned_with_all_its_corrections()
    {
        string model = Folder.Put("clinic.ifc", File.ReadAllBytes(ClinicSample.Path));
        using EditorSession session = await Open(model);
        await Apply(session, Setting("exits", "auto", storey: 1));
        double all = Planned().People;
        double inRoom = PeopleAt(session, 3, 3, storey: 1);

        await Apply(session, new Edit(EditKind.Room, Storey: 1, Place: [3, 3], Name: "people", Value: "40"));
        Assert.Equal(all - inRoom + 40, Planned().People, 0.5);

        StateView last = await Apply(
            session,
            Setting("occupancy", "classroom", storey: 2),
            new Edit(EditKind.Barrier, Storey: 1, Place: [2, 4, 3, 4]),
            new Edit(EditKind.Close, Storey: 0, Name: Marks(session, MarkKind.Exit)[0].Name)
        );
        Assert.Equal(last.Result!.Time.Value, Planned().Time.Value, 0.05);
        Assert.Equal((0, 1), (Marks(session, MarkKind.Barrier).Count, Marks(session, MarkKind.Barrier, 1).Count));
        Assert.Equal(40, PeopleAt(session, 3, 3, storey: 1));
        Assert.Equal(["clinic.building.ini", "clinic.evac.ini", "clinic.ifc", "clinic.rooms.csv"], Folder.Files);

        BuildingPlan Planned()
        {
            session.Save();
            return BuildingPlanner.Plan([model]);
        }
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_file_of_elements_is_corrected_as_a_model_or_a_drawing_is(bool hasStoreys)
    {
        FeatureSketch sketch = hasStoreys ? FeatureSketch.House().StraightStair() : FeatureSketch.Floor();
        string path = Folder.Put("house.elements.geojson", sketch.Json().ToJsonString());
        using EditorSession session = await Open(path);

        StateView state = await Apply(
            session,
            new Edit(EditKind.Exit, Storey: 0, Place: [20, 4, 20, 5]),
            new Edit(EditKind.Room, Storey: 0, Place: [16, 2], Name: "people", Value: "90")
        );
        session.Save();

        double? saved = hasStoreys
            ? BuildingPlanner.Plan([path]).Time.Value
            : DrawingPlanner.Plan(path, SettingsFile.LoadBeside(path)).Seconds;
        Assert.Equal(2, Marks(session, MarkKind.Exit).Count);
        Assert.Equal(90, PeopleAt(session, 16, 2));
        Assert.Equal(state.Result!.Time.Value, saved!.Value, 0.06);
    }

    private Task<EditorSession> OpenTower()
    {
        Save((Ground(West, East), 0), (Upper(West, East), 0));
        return Open(Folder.Put("tower.building.ini", Tower));
    }
}
