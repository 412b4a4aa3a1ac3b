using Evacuation.Cad.Elements;
using Evacuation.Cad.Model;

namespace Evacuation.Cad.Planning;

/// <summary>
/// Measures the narrowest way to an exit within its last steps, where the grid is too coarse to hold a gate. That is
/// the shortest fence from jamb to jamb round its inner side, if the walls that stand there cost nothing. Lengths are
/// in metres.
/// </summary>
internal static class ExitApproach
{
    private const double Depth = 2;

    /// <summary>The wall that the exit is in may lie this far outside its line.</summary>
    private const double WallSlack = 0.05;

    /// <summary>
    /// The line is probed at this spacing, and this far inside, for the part that has floor before it.
    /// </summary>
    private const double Probe = 0.05;

    /// <summary>
    /// The fence costs the square of the walls near the exit, so only this many of the longest count.
    /// </summary>
    private const int MostWalls = 300;

    /// <summary>The exit's own width if nothing is narrower.</summary>
    public static double WidthOf(Exit exit, Storey storey, SegmentIndex walls)
    {
        if (!exit.IsInWall)
            return exit.Width;

        Segment line = exit.Line.Direction.Left.Dot(exit.Outwards) < 0 ? exit.Line : exit.Line.Reversed;
        var axis = new Axis(line);
        var inside = new Box(-Depth, -WallSlack, line.Length + Depth, Depth);
        IEnumerable<Segment> near =
            from wall in walls.LinesNear(line, Depth)
            let local = axis.Local(wall)
            let shares = Interval.Inside(local, inside)
            where shares is not null
            orderby local.Part(shares.Value).Length descending
            select local.Part(shares.Value);
        Segment[] posts = [Jamb(0, Probe), Jamb(line.Length, -Probe), .. near.Take(MostWalls)];
        double fence = ShortestFence(posts);
        return fence >= Body.NarrowestWay && fence < exit.Width - Probe ? fence : exit.Width;

        // An end of the line, with the stretch beside it that has no floor before it.
        Segment Jamb(double end, double step)
        {
            double along = end;
            while (
                Math.Abs(along - end) < line.Length && storey.Floor.CellNear(axis.World(along + step, Probe)) is null
            )
            {
                along += step;
            }
            return new Segment(new Vec2(end, 0), new Vec2(along, 0));
        }
    }

    /// <summary>
    /// Dijkstra's search from the first post to the second. A gap that nobody fits through costs nothing.
    /// </summary>
    private static double ShortestFence(Segment[] posts)
    {
        double[] fence = Filled.With(double.PositiveInfinity, posts.Length);
        List<int> waiting = [.. Enumerable.Range(0, posts.Length)];
        fence[0] = 0;
        for (int post = 0; post != 1; post = waiting.MinBy(other => fence[other]))
        {
            waiting.Remove(post);
            foreach (int other in waiting)
            {
                double gap = posts[post].DistanceTo(posts[other]);
                fence[other] = Math.Min(fence[other], fence[post] + (gap < Body.NarrowestWay ? 0 : gap));
            }
        }

        return fence[1];
    }
}
