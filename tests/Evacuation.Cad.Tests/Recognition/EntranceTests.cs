using Evacuation.Cad.Model;

namespace Evacuation.Cad.Tests;

/// <summary>Outer doors that are hard to see, and doors that only look like ways out.</summary>
public sealed class EntranceTests
{
    public static TheoryData<int> Poses => House.Poses;

    [Theory]
    [MemberData(nameof(Poses))]
    public void A_door_behind_a_landing_with_steps_is_an_outer_door(int pose)
    {
        Sketch sketch = House.WithDoor(pose);
        foreach (double step in new[] { 0, 0.3, 0.6 })
            sketch.Line("Walls", 16.1, 2 - step, 18 + step, 2 - step, 18 + step, 6 + step, 16.1, 6 + step);

        var floor = new Understood(sketch, House.Auto);
        Assert.True(floor.HasExitAt(16, 4));
        Assert.False(floor.Reaches(17.3, 4));
        Assert.Empty(floor.Warnings);
    }

    [Theory]
    [InlineData(3)]
    [InlineData(6)]
    public void So_is_one_that_opens_straight_on_to_steps(int steps)
    {
        Sketch sketch = House.WithDoor();
        for (int i = 0; i < steps; i++)
            sketch.Box("Walls", 16.1 + (0.3 * i), 2.8, 16.4 + (0.3 * i), 5);

        Assert.True(new Understood(sketch, House.Auto).HasExitAt(16, 4));
    }

    [Theory]
    [MemberData(nameof(Poses))]
    public void A_named_porch_is_not_floor_and_its_door_is_an_exit(int pose)
    {
        Sketch sketch = House
            .WithDoor(pose)
            .Line("Walls", 16.1, 2, 19, 2, 19, 6, 16.1, 6)
            .Text("COVERED PORCH", 17.5, 4);
        var floor = new Understood(sketch, House.Auto);
        Assert.True(floor.HasExitAt(16, 4));
        Assert.False(floor.Reaches(17.5, 4));
        Assert.Contains("not-floor", floor.Codes);
    }

    [Theory]
    [MemberData(nameof(Poses))]
    public void A_single_line_round_a_place_may_be_a_porch(int pose)
    {
        var floor = new Understood(House.WithDoor(pose).Line("Walls", 16.1, 2, 19, 2, 19, 6, 16.1, 6), House.Auto);
        Assert.Equal(WayOut.PorchDoor, floor.OfferedAt(16, 4));
        Assert.Equal(["entrance-shut", "maybe-outdoors"], floor.Warnings);
    }

    [Theory]
    [InlineData("Walls", false)]
    [InlineData("Wall-low", true)]
    public void A_walled_forecourt_is_outdoors_by_its_layer_and_otherwise_doubted(string layer, bool isSure)
    {
        Sketch sketch = House
            .WithDoor()
            .Ring(layer, 16.1, -0.1, 22.1, -0.1, 22.1, 5, 21.9, 5, 21.9, 0.1, 16.1, 0.1)
            .Ring(layer, 16.1, 8.1, 22.1, 8.1, 22.1, 6.8, 21.9, 6.8, 21.9, 7.9, 16.1, 7.9);
        var floor = new Understood(sketch, House.Auto);
        Assert.Equal(isSure, floor.HasExitAt(16, 4));
        Assert.Equal(isSure ? [] : ["entrance-shut", "maybe-outdoors"], floor.Warnings);
    }

    [Theory]
    [MemberData(nameof(Poses))]
    public void A_door_to_a_balcony_is_no_exit_and_a_warning_if_it_is_named_as_one(int pose)
    {
        Sketch sketch = House.WithDoor(pose).Line("Railing", 16.1, 2, 18, 2, 18, 6, 16.1, 6);
        var floor = new Understood(sketch, House.Auto);
        Assert.Equal(WayOut.BalconyDoor, floor.OfferedAt(16, 4));
        Assert.Single(floor.Storey.Exits);

        var named = new Understood(sketch, new PlanSettings { Exits = [sketch.LineAt(15.9, 3, 15.9, 4.8)] });
        Assert.Equal(["exit-leads-nowhere"], named.Warnings);
    }

    [Fact]
    public void A_balcony_with_a_stair_is_a_way_out()
    {
        Sketch sketch = House
            .WithDoor()
            .Line("Railing", 16.1, 2, 18, 2, 18, 8, 16.1, 8)
            .Treads("Stairs", 16.2, 17.9, 5.5, 8);
        Assert.True(new Understood(sketch, House.Auto).HasExitAt(16, 4));
    }

    [Theory]
    [MemberData(nameof(Poses))]
    public void A_sliding_entrance_that_is_drawn_open_is_taken_with_a_warning(int pose)
    {
        Sketch sketch = House.Open(pose).Box("Glass", 16.03, 1.8, 16.07, 3.3).Box("Glass", 16.03, 4.5, 16.07, 6);
        Assert.Equal(["entrance-shut"], new Understood(sketch, House.Auto).Warnings);

        sketch.Box("Glass", 15.93, 2.6, 15.97, 3.3).Box("Glass", 15.93, 4.5, 15.97, 5.2);
        var floor = new Understood(sketch, House.Auto);
        Assert.True(floor.HasExitAt(16, 4));
        Assert.Equal(["door-assumed"], floor.Warnings);
    }

    [Fact]
    public void A_panel_among_swings_is_a_likely_door_only_if_windows_have_a_layer_of_their_own()
    {
        Sketch sketch = House.Open().Box("Doors", 15.95, 3, 16, 4.8);
        Assert.Equal(WayOut.Window, new Understood(sketch, House.Auto).OfferedAt(16, 4));
        Assert.True(new Understood(sketch.Line("Windows", 8, 0, 10, 0), House.Auto).HasExitAt(16, 4));
    }

