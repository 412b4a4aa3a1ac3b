namespace Evacuation.Cad.Tests;

/// <summary>Plans with the setting "alter", against hand calculations.</summary>
public sealed class AlterationTests : BuildingTest
{
    private static Sketch Room => Hall(10, 6, ("Main", 5, 0, 0, 1));

    [Theory]
    [InlineData("door:4.1,0,5.9,0", 1.8)]
    [InlineData("passage:5,-0.2,5,0.2:1.5", 1.5)]
    public void A_wider_exit_keeps_its_name_and_passes_more(string change, double width)
    {
        DrawingPlan plan = Altered(Room, change);

        ExitLoad exit = Assert.Single(plan.Exits);
        Assert.Equal(("Main", width), (exit.Id, Math.Round(exit.Width, 3)));
        Assert.InRange(plan.Time.Value * Flow(width), 99.9, 102);
        Assert.Single(plan.Findings, finding => finding is { Code: FindingCodes.Altered, Severity: Severity.Warning });
    }

    [Theory]
    [InlineData(0)]
    [InlineData(31)]
    public void A_new_exit_is_cut_through_both_faces_of_a_wall_and_moves_no_cell(double degrees)
    {
        Sketch sketch = new Sketch
        {
            Degrees = degrees,
            MetresPerUnit = 0.001,
            HeaderUnit = 4,
        }
            .Box("A-WALL", 0, 0, 10, 6)
            .Box("A-WALL", -0.3, -0.3, 10.3, 6.3)
            .Exit("Main", 5, -0.15, 0, "1 m");
        var (from, to) = (sketch.At(2.13, 6.15), sketch.At(3.33, 6.15));
        DrawingPlan plan = Altered(sketch, FormattableString.Invariant($"exit:{from.X},{from.Y},{to.X},{to.Y}"));

        Assert.Equal(["Main", "NEW1"], plan.Exits.Select(exit => exit.Id));
        Assert.InRange(plan.Time.Value * (Flow(1) + Flow(1.2)), 99.9, 103);
        Assert.Equal(Altered(sketch).CellCount, plan.CellCount);
    }

    [Fact]
    public void Alterations_of_the_file_and_of_the_options_add_up()
    {
        Folder.Put("floor.evac.ini", "people = 100\nalter = exit:0,2,0,3");
        string path = Folder.Put("floor.dxf", Room.Bytes());
        PlanSettings settings = PlanSettings.ForDrawing(path).With([new("alter", "exit:10,2,10,3")]);

        Assert.Equal(["Main", "NEW1", "NEW2"], DrawingPlanner.Plan(path, settings).Exits.Select(exit => exit.Id));
    }

    [Fact]
    public void A_wider_stair_passes_more_and_a_door_changes_only_its_own_storey()
    {
        string[] paths = Save((Ground(West), 0), (Upper(West), 150));
        BuildingPlan plan = BuildingPlanner.Plan(
            [.. paths, paths[1]],
            With("alter=stair:st1:1.5", "alter=door:6.5,0.2,6.5,2@f1-2")
        );

        Assert.Equal(1.5, Assert.Single(plan.Stairs).Width);
        AssertTime((300 / (West with { Width = 1.5 }).Flow) + Descent + 4, plan);
        Assert.Equal(["altered", "altered f1-2"], Warnings(plan));
        Assert.Equal([1.2, 1.8], plan.Storeys.Skip(1).Select(DoorOf));

        static double DoorOf(StoreyResult storey) =>
            Math.Round(storey.Plan!.Storeys[0].Storey.Openings[0].ClearWidth, 2);
    }

    [Theory]
    [InlineData("door:3,3,4,3", "no wall or door runs along its line")]
    [InlineData("stair:ST1:1.5", "this is one floor")]
    [InlineData("exit:0,2,0,3@First", "this is one floor")]
    [InlineData("window:0,2,0,3", "takes exit:X1,Y1,X2,Y2")]
    [InlineData("passage:0,2,0,3:1500", "a width of 0.5 to 20 metres")]
    [InlineData("exit:0,2,0,2", "is not a line")]
    public void One_that_cannot_be_made_is_refused(string change, string reason) =>
        Assert.Contains(
            reason,
            Assert.Throws<BadInputException>(() => Altered(Room, change)).Message,
            StringComparison.Ordinal
        );

    [Theory]
    [InlineData("stair:North:1.5", "The building has 'ST1'")]
    [InlineData("exit:20,0,21,0@Attic", "There are 'f0', 'f1'")]
    public void A_building_names_the_stairs_and_storeys_that_it_has(string change, string reason)
    {
        string[] paths = Save((Ground(West), 10), (Upper(West), 10));
        var fault = Assert.Throws<BadInputException>(() => BuildingPlanner.Plan(paths, With($"alter={change}")));
        Assert.Contains(reason, fault.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_passage_through_nothing_is_a_warning() =>
        Assert.Contains(Altered(Room, "passage:2,3,3,3:2").Findings, finding =>
            finding.Message.Contains("widens nothing", StringComparison.Ordinal)
        );

    private DrawingPlan Altered(Sketch sketch, params string[] changes) =>
        Plan(
            sketch,
            new PlanSettings { People = 100 }.With(changes.Select(change => KeyValuePair.Create("alter", change)))
        );
}
