using System.Globalization;

namespace Evacuation.Cad.Tests;

/// <summary>Floors on which a time could come out shorter than a hand calculation, or a baseline longer.</summary>
public sealed class FigureTests : PlanningTest
{
    private static readonly PlanSettings Plain = new();

    [Theory]
    [InlineData(0.4, true)]
    [InlineData(0.7, true)]
    [InlineData(0.7, false)]
    [InlineData(1, false)]
    [InlineData(1.6, false)]
    [InlineData(3, false)]
    public void A_narrow_way_just_before_a_wide_exit_limits_the_flow(double lobbyDepth, bool hasDoor)
    {
        double end = 15 + lobbyDepth;
        Sketch sketch = new Sketch()
            .Line("A-WALL", 15, 7, 15, 0, 0, 0, 0, 15, 15, 15, 15, 8)
            .Line("A-WALL", 15, 6, end, 6)
            .Line("A-WALL", 15, 9, end, 9)
            .Exit("Out", end, 7.5, 90, "3 m");
        DrawingPlan plan = Plan(hasDoor ? sketch.Door("A-DOOR", 15, 7, 90, 1) : sketch, Plain, "x,y,people\n7,7,300");
        Assert.InRange(plan.Seconds!.Value, 295 / Flow(1), 1.03 * 300 / Flow(1));
    }

    [Theory]
    [InlineData(3, true)]
    [InlineData(1.2, false)]
    public void An_exit_is_no_wider_than_the_opening_under_its_line(double given, bool warns)
    {
        Sketch sketch = new Sketch().Line("A-WALL", 0, 4.5, 0, 0, 10, 0, 10, 10, 0, 10, 0, 5.5);
        DrawingPlan plan = Plan(
            sketch,
            Plain with
            {
                People = 91,
                Exits = [Understood.Line(0, 5 - (given / 2), 0, 5 + (given / 2))],
            }
        );
        Assert.Equal(1, plan.Exits[0].Width, 1e-6);
        Assert.InRange(plan.Seconds!.Value, 100, 102);
        Assert.Equal(warns, plan.Findings.Any(finding => finding.Code == FindingCodes.ExitWidth));
    }

    [Fact]
    public void A_flight_within_a_floor_has_the_flow_and_the_speed_of_a_stair()
    {
        Sketch Level() =>
            new Sketch()
                .Line("A-WALL", 24, 0, 0, 0, 0, 10, 10, 10, 10, 1.2, 24, 1.2)
                .Exit("Out", 24, 0.6, 90, "1.2 m")
                .Box("A-AREA", 0, 0, 10, 10);
        Sketch steps = Level();
        for (int tread = 0; tread < 11; tread++)
            steps.Line("S-STRS", 14 + (0.28 * tread), 0.1, 14 + (0.28 * tread), 1.1);

        const string few = "x,y,people\n5,5,1";
        double byHand = (2.8 * 1.185 / 0.95) - (2.8 / 1.19);
        Assert.Equal(byHand, Plan(steps, Plain, few).Seconds!.Value - Plan(Level(), Plain, few).Seconds!.Value, 0.1);
        Assert.InRange(Plan(steps, Plain, "x,y,people\n5,5,200").Seconds!.Value - (200 / (1.01 * 0.7)), 11, 16);
        Assert.Contains(Folder.Rows("floor.doors.csv"), gate => (gate["kind"], gate["people"]) == ("flight", "200"));
    }

    [Fact]
    public void A_head_count_stays_in_its_room_though_no_door_parts_it_from_the_next()
    {
        Sketch sketch = new Sketch()
            .Line(
                "A-WALL",
                0,
                0,
                10,
                0,
                10,
                4.5,
                14,
                4.5,
                14,
                0,
                34,
                0,
                34,
                10,
                14,
                10,
                14,
                5.5,
                10,
                5.5,
                10,
                10,
                0,
                10,
                0,
                0
            )
            .Exit("Out", 34, 5, 90, "4 m")
            .Text("Canteen", 5, 5);
        Assert.InRange(Plan(sketch, Plain, "room,people\nCanteen,182").Seconds!.Value, 210, 222);
    }

    [Fact]
    public void A_head_count_fills_a_hall_with_columns()
    {
        Sketch hall = Hall(20, 16, ("Out", 0, 8, 90, 2));
        foreach (var (x, y) in new[] { 4, 8, 12, 16 }.SelectMany(_ => new[] { 4, 8, 12 }, (x, y) => (x, y)))
            hall.Box("A-COLS", x - 0.2, y - 0.2, x + 0.2, y + 0.2);
        double[] people = Plan(hall, Plain, "x,y,people\n10,6,300").Result.Storeys[0].Plan.Timing!.PeopleByCell;
        Assert.All(people, inCell => Assert.Equal(300.0 / people.Length, inCell, 1e-9));
    }

    [Theory]
    [InlineData(110, false)]
    [InlineData(120, true)]
    public void A_density_at_which_nobody_moves_is_a_warning(int people, bool warns) =>
        Assert.Equal(
            warns,
            Plan(Offices(), Plain, $"room,people\nR2,{people}")
                .Findings.Any(finding => finding is { Code: FindingCodes.Overcrowded, Severity: Severity.Warning })
        );

    [Fact]
    public void The_nearest_exit_is_the_nearest_among_columns_and_on_any_grid()
    {
        Sketch hall = Hall(32, 26, ("A", 9, 26, 0, 2), ("B", 32, 23, 90, 1), ("C", 21, 0, 0, 2));
        foreach (var (x, y) in new[] { 6, 12, 18, 24 }.SelectMany(_ => new[] { 3.3, 22.7 }, (x, y) => (x, y)))
            hall.Box("A-COLS", x - 0.25, y - 0.25, x + 0.25, y + 0.25);

        List<double> times = [];
        foreach (double cell in new[] { 0.5, 0.4, 0.25 })
        {
            DrawingPlan plan = Plan(hall, Plain with { People = 800, Method = PlanMethod.Nearest, CellSize = cell });
            times.Add(plan.NearestSeconds!.Value);
            foreach (var row in Folder.Rows("floor.cells.csv"))
            {
                var place = new Vec2(
                    double.Parse(row["x"], CultureInfo.InvariantCulture),
                    double.Parse(row["y"], CultureInfo.InvariantCulture)
                );
                double own = plan.Exits.Single(exit => exit.Id == row["exit"]).Exit.Line.DistanceTo(place);
                Assert.InRange(own - plan.Exits.Min(exit => exit.Exit.Line.DistanceTo(place)), 0, 1);
            }
        }

        Assert.InRange(times.Max() / times.Min(), 1, 1.03);
    }

    [Fact]
    public void The_summary_says_that_savings_hold_within_the_model() =>
        Assert.Contains(
            "within the model",
            Plan(Offices(0.8, 1.6), Plain with { People = 400 }).Summary,
            StringComparison.Ordinal
        );
}
