using Evacuation.Cad.Planning;
using Evacuation.Cad.Snapping;

namespace Evacuation.Cad.Output;

/// <summary>
/// The floor of each exit as merged areas that run up to the walls and leave the walls' lines clear. A fringe of half a
/// cell all round fills the strip up to the wall; what spills behind a wall is cut off and dropped.
/// </summary>
internal static class ExitRegions
{
    /// <summary>The strip left unfilled on each side of a wall's line, in metres.</summary>
    private const double WallMargin = 0.02;

    /// <summary>A wall this many cells from a cell's centre may cut its fringe.</summary>
    private const double WallReach = 1.5;

    /// <summary>An area that holds any cell's centre has one this many cells from a corner.</summary>
    private const double CornerReach = 2.2;

    /// <summary>Each area is an outer ring followed by its holes.</summary>
    public static List<List<Vec2[]>> Of(StoreyPlan plan, int exit)
    {
        SnappedFloor floor = plan.Floor;
        GridFrame frame = floor.Frame;
        var quarters = new GridFrame(
            frame.Axis with
            {
                Origin = frame.World(-0.25, -0.25),
            },
            frame.CellSize / 2,
            2 * frame.Columns,
            2 * frame.Rows
        );
        var fringe = new SortedSet<int>();
        var walls = new SortedSet<int>();
        var near = new List<int>();
        double reach = WallReach * frame.CellSize;
        foreach (int cell in plan.CellsByExit[exit])
        {
            bool isAtEdge = floor.Graph.Around(cell).Contains(Floor.None) || plan.Storey.ClearanceOf(cell) < reach;
            if (!isAtEdge)
                continue;

            fringe.UnionWith(FringeOf(cell, floor).Select(quarters.IndexOf));
            walls.UnionWith(floor.Grid.Barriers.Near(Segment.OfPoint(floor.Centre(cell)), reach, near));
        }

        HashSet<int> own = [.. plan.CellsByExit[exit].Select(floor.SquareOf)];
        List<Vec2[]> rings = [.. CellOutlines.Rings(frame, own), .. CellOutlines.Rings(quarters, fringe)];
        List<List<Vec2[]>> areas = Areas.WithoutLines(
            rings,
            walls.Select(wall => floor.Grid.Barriers.Segments[wall]),
            WallMargin
        );
        return areas.FindAll(area => HoldsAny(area, frame, own));
    }

    /// <summary>The quarters of squares round a cell that are no floor, and that it fills.</summary>
    private static IEnumerable<Cell> FringeOf(int cell, SnappedFloor floor)
    {
        var (x, y) = floor.Graph.Cells[cell];
        for (int row = (2 * y) - 1; row <= (2 * y) + 2; row++)
        {
            for (int column = (2 * x) - 1; column <= (2 * x) + 2; column++)
            {
                var quarter = new Cell(column, row);
                if (OwnerOf(quarter, floor) == floor.SquareOf(cell))
                    yield return quarter;
            }
        }
    }

    /// <summary>
    /// Of the three squares that touch a quarter from outside, the first that is floor; null if its own square is.
    /// </summary>
    private static int? OwnerOf(Cell quarter, SnappedFloor floor)
    {
        int square = floor.Frame.IndexOf(new Cell(quarter.X / 2, quarter.Y / 2));
        if (floor.Holds(square))
            return null;

        int alongX = floor.Frame.Step(quarter.X % 2 == 0 ? Side.MinusX : Side.PlusX);
        int alongY = floor.Frame.Step(quarter.Y % 2 == 0 ? Side.MinusY : Side.PlusY);
        if (floor.Holds(square + alongX))
            return square + alongX;
        return floor.Holds(square + alongY) ? square + alongY : square + alongX + alongY;
    }

    private static bool HoldsAny(List<Vec2[]> area, GridFrame frame, HashSet<int> squares)
    {
        IEnumerable<int> nearCorners = area[0]
            .SelectMany(corner => frame.Near(corner, CornerReach * frame.CellSize), (_, near) => near.Index);
        return nearCorners
            .Distinct()
            .Any(square => squares.Contains(square) && Areas.Contain(area, frame.Centre(square)));
    }
}
