using Evacuation.Cad.Settings;
using Evacuation.Cad.Sources.Drawings;

namespace Evacuation.Cad.Tests;

public class UnitTests
{
    private static Sketch Flat(double unit, int header) =>
        new Sketch { MetresPerUnit = unit, HeaderUnit = header }
            .Ring(
                "A-WALL",
                2,
                0,
                0,
                0,
                0,
                6,
                10,
                6,
                10,
                0,
                3,
                0,
                3,
                -0.25,
                10.25,
                -0.25,
                10.25,
                6.25,
                -0.25,
                6.25,
                -0.25,
                -0.25,
                2,
                -0.25
            )
            .Exit("Main", 2.5, -0.1, 0)
            .Box("A-WALL", 6, 0, 6.12, 2)
            .Box("A-WALL", 6, 2.9, 6.12, 6)
            .Door("A-DOOR", 6, 2, 90)
            .Door("A-DOOR", 2, 0, 0, 1)
            .Door("A-DOOR", 8, 6, 180);

    [Fact]
    public void The_evidence_finds_the_unit_whatever_the_header_says()
    {
        foreach (double unit in LengthUnits.Common)
        {
            foreach (int header in new[] { 0, 1, 2, 4, 5, 6 })
            {
                var floor = new Understood(Flat(unit, header));
                Assert.True(
                    floor.Problem is null && floor.Whole.Scale.MetresPerUnit == unit,
                    $"{unit} m under header {header}: {floor.Whole.Source.UnitReason}"
                );
                Assert.Equal(HeaderUnits.Metres(header) != unit, floor.Codes.Contains("unit-inferred"));
            }
        }
    }

    [Fact]
    public void Evidence_that_fits_two_units_stops_the_plan_and_names_both()
    {
        string? problem = new Understood(new Sketch { MetresPerUnit = 0.02, HeaderUnit = 0 }.Shell()).Problem;
        Assert.Contains("--units cm", problem, StringComparison.Ordinal);
        Assert.Contains("--units in", problem, StringComparison.Ordinal);
    }

    [Fact]
    public void A_drawing_at_a_paper_scale_is_stopped_and_planned_once_the_scale_is_given()
    {
        Assert.NotNull(new Understood(Flat(50, 0)).Problem);
        Assert.True(new Understood(Flat(50, 0), new PlanSettings { MetresPerUnit = 50 }).Reaches(8, 3));
    }

    [Fact]
    public void A_given_unit_that_the_evidence_contradicts_is_used_with_a_warning()
    {
        var floor = new Understood(Flat(0.01, 0), new PlanSettings { MetresPerUnit = 0.0254 });
        Assert.Equal(0.0254, floor.Whole.Scale.MetresPerUnit);
        Assert.Contains("unit-doubtful", floor.Warnings);
    }

    [Fact]
    public void A_bare_hall_in_metres_is_not_taken_for_a_room_in_inches()
    {
        string? problem = new Understood(
            new Sketch().Box("A-WALL", 0, 0, 110, 110).Exit("West", 0, 11, 90, "2 m")
        ).Problem;
        Assert.Contains("--units m (rooms measure 110.0 m)", problem, StringComparison.Ordinal);
    }
}