    [Theory]
    [MemberData(nameof(Poses))]
    public void Two_leaves_on_different_tracks_are_a_sliding_door_unless_they_have_a_sill(int pose)
    {
        Sketch sketch = House
            .Open(pose)
            .Box("Openings", 15.95, 3, 15.99, 3.95)
            .Box("Openings", 16.01, 3.85, 16.05, 4.8);
        Assert.True(new Understood(sketch, House.Auto).HasExitAt(16, 4));
        Assert.Equal(
            WayOut.Window,
            new Understood(sketch.Line("Openings", 16.14, 3, 16.14, 4.8), House.Auto).OfferedAt(16, 4)
        );
    }

    [Fact]
    public void A_garage_door_is_offered_and_its_outline_takes_no_floor()
    {
        Sketch sketch = new Sketch()
            .Line("Walls", 2, 0, 0, 0, 0, 6, 3, 6)
            .Line("Walls", 8, 6, 10, 6, 10, 0, 3, 0)
            .Exit("Main", 2.5, 0, 0, "1 m");
        var floor = new Understood(sketch.Box("Garage-door", 3, 4, 8, 6), House.Auto);
        Assert.Equal(WayOut.Gate, floor.OfferedAt(5, 6));
        Assert.True(floor.Reaches(5, 5));
        Assert.Equal(["entrance-shut"], floor.Warnings);
    }

    [Theory]
    [InlineData(0.9, true)]
    [InlineData(0.55, false)]
    public void A_glazed_leaf_among_sill_lines_is_a_door_if_it_is_wider_than_a_casement(double leaf, bool isDoor)
    {
        Sketch sketch = House
            .Open()
            .Line("Windows", 15.9, 3, 15.9, 4.8)
            .Line("Windows", 16.1, 3, 16.1, 4.8)
            .Door("Windows", 15.9, 3, 90, leaf);
        var floor = new Understood(sketch, House.Auto);
        Assert.Equal(isDoor, floor.HasExitAt(16, 3.4));
        Assert.Equal(isDoor ? ["door-assumed"] : [], floor.Warnings);
    }

    [Theory]
    [InlineData("Store", "a closed room")]
    [InlineData("LIFT 1", "a lift")]
    [InlineData("Stair 2", null)]
    public void An_exit_into_a_closed_room_or_a_lift_is_a_warning(string name, string? what)
    {
        Sketch sketch = House
            .WithDoor()
            .Ring("Walls", 16.1, 2.6, 18.6, 2.6, 18.6, 5.2, 16.1, 5.2, 16.1, 5, 18.4, 5, 18.4, 2.8, 16.1, 2.8);
        var floor = new Understood(sketch.Text(name, 17.2, 4).Exit("East", 16, 3.9, 90, "1.8 m"));
        Finding? finding = floor.Whole.Findings.SingleOrDefault(finding => finding.Code == "exit-leads-nowhere");
        Assert.Equal(what is null, finding is null);
        Assert.Contains(what ?? "", finding?.Message ?? "", StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_bare_gap_beyond_an_exit_is_a_sure_way_on_only_where_windows_are_drawn(bool hasWindows)
    {
        Sketch sketch = House
            .WithDoor()
            .Ring("Walls", 16.1, -0.1, 21.1, -0.1, 21.1, 3, 20.9, 3, 20.9, 0.1, 16.1, 0.1)
            .Ring("Walls", 16.1, 8.1, 21.1, 8.1, 21.1, 4.2, 20.9, 4.2, 20.9, 7.9, 16.1, 7.9)
            .Exit("East", 16, 3.9, 90, "1.8 m");
        if (hasWindows)
            sketch.Line("Windows", 2, 0, 3.5, 0);

        IEnumerable<Finding> findings = new Understood(sketch).Whole.Findings;
        Finding? finding = findings.SingleOrDefault(finding => finding.Code == "exit-leads-nowhere");
        Assert.Equal(hasWindows, finding is null);
        Assert.Contains(
            hasWindows ? "" : "only way on is a bare gap",
            finding?.Message ?? "",
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void A_main_door_that_is_no_exit_is_a_warning_until_it_is_shut()
    {
        Sketch sketch = House.WithDoor().Exit("West", 0, 3.5, 90, "1 m");
        Assert.Equal(["entrance-shut"], new Understood(sketch).Warnings);
        Assert.Empty(
            new Understood(sketch, new PlanSettings { Barriers = [sketch.LineAt(15.9, 3, 15.9, 4.8)] }).Warnings
        );
    }

    [Fact]
    public void A_named_entrance_is_listed_before_a_plain_door()
    {
        Assert.Equal(WayOut.OuterDoor, new Understood(House.Open()).Whole.Building.Candidates[0].Way);
        ExitCandidate first = new Understood(House.Open().Text("Main entrance", 17.5, 4)).Whole.Building.Candidates[0];
        Assert.Equal((WayOut.BareGap, true), (first.Way, first.IsNamedEntrance));
    }

    [Fact]
    public void Outer_doors_of_single_rooms_beside_a_stair_may_be_on_an_upper_floor()
    {
        Sketch sketch = House.Closed().Treads("Stairs", 14.7, 15.9, 2, 12);
        Assert.Equal(["exits-assumed"], new Understood(sketch, House.Auto).Warnings);
        Assert.Empty(new Understood(sketch.Text("Entrance", -1, 3.5), House.Auto).Warnings);
    }
}
