using Evacuation.Cad.Elements;

namespace Evacuation.Cad.Snapping;

/// <summary>The squares that lie in a room's outline, and so are indoors however wide the gaps in the facade.</summary>
internal static class IndoorMask
{
    /// <summary>An outline this close to a wall, in metres, follows it.</summary>
    private const double WallReach = 0.35;

    /// <summary>
    /// A room's outline follows walls for at least this share of its length. A terrace's or a plot's does not.
    /// </summary>
    private const double LeastWalled = 0.55;

    public static bool[] Of(IEnumerable<RoomOutline> outlines, CellGrid grid)
    {
        GridFrame frame = grid.Frame;
        var isIndoors = new bool[frame.Count];
        foreach (RoomOutline outline in outlines.Where(outline => FollowsWalls(outline, grid.Barriers)))
        {
            foreach (int square in frame.Inside(outline.Edges))
                isIndoors[square] = true;
        }

        return isIndoors;
    }

    public static bool[] Of(KnownFloor floor, GridFrame frame)
    {
        var isIndoors = new bool[frame.Count];
        foreach (int square in frame.Inside(floor.Edges))
            isIndoors[square] = true;
        return isIndoors;
    }

    private static bool FollowsWalls(RoomOutline outline, SegmentIndex walls) =>
        outline.Edges.Sum(edge => edge.Length * walls.ShareAlong(edge, WallReach))
        >= LeastWalled * outline.Edges.Sum(edge => edge.Length);
}
