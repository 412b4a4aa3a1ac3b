namespace Evacuation.Cad.Tests;

public sealed class CodeCheckTests : PlanningTest
{
    private static readonly PlanSettings Ibc = new() { Code = "ibc" };
    private static readonly PlanSettings Adb = new() { Code = "adb" };

    [Theory]
    [InlineData("ibc", 100, "")]
    [InlineData("ibc", 270, "")]
    [InlineData("ibc", 280, "door-swing room-exits")]
    [InlineData("ibc", 501, "door-swing door-width exit-count exit-loss exit-width room-exits")]
    [InlineData("adb", 110, "")]
    [InlineData("adb", 111, "exit-loss")]
    public void Code_checks_fail_exactly_past_their_limits(string code, int people, string failures)
    {
        DrawingPlan plan = Plan(Offices(), new PlanSettings { Code = code, People = people });
        IEnumerable<string> inTable = Folder
            .Rows("floor.checks.csv")
            .Where(row => row["result"] == "fail")
            .Select(row => row["check"]);
        Assert.Equal(failures, string.Join(' ', inTable.Distinct().Order(StringComparer.Ordinal)));
        Assert.Equal(
            failures.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(name => $"code-{name}"),
            plan.Findings.Where(finding => finding.Severity == Severity.Warning)
                .Select(finding => finding.Code)
                .Order(StringComparer.Ordinal)
        );
    }

    [Fact]
    public void Every_room_that_fails_is_listed_under_one_warning()
    {
        DrawingPlan plan = Plan(Offices(), Ibc, "room,people\nR1,50\nR2,49\nR3,70\nR4,60");
        Assert.Equal([3, 15, 21], Failures(plan, "room-exits").Select(check => check.Place.X).Order());
        Assert.Equal(3, Assert.Single(plan.Findings, finding => finding.Code == "code-room-exits").Lines.Count);
    }

    [Fact]
    public void The_people_of_an_inner_room_count_for_the_room_that_they_must_cross()
    {
        Sketch suite = Offices().Line("A-WALL", 0, 4.2, 6, 4.2).Door("A-DOOR", 1, 4.2, 0, 1);
        CodeCheck failure = Assert.Single(Failures(Plan(suite, Ibc, "x,y,people\n3,6,30\n3,3,30"), "room-exits"));
        Assert.Contains("60 people", failure.Statement, StringComparison.Ordinal);
    }

    [Fact]
    public void The_users_own_table_sets_limits_and_flow_and_what_it_lacks_is_not_checked()
    {
        string table = Folder.Put(
            "code.csv",
            "Rule;For;Value;Clause\ntravel_m;;12,5;Local 4.2\ntravel_one_way_m;;7;Local 4.3\nflow_per_m_per_s;;0,65;"
        );
        DrawingPlan plan = Plan(Offices(), new PlanSettings { Code = table, People = 182 });
        Assert.InRange(plan.Seconds!.Value, 200, 205);

        // From a far corner of R2 to its door's nearer jamb, and from there to the exit's.
        double byHand = Math.Sqrt((3.5 * 3.5) + (5 * 5)) + Math.Sqrt((8.5 * 8.5) + (0.5 * 0.5));
        Assert.Equal(2, Failures(plan, "travel").Count);
        Assert.All(Failures(plan, "travel"), travel => Assert.InRange(travel.Figure, byHand, 1.05 * byHand));
        Assert.InRange(Assert.Single(plan.Checks, check => check.Name == "travel-one-way").Figure, 5.8, 7);

        string[] lacking =
        [
            "exit-count",
            "room-exits",
            "exit-separation",
            "exit-width",
            "exit-loss",
            "door-width",
            "min-width",
            "dead-end",
            "door-swing",
        ];
        Assert.Equal(
            lacking,
            Folder.Rows("floor.checks.csv").Where(row => row["result"] == "not checked").Select(row => row["check"])
        );
        Assert.All(plan.Checks.Where(check => !check.IsChecked), check => Assert.False(check.Passes));
        Assert.Contains(plan.Findings, finding => finding.Code == FindingCodes.NotChecked);
    }

    [Fact]
    public void A_passage_is_held_to_its_people_and_to_the_least_width_of_a_corridor()
    {
        Sketch sketch = new Sketch()
            .Line(
                "A-WALL",
                0,
                0,
                12,
                0,
                12,
                5.5,
                18,
                5.5,
                18,
                0,
                22,
                0,
                22,
                12,
                18,
                12,
                18,
                6.4,
                12,
                6.4,
                12,
                12,
                0,
                12,
                0,
                0
            )
            .Exit("A", 22, 2, 90, "2.5 m")
            .Exit("B", 22, 10, 90, "2.5 m");
        DrawingPlan plan = Plan(sketch, Ibc with { People = 400 });
        Assert.All(Failures(plan, "door-width"), check => Assert.Equal(176, check.Figure));
        Assert.Contains(Failures(plan, "min-width"), check => (check.Figure, check.Limit) == (0.9, 1.118));
    }

    [Theory]
    [InlineData(0.8, 2)]
    [InlineData(0.82, 0)]
    public void Exits_are_held_to_the_least_width(double width, int failures) =>
        Assert.Equal(
            failures,
            Plan(Hall(10, 10, ("A", 0, 5, 90, width), ("B", 10, 5, 90, width)), Ibc with { People = 60 })
                .Checks.Count(check => check is { Name: "min-width", Passes: false })
        );

