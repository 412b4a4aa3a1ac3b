using System.Globalization;

namespace Evacuation.Cad.Tests;

/// <summary>The IMO, RiMEA and SFPE cases, held to 2% of the figures worked by hand.</summary>
public sealed class VerificationTests(ITestOutputHelper output) : PlanningTest
{
    private static readonly PlanSettings Plain = new();

    [Fact]
    public void IMO_1_one_person_walks_40_m_at_1_m_per_s()
    {
        Sketch corridor = new Sketch()
            .Line("A-WALL", 0, 0, 40, 0, 40, 2, 0, 2)
            .Exit("End", 0, 1, 90, "2 m")
            .Box("A-AREA", 39, 0, 40, 2);
        AssertNear(40, Plan(corridor, Plain with { WalkingSpeed = 1 }, "x,y,people\n39.6,1,1").Seconds);
    }

    [Fact]
    public void IMO_4_a_hundred_people_leave_by_one_door()
    {
        DrawingPlan plan = Plan(Hall(8, 5, ("Door", 0, 2.5, 90, 1)), Plain with { People = 100 });
        AssertNear(109.9, plan.Seconds);
        Assert.True(plan.SecondsLowerBound >= 75.2);
    }

    [Fact]
    public void IMO_9_closing_half_the_exits_doubles_the_time()
    {
        Sketch hall = Hall(
            30,
            20,
            ("S1", 4.5, 0, 0, 1),
            ("S2", 25.5, 0, 0, 1),
            ("N1", 4.5, 20, 0, 1),
            ("N2", 25.5, 20, 0, 1)
        );
        AssertNear(274.7, Plan(hall, Plain with { People = 1000 }).Seconds);
        AssertNear(549.5, Plan(hall, Plain with { People = 1000, ClosedExits = ["N1", "n2"] }).Seconds);
    }

    [Fact]
    public void IMO_10_cabins_use_the_exits_that_they_are_given()
    {
        Sketch deck = Hall(18, 11.2, ("Second", 18, 5.6, 90, 0.9))
            .Line("A-WALL", 0, 5, 18, 5)
            .Line("A-WALL", 0, 6.2, 9, 6.2, 9, 11.2)
            .Line("A-WALL", 10.2, 11.2, 10.2, 6.2, 18, 6.2)
            .Exit("Main", 9.6, 11.2, 0, "1.2 m");
        double[] north = [0, 3, 6, 10.2, 12.8, 15.4];
        string rooms = "room,people,exit\n";
        for (int cabin = 0; cabin < 12; cabin++)
        {
            var (x, wall, back) = cabin < 6 ? (north[cabin], 6.2, 11.2) : (3.0 * (cabin - 6), 5, 0);
            deck.Line("A-WALL", x, wall, x, back)
                .Door("A-DOOR", cabin < 6 ? x + 0.8 : x + 1.7, wall, cabin < 6 ? 0 : 180)
                .Text($"Cabin {cabin + 1}", x + 1.3, (wall + back) / 2);
            rooms += $"Cabin {cabin + 1},{(cabin == 2 ? 1 : 2)},{(cabin % 6 < 4 ? "Main" : "Second")}\n";
        }

        DrawingPlan plan = Plan(deck, Plain, rooms);
        Assert.Equal(
            [("Second", 8), ("Main", 15)],
            plan.Exits.Select(exit => (exit.Id, Math.Round(exit.People!.Value, 6)))
        );
    }

    [Fact]
    public void RiMEA_11_the_farther_exit_is_used_too()
    {
        DrawingPlan plan = Plan(
            Hall(30, 20, ("Near", 20, 20, 0, 1), ("Far", 26, 20, 0, 1))
                .Box("A-AREA", 0, 0, 12.5, 20)
                .Text("Crowd", 5, 10),
            Plain,
            "room,people\nCrowd,1000"
        );
        AssertNear(500, plan.Exits[1].People);
        AssertNear(549.5, plan.Seconds);
        Assert.True(plan.NearestSeconds > 1090);
    }

    [Fact]
    public void RiMEA_12_of_two_equal_bottlenecks_only_the_first_has_a_queue()
    {
        Sketch rooms = new Sketch()
            .Line("A-WALL", 10, 4.5, 10, 0, 0, 0, 0, 10, 10, 10, 10, 5.5, 15, 5.5, 15, 10, 25, 10, 25, 5.5)
            .Line("A-WALL", 10, 4.5, 15, 4.5, 15, 0, 25, 0, 25, 4.5)
            .Exit("Out", 25, 5, 90)
            .Box("A-AREA", 0, 0, 5, 10)
            .Text("Start", 2, 5);
        DrawingPlan plan = Plan(rooms, Plain, "room,people\nStart,150");
        List<Dictionary<string, string>> gates = Folder.Rows("floor.doors.csv");
        double Queue(bool ofExit) =>
            gates
                .Where(gate => gate["kind"] == "exit" == ofExit)
                .Max(gate => double.Parse(gate["queue"], CultureInfo.InvariantCulture));
        output.WriteLine($"queues {Queue(false)} and {Queue(true)}");
        Assert.InRange(Queue(ofExit: false), 140, 150);
        Assert.InRange(Queue(ofExit: true), 0, 1);
        AssertNear((150 / 0.91) + (20 / 1.19), plan.Seconds);
    }

    [Fact]
    public void Exits_of_90_and_180_cm_share_a_crowded_hall_two_to_five()
    {
        DrawingPlan plan = Plan(
            Hall(30, 20, ("Narrow", 0, 10, 90, 0.9), ("Wide", 30, 10, 90, 1.8)),
            Plain with
            {
                People = 1400,
            }
        );
        Assert.Equal(400, plan.Exits[0].People!.Value, 4.0);
        Assert.Equal(1000, plan.Exits[1].People!.Value, 4.0);
        Assert.InRange(plan.Seconds!.Value / plan.SecondsLowerBound!.Value, 1, 1.01);
    }

    [Fact]
    public void SFPE_office_of_nine_storeys_waits_for_its_street_doors()
    {
        Shaft[] stairs = [new(X: 0, Width: 1.118, Door: 0.914), new(X: 89.06, Width: 1.118, Door: 0.914)];
        Sketch ground = stairs.Aggregate(Shaft.Storey(91.4, 24.4).Exit("Front", 45, 0, 0, "2 m"), (sketch, stair) =>
            stair.WithExit(stair.Shut(sketch), "Street", 0.914)
        );
        Folder.Put("typical.evac.ini", "people = 300");
        string typical = Folder.Put("typical.dxf", Shaft.Storey(91.4, 24.4, stairs).Bytes());
        BuildingPlan plan = BuildingPlanner.Plan([
            Folder.Put("ground.dxf", ground.Bytes()),
            .. Enumerable.Repeat(typical, 8),
        ]);

        AssertNear(25.4 * 60, plan.Time.Value);
        Assert.All(plan.Stairs, stair => AssertNear(1200, stair.People));
    }

    private void AssertNear(double byHand, double? figure)
    {
        output.WriteLine($"{figure:0.0} against {byHand:0.0}");
        Assert.InRange(figure!.Value, 0.98 * byHand, 1.02 * byHand);
    }
}
