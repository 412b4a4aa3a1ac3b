using Evacuation.Cad.Settings;

namespace Evacuation.Cad.Tests;

/// <summary>The sample clinic in every form, with its rooms and its outputs, and damaged.</summary>
public sealed class ModelInputTests : ModelTest
{
    private static readonly Lazy<BuildingPlan> Clinic = new(() =>
        BuildingPlanner.Plan([ClinicSample.Path], With("exits=auto"))
    );

    private static readonly Dictionary<string, Func<ModelSketch>> Forms = new()
    {
        ["feet, IFC2X3"] = () => new() { Unit = SketchUnit.Foot, Schema = SketchSchema.Ifc2X3 },
        ["survey coordinates"] = () =>
            new() { SiteOrigin = new(2_683_000.123, 5_247_000.456, 412.3), SiteDegrees = 37 },
        ["triangles, IFC4X3"] = () =>
            new()
            {
                IsTriangulated = true,
                Schema = SketchSchema.Ifc4X3,
                SiteDegrees = -100,
            },
    };

    public static TheoryData<string> FormNames => [.. Forms.Keys];

    [Fact]
    public void The_clinic_has_three_storeys_two_stairs_and_three_exits()
    {
        BuildingPlan plan = Clinic.Value;

        Assert.Equal([0, 3.5, 7], plan.Storeys.Select(storey => storey.Elevation));
        Assert.Equal([1.2, 1.5], plan.Stairs.Select(stair => Math.Round(stair.Width, 2)));
        Assert.Equal(["Ground floor 0,12", "Ground floor 18,0", "Ground floor 36,12"], ExitsOf(plan));
        Assert.DoesNotContain(plan.Findings, finding => finding is { Severity: Severity.Warning, Storey: not null });
    }

    [Theory]
    [MemberData(nameof(FormNames))]
    public void Every_form_gives_the_same_plan_in_its_own_coordinates(string form)
    {
        Model = ClinicSample.Draw(Forms[form]());
        BuildingPlan plan = BuildingPlanner.Plan([Folder.Put("clinic.ifczip", Model.Zipped())], With("exits=auto"));

        Assert.Equal(Clinic.Value.Time.Value, plan.Time.Value, 0.04 * plan.Time.Value);
        Assert.Equal(Clinic.Value.People, plan.People, 0.04 * plan.People);
        Assert.Equal(Model.SiteOrigin.Z + 7, plan.Storeys[2].Elevation, 0.01);
        Assert.Equal(Warnings(Clinic.Value), Warnings(plan));
        ExitLoad entrance = plan.Storeys[0].Exits.MaxBy(exit => exit.Width)!;
        Assert.InRange(Model.At(18, 0).DistanceTo(new Vec2(entrance.Place.X, entrance.Place.Y)), 0, 0.05);
    }

    [Fact]
    public void Each_storey_is_written_with_its_section_and_each_room_with_its_guid()
    {
        Clinic.Value.WriteFiles(Folder["out"]);
        string drawing = File.ReadAllText(Folder["out/clinic.First-floor.evac.dxf"]);
        string[] rooms = File.ReadAllLines(Folder["out/clinic.room-loads.csv"]);

        Assert.All(["A-WALL", "A-GLAZ", "A-FLOR-HRAL", "S-STRS", "Consulting room", "EVAC-EXIT-"], text =>
            Assert.Contains(text, drawing, StringComparison.Ordinal)
        );
        Assert.Matches(
            @"^Second floor,2.05,Seminar room,[\w$]{22},[\d.]+,\d+,the model's head count,",
            rooms.Single(row => row.Contains("Seminar", StringComparison.Ordinal))
        );
        Assert.Matches(
            "^Ground floor,0.06,Waiting area,.*'tables'",
            rooms.Single(row => row.Contains("Waiting", StringComparison.Ordinal))
        );
    }

    [Fact]
    public void The_table_of_rooms_serves_as_a_rooms_file_and_is_then_left_as_it_is()
    {
        Clinic.Value.WriteFiles(Folder["out"]);
        string table = Folder["out/clinic.room-loads.csv"];
        string[] rows = [.. File.ReadAllLines(table).Take(3)];
        File.WriteAllLines(table, rows);
        BuildingPlan plan = BuildingPlanner.Plan([ClinicSample.Path], With("exits=auto", $"rooms={table}"));
        plan.WriteFiles(Folder["out"]);

        Assert.Equal(
            rows.Skip(1).Sum(row => double.Parse(row.Split(',')[5], System.Globalization.CultureInfo.InvariantCulture)),
            plan.People,
            0.01
        );
        Assert.Equal(rows, File.ReadAllLines(table));
    }

