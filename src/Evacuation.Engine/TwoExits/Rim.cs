namespace Evacuation.Engine;

/// <summary>The closed path along the inner side of a room's boundary cells, and the cores that it runs around.</summary>
/// <remarks>
/// The boundary cells form a loop. Gap k is the side that its k-th cell shares with the next: it leads from a wall to the rim, and
/// a border between two classes enters the room by one gap and leaves by another.
/// </remarks>
internal sealed class Rim
{
    private readonly GridPoint[] corners;
    private readonly long[] firstGaps;
    private readonly GridPoint[] path;
    private readonly long[] departures;

    /// <param name="loop">The room's boundary cells, as a simple anticlockwise ring.</param>
    /// <param name="cellsAlong">For each vertex of the loop, its number among the boundary cells.</param>
    public Rim(GridPoint[] loop, long[] cellsAlong)
    {
        int[] turns = Ring.Turns(loop);
        corners = Array.ConvertAll(turns, turn => loop[turn]);
        firstGaps = Array.ConvertAll(turns, turn => cellsAlong[turn]);
        GapCount = cellsAlong[^1] + loop[^1].DistanceTo(loop[0]);

        // Seen as a polygon through cell centres, the loop has the room's inner grid points for its cells.
        path = Array.ConvertAll(Ring.InnerWalk(corners), cell => new GridPoint(cell.X + 1, cell.Y + 1));
        departures = new long[path.Length];
        for (int i = 0; i < path.Length; i++)
        {
            departures[i] = Length;
            Length += path[i].DistanceTo(path[(i + 1) % path.Length]);
        }

        Blocks.Visit(path, path[0], path[0], (stops, _) =>
        {
            if (stops.Length > 2 && stops.ToArray() is var all)
            {
                Cores.Add(
                    new Core(Array.ConvertAll(all, stop => stop.Cell), Array.ConvertAll(all, stop => stop.Departure))
                );
            }
        });
    }

    public long GapCount { get; }

    public long Length { get; }

    public List<Core> Cores { get; } = [];

    /// <summary>The ends of the side that a cell shares with its neighbour towards <paramref name="onward"/>, as seen going there.</summary>
    public static (GridPoint Right, GridPoint Left) SideAhead(GridPoint cell, GridPoint onward)
    {
        var (x, y) = cell.HeadingTo(onward);
        return (
            new GridPoint(cell.X + ((1 + x + y) / 2), cell.Y + ((1 + y - x) / 2)),
            new GridPoint(cell.X + ((1 + x - y) / 2), cell.Y + ((1 + y + x) / 2))
        );
    }

    public (GridPoint AtWall, GridPoint AtRim) EndsOf(long gap) => Locate(gap).Ends;

    /// <summary>How far along the rim a gap ends. It never falls as the gap rises, and may be negative for the first few.</summary>
    public long PositionOf(long gap)
    {
        var (edge, lapsBack, ends) = Locate(gap);
        return departures[edge] + path[edge].DistanceTo(ends.AtRim) - (lapsBack * Length);
    }

    /// <summary>Draws the rim from one gap forwards to another.</summary>
    public void Draw(long fromGap, long toGap, EdgeSum border)
    {
        var (from, to) = (Locate(fromGap), Locate(toGap));
        var here = from.Ends.AtRim;
        for (int i = from.Edge - (from.LapsBack * path.Length) + 1; i <= to.Edge - (to.LapsBack * path.Length); i++)
        {
            border.Add(here, path[i]);
            here = path[i];
        }

        border.Add(here, to.Ends.AtRim);
    }

    // The gaps before the first corner lie on the last edge.
    private (int Edge, int LapsBack, (GridPoint AtWall, GridPoint AtRim) Ends) Locate(long gap)
    {
        int lapsBack = gap < firstGaps[0] ? 1 : 0;
        gap += lapsBack * GapCount;
        int edge = RunningTotal.CountUpTo(firstGaps, gap) - 1;
        var onward = corners[(edge + 1) % corners.Length];
        return (edge, lapsBack, SideAhead(corners[edge].Towards(onward, gap - firstGaps[edge]), onward));
    }
}
