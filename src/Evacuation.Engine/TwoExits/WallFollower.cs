namespace Evacuation.Engine;

/// <summary>Walks around a floor with the right hand on the wall.</summary>
/// <remarks>
/// Idea: always take the rightmost passage. Guarantee: on a floor that is one piece without holes, the walk passes
/// every cell that touches a wall. Cost: linear in the cells.
/// </remarks>
internal static class WallFollower
{
    /// <summary>Whether the floor is connected, and all its walls are joined to the outer one.</summary>
    public static bool IsOnePieceWithoutHoles(Floor floor)
    {
        // By Euler's formula, a connected floor has no hole when its squares account for all its cycles.
        int passages = floor.Neighbours.Count(other => other != Floor.None) / 2;
        int squares = Enumerable.Range(0, floor.CellCount).Count(cell => BeginsSquare(floor, cell));
        if (floor.CellCount - passages + squares != 1)
            return false;
        int[] distances = Distances.From(floor.Neighbours, [0]);
        return !distances.Contains(Distances.Unreached);
    }

    /// <summary>The cells passed, anticlockwise from the lowest cell of the first column.</summary>
    public static List<int> WalkAround(Floor floor)
    {
        int start = Enumerable.Range(0, floor.CellCount).MinBy(cell => (floor.Cells[cell].X, floor.Cells[cell].Y));
        int firstHeading = RightmostPassage(floor, start, Side.PlusX);
        var walk = new List<int>();
        int cell = start;
        int heading = firstHeading;
        do
        {
            walk.Add(cell);
            cell = floor.Around(cell)[heading];
            heading = RightmostPassage(floor, cell, heading);
        } while (cell != start || heading != firstHeading);
        return walk;
    }

    // A square is four cells joined in a ring: a step through each side in turn leads back to its lower left cell.
    private static bool BeginsSquare(Floor floor, int cell)
    {
        int reached = cell;
        for (int side = 0; side < Side.Count; side++)
        {
            reached = floor.Around(reached)[side];
            if (reached == Floor.None)
                return false;
        }

        return reached == cell;
    }

    // The sides are numbered anticlockwise, so the one before the heading is a right turn.
    private static int RightmostPassage(Floor floor, int cell, int heading)
    {
        int side = (heading + Side.Count - 1) % Side.Count;
        while (floor.Around(cell)[side] == Floor.None)
            side = (side + 1) % Side.Count;
        return side;
    }
}