    [Theory]
    [InlineData("number,people\n1.07,25", 1)]
    [InlineData("Level,Name,people\nSecond floor,Store,25", 2)]
    [InlineData("storey,x,y,people\nFirst floor,3,3,25", 1)]
    [InlineData("storey,x,y,people\nfirst\u00A0 FLOOR,3,3,25", 1)]
    public void A_row_finds_its_room_on_one_storey_only(string rooms, int storey)
    {
        BuildingPlan plan = BuildingPlanner.Plan(
            [ClinicSample.Path],
            With("exits=auto", $"rooms={Folder.Put("rooms.csv", rooms)}")
        );

        Assert.Equal((25, 25), (Math.Round(plan.Storeys[storey].People), Math.Round(plan.People)));
        Assert.Contains("people-assumed", Warnings(plan));
    }

    [Theory]
    [InlineData("room,people\nStore,3", "its GUID or its storey")]
    [InlineData("x,y,people\n3,3,3", "matches 3 rooms")]
    [InlineData("guid,people\n0000000000000000000000,3", "Check its GUID")]
    public void A_row_that_means_several_rooms_or_none_is_refused(string rooms, string expected)
    {
        BuildingOptions options = With("exits=auto", $"rooms={Folder.Put("rooms.csv", rooms)}");
        var fault = Assert.Throws<BadInputException>(() => BuildingPlanner.Plan([ClinicSample.Path], options));

        Assert.Contains(expected, fault.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("[storey Attic]\ndrawing = clinic.ifc", "no storey 'Attic'")]
    [InlineData("[storey First floor]\ndrawing = clinic.ifc\nelevation = 4", "Leave out its elevation")]
    [InlineData("[storey First floor]\ndrawing = clinic.ifc\n[storey Top]\ndrawing = top.dxf", "give it alone")]
    public void A_building_file_cannot_rearrange_a_model(string text, string expected)
    {
        Folder.Put("clinic.ifc", File.ReadAllBytes(ClinicSample.Path));
        var fault = Assert.Throws<BadInputException>(() => BuildingPlanner.Plan([Folder.Put("a.building.ini", text)]));

        Assert.Contains(expected, fault.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("clinic.ifc", true)]
    [InlineData("other.ifc", false)]
    public void The_building_file_beside_a_model_holds_if_it_is_about_that_model(string drawing, bool holds)
    {
        string model = Folder.Put("clinic.ifc", File.ReadAllBytes(ClinicSample.Path));
        Folder.Put("clinic.building.ini", $"[storey First floor]\ndrawing = {drawing}\npeople = 7");

        Assert.Equal(holds, Math.Round(BuildingPlanner.Plan([model], With("exits=auto")).People) == 7);
    }

    [Fact]
    public void A_model_that_is_cut_short_is_a_bad_file_and_no_single_floor()
    {
        string path = Folder.Put("half.ifc", File.ReadAllBytes(ClinicSample.Path)[..50_000]);

        Assert.Equal(ProblemCodes.BadFile, Assert.Throws<BadInputException>(() => BuildingPlanner.Plan([path])).Code);
        Assert.Contains(
            "BuildingPlanner",
            Assert.Throws<BadInputException>(() => DrawingPlanner.Plan(path)).Message,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void A_mutated_model_is_stacked_or_refused()
    {
        int seeds = int.TryParse(Environment.GetEnvironmentVariable("EVAC_MUTATIONS"), out int asked) ? asked : 40;
        byte[] sound = File.ReadAllBytes(ClinicSample.Path);
        int stacked = Enumerable.Range(0, seeds).Count(IsStacked);
        Assert.InRange(stacked, 1, seeds - 1);

        bool IsStacked(int seed)
        {
            string path = Folder.Put("mutant.ifc", ModelMutator.Mutate(sound, seed));
            Exception? fault = Record.Exception(() =>
                BuildingPipeline.Understand(new BuildingInput([path], GivenSettings.ByName([new("exits", "auto")])))
            );
            Assert.True(fault is null or BadInputException, $"Seed {seed}: {fault}");
            return fault is null;
        }
    }
}
