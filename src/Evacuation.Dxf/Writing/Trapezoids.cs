namespace Evacuation.Dxf;

/// <summary>
/// Cuts an even-odd area into trapezoids, for versions whose only fill is the four-cornered SOLID. A sweep from
/// bottom to top keeps a trapezoid open for as long as the same two edges bound it, so there are O(n) of them. At the
/// height of each corner it sorts the edges that it crosses.
/// </summary>
internal static class Trapezoids
{
    /// <summary>
    /// Corners come in the order of a SOLID: both lower ones, then both upper ones. Loops must not cross.
    /// </summary>
    public static IEnumerable<Vec2[]> Of(IReadOnlyList<Vec2[]> loops)
    {
        var waiting = new Queue<Edge>(RisingEdges(loops).OrderBy(edge => edge.Bottom.Y));
        IEnumerable<double> heights = loops.SelectMany(loop => loop, (_, corner) => corner.Y);
        double[] levels = [.. heights.Distinct().Order()];
        var crossed = new List<Edge>();
        var open = new List<(Sides Sides, double Bottom)>();
        for (int level = 0; level < levels.Length; level++)
        {
            double y = levels[level];
            double nextY = levels[Math.Min(level + 1, levels.Length - 1)];
            crossed.RemoveAll(edge => edge.Top.Y <= y);
            while (waiting.TryPeek(out Edge edge) && edge.Bottom.Y <= y)
                crossed.Add(waiting.Dequeue());

            List<Sides> starting = PairUp(crossed, (y + nextY) / 2);
            var stillOpen = new List<(Sides Sides, double Bottom)>();
            foreach (var (sides, bottom) in open)
            {
                bool goesOn = starting.Remove(sides);
                if (goesOn)
                    stillOpen.Add((sides, bottom));
                else
                    yield return sides.Corners(bottom, top: y);
            }

            stillOpen.AddRange(starting.Select(sides => (sides, y)));
            open = stillOpen;
        }
    }

    /// <summary>All edges but the level ones, each from its lower end to its upper.</summary>
    private static IEnumerable<Edge> RisingEdges(IReadOnlyList<Vec2[]> loops)
    {
        foreach (Vec2[] loop in loops)
        {
            for (int i = 0; i < loop.Length; i++)
            {
                Vec2 from = loop[i];
                Vec2 to = loop[(i + 1) % loop.Length];
                if (from.Y != to.Y)
                    yield return from.Y < to.Y ? new Edge(from, to) : new Edge(to, from);
            }
        }
    }

    /// <summary>
    /// From left to right at a height, the area lies between the first edge and the second, and so on.
    /// </summary>
    private static List<Sides> PairUp(List<Edge> edges, double y)
    {
        Edge[] fromLeft = [.. edges.OrderBy(edge => edge.At(y).X)];
        List<Sides> pairs = [];
        for (int i = 0; i + 1 < fromLeft.Length; i += 2)
            pairs.Add(new Sides(fromLeft[i], fromLeft[i + 1]));
        return pairs;
    }

    private readonly record struct Edge(Vec2 Bottom, Vec2 Top)
    {
        public Vec2 At(double y) => new(Bottom.X + ((Top.X - Bottom.X) * (y - Bottom.Y) / (Top.Y - Bottom.Y)), y);
    }

    private readonly record struct Sides(Edge Left, Edge Right)
    {
        public Vec2[] Corners(double bottom, double top) =>
            [Left.At(bottom), Right.At(bottom), Left.At(top), Right.At(top)];
    }
}
