using Evacuation.Cad.Problems;
using Evacuation.Cad.Stacking;
using Evacuation.Dxf;

namespace Evacuation.Cad.Output;

/// <summary>
/// Lays the walls of all storeys over each other as they were aligned, so that a storey that is out of place shows at
/// a glance. The coordinates are those of the lowest storey's drawing, and sizes are in letter heights.
/// </summary>
internal static class StackSheet
{
    // Each storey's lines are thinner than those below, so that walls that coincide still show every colour.
    private const double WidestWall = 0.45;
    private const double ThinnestWall = 0.06;

    /// <summary>Null if no storey has anything to show.</summary>
    public static Sheet? Draw(StackedBuilding building)
    {
        Level lowest = building.Storeys[0].Level;
        List<Layout> layouts =
        [
            .. from storey in building.Storeys
            group storey.Level by (storey.Level.Drawing, storey.Level.Axis) into alike
            select new Layout([.. alike.Select(level => level.Name)], WallsOf(alike.First(), lowest)),
        ];
        List<Segment> walls = [.. layouts.SelectMany(layout => layout.Walls)];
        Box extent = Box.Of(walls.Select(wall => wall.Box));
        if (InspectionSheet.Ruled(extent, lowest.Scale) is not var (sheet, letter))
            return null;

        var legend = new LegendBox(sheet, letter);
        legend.Heading("As stacked");
        legend.Paragraph($"{building.Name}, in the coordinates of '{lowest.Name}'.");
        for (int i = 0; i < layouts.Count; i++)
        {
            int colour = OutputLayers.ExitColours[i % OutputLayers.ExitColours.Count].Rgb;
            var layer = new NewLayer(Invariant($"storeys-{i + 1}"), 0, colour);
            double width = double.Lerp(WidestWall, ThinnestWall, (i + 1.0) / layouts.Count);
            foreach (Segment wall in layouts[i].Walls)
                sheet.Line(layer, width * letter, wall.Ends);
            InspectionSheet.Key(sheet, legend, letter, layer, Words.Some(layouts[i].Storeys));
        }

        foreach (Stairway stair in building.Stairs)
            StairOutlines.Draw(sheet, stair, stair.From, point => lowest.Over(stair.From, point), letter);
        InspectionSheet.Key(sheet, legend, letter, StairOutlines.Layer, StairOutlines.Meaning);
        legend.Place(extent.Grown(InspectionSheet.LegendMargin * letter), Backdrop.Of(walls));
        return sheet;
    }

    private static List<Segment> WallsOf(Level level, Level lowest) =>
        [
            .. from plan in level.Drawing.Bare.Value.Storeys
            from wall in plan.Floor.Grid.Barriers.Segments
            select new Segment(lowest.Over(level, wall.A), lowest.Over(level, wall.B)),
        ];

    /// <summary>The storeys that have one drawing in one place, as those of a typical floor do.</summary>
    private sealed record Layout(List<string> Storeys, List<Segment> Walls);
}