    [Theory]
    [InlineData(6, false)]
    [InlineData(19, false)]
    [InlineData(21, true)]
    public void Exits_must_be_half_the_diagonal_apart(double secondX, bool passes)
    {
        DrawingPlan plan = Plan(
            Hall(30, 20, ("A", 2, 0, 0, 1.5), ("B", secondX, 0, 0, 1.5)),
            Ibc with
            {
                People = 200,
            }
        );
        CodeCheck check = plan.Checks.First(check => check.Name == "exit-separation");
        Assert.Equal((passes, secondX - 2, 18), (check.Passes, check.Figure, check.Limit));
    }

    [Fact]
    public void Doors_side_by_side_count_as_one_exit()
    {
        DrawingPlan plan = Plan(Hall(12, 10, ("A", 5, 0, 0, 1), ("B", 6.5, 0, 0, 1)), Ibc with { People = 100 });
        Assert.Equal(1, Assert.Single(Failures(plan, "exit-count")).Figure);
    }

    [Theory]
    [InlineData(2, 35, false)]
    [InlineData(4.6, 35, false)]
    [InlineData(2, 35, true)]
    [InlineData(4.6, 35, true)]
    [InlineData(2, 7, false)]
    public void A_dead_end_counts_at_any_width_and_whatever_loops_its_side_rooms_make(
        double width,
        double length,
        bool hasSideRoom
    )
    {
        Sketch sketch = WithDeadEnd(width, length);
        if (hasSideRoom)
        {
            sketch
                .Line("A-WALL", 10, 3, 6, 3, 6, 36, 10, 36)
                .Door("A-DOOR", 10, 14, 90)
                .Door("A-DOOR", 10, 34, 90)
                .Text("Store", 8, 20);
        }

        DrawingPlan plan = Plan(sketch, Ibc with { People = 60 });
        Assert.InRange(Failures(plan, "dead-end")[0].Figure, length - 1, length + 2);
        if (length < 30)
            return;

        List<CodeCheck> oneWay = Failures(Plan(sketch, Adb with { People = 60 }), "travel-one-way");
        Assert.InRange(oneWay[0].Figure, length - (1.5 * width), length + 5);
        Assert.Equal(hasSideRoom, oneWay.Exists(check => check.Statement.Contains("Store", StringComparison.Ordinal)));
    }

    [Theory]
    [InlineData(2, 5, 60)]
    [InlineData(4, 8, 60)]
    [InlineData(2, 12, 40)]
    public void A_recess_is_no_dead_end_and_nor_is_any_where_one_exit_would_do(
        double width,
        double length,
        int people
    ) =>
        Assert.True(
            Assert
                .Single(Plan(WithDeadEnd(width, length), Ibc with { People = people }).Checks, check =>
                    check.Name == "dead-end"
                )
                .Passes
        );

    [Fact]
    public void The_corners_of_a_hall_are_no_dead_ends()
    {
        DrawingPlan plan = Plan(Hall(30, 20, ("A", 0, 3, 90, 1.5), ("B", 30, 3, 90, 1.5)), Ibc with { People = 200 });
        Assert.DoesNotContain(plan.Checks, check => check is { IsChecked: true, Passes: false });
    }

    [Fact]
    public void Floor_that_reaches_no_exit_fails()
    {
        DrawingPlan plan = Plan(
            Hall(40, 10, ("A", 0, 5, 90, 1)).Line("A-WALL", 10, 0, 10, 10),
            Ibc with
            {
                Occupancy = "5",
            }
        );
        Assert.Contains("300 m²", Assert.Single(Failures(plan, "exit-count")).Statement, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(90, 4.5, "pass")]
    [InlineData(270, 5.5, "fail")]
    [InlineData(null, 0, "not checked")]
    public void An_exit_for_many_must_open_outwards(int? shut, double hinge, string result)
    {
        Sketch sketch = Hall(10, 10, ("A", 0, 5, 90, 1));
        Plan(shut is { } degrees ? sketch.Door("A-DOOR", 0, hinge, degrees, 1) : sketch, Ibc with { People = 50 });
        Assert.Equal(
            result,
            Assert.Single(Folder.Rows("floor.checks.csv"), row => row["check"] == "door-swing")["result"]
        );
    }

    [Theory]
    [InlineData(0, 2.5, false)]
    [InlineData(180, 3.5, true)]
    public void The_door_of_a_crowded_room_must_open_out_of_it(double shut, double hinge, bool passes)
    {
        Sketch sketch = new Sketch()
            .Box("A-WALL", 0, 0, 12, 9)
            .Line("A-WALL", 0, 2, 12, 2)
            .Door("A-DOOR", hinge, 2, shut, 1)
            .Door("A-DOOR", 0, 0.5, 90, 1)
            .Exit("A", 0, 1, 90);
        Assert.Equal(
            passes,
            Assert.Single(Plan(sketch, Ibc, "x,y,people\n6,6,50").Checks, check => check.Name == "door-swing").Passes
        );
    }

    /// <summary>A corridor with an exit at each end, and a branch off it from x = 10.</summary>
    private static Sketch WithDeadEnd(double width, double length) =>
        new Sketch()
            .Line(
                "A-WALL",
                0,
                0,
                26,
                0,
                26,
                2,
                10 + width,
                2,
                10 + width,
                2 + length,
                10,
                2 + length,
                10,
                2,
                0,
                2,
                0,
                0
            )
            .Exit("West", 0, 1, 90, "1.2 m")
            .Exit("East", 26, 1, 90, "1.2 m");

    private static List<CodeCheck> Failures(DrawingPlan plan, string name)
    {
        List<CodeCheck> failures =
        [
            .. plan.Checks.Where(check => check.Name == name && check is { IsChecked: true, Passes: false }),
        ];
        Assert.NotEmpty(failures);
        return failures;
    }
}
