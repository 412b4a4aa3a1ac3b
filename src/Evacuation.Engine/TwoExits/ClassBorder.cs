namespace Evacuation.Engine;

/// <summary>The best border between the classes of two exits, in a region without holes.</summary>
/// <remarks>
/// Idea: two connected classes meet in a single block, one of those on the way from exit to exit. Each such block can give the
/// second class sizes from a range of its own, both ends included, so the one whose range is nearest to half is the one to cut.
/// Guarantee: no division into two connected classes, each with its exit, has a smaller largest class.
/// Cost: O(n log n) for a walk of n vertices, whatever the area.
/// </remarks>
/// <param name="Path">Along grid lines from wall to wall, with the first class on its left.</param>
/// <param name="Steps">The size of the larger class.</param>
internal sealed record ClassBorder(List<GridPoint> Path, long Steps)
{
    /// <param name="walk">The anticlockwise walk through the region's boundary cells, which passes both exits.</param>
    /// <param name="area">The number of cells in the region.</param>
    /// <param name="first">The first exit's cell.</param>
    /// <param name="second">The second exit's cell, another one.</param>
    /// <param name="method">How to search within a room.</param>
    /// <param name="cancellation">Stops the naive search.</param>
    public static ClassBorder Find(
        GridPoint[] walk,
        long area,
        GridPoint first,
        GridPoint second,
        TwoExitMethod method,
        CancellationToken cancellation
    )
    {
        Blocks.Stop[] best = [];
        long bestSteps = long.MaxValue;
        Blocks.Visit(walk, first, second, (loop, cells) =>
        {
            foreach (var stop in loop[1..])
            {
                if (stop.LeadsToTarget && Math.Max(stop.Hanging + 1, area - cells) is var steps && steps < bestSteps)
                    (best, bestSteps) = (loop.ToArray(), steps);
            }
        });
        return best.Length == 2
            ? AcrossCorridor(best[0].Cell, best[1], area)
            : AcrossRoom(new Room(best, area), method, cancellation);
    }

    private static ClassBorder AcrossCorridor(GridPoint near, Blocks.Stop far, long area)
    {
        long length = near.DistanceTo(far.Cell);
        long given = Math.Clamp((area / 2) - far.Hanging, 1, length);
        var (right, left) = Rim.SideAhead(near.Towards(far.Cell, length - given), far.Cell);
        return new ClassBorder([right, left], Math.Max(far.Hanging + given, area - far.Hanging - given));
    }

    private static ClassBorder AcrossRoom(Room room, TwoExitMethod method, CancellationToken cancellation)
    {
        var (entry, leaving, steps) = IntervalSearch.Run(room, method, cancellation);
        long secondCells = Math.Clamp(
            room.Area / 2,
            room.LeastSecond(entry, leaving),
            room.Area - room.LeastFirst(entry, leaving)
        );
        return new ClassBorder(room.Border(entry, leaving, secondCells), steps);
    }
}
