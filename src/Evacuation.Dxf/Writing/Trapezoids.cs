namespace Evacuation.Dxf;

/// <summary>
/// Cuts an even-odd area into trapezoids. A sweep from bottom to top keeps a trapezoid open for as long as the same two
/// edges bound it, so there are O(n) of them. At the height of each corner it sorts the edges that it crosses.
/// </summary>
internal static class Trapezoids
{
    /// <summary>Loops must not cross.</summary>
    public static IEnumerable<Trapezoid> Of(IReadOnlyList<Vec2[]> loops)
    {
        var waiting = new Queue<LoopEdge>(SlopingEdges(loops).OrderBy(edge => edge.Bottom.Y));
        IEnumerable<double> heights = loops.SelectMany(loop => loop, (_, corner) => corner.Y);
        double[] levels = [.. heights.Distinct().Order()];
        var crossed = new List<LoopEdge>();
        var open = new List<(Sides Sides, double Bottom)>();
        for (int level = 0; level < levels.Length; level++)
        {
            double y = levels[level];
            double nextY = levels[Math.Min(level + 1, levels.Length - 1)];
            crossed.RemoveAll(edge => edge.Top.Y <= y);
            while (waiting.TryPeek(out LoopEdge edge) && edge.Bottom.Y <= y)
                crossed.Add(waiting.Dequeue());

            List<Sides> starting = PairUp(crossed, (y + nextY) / 2);
            var stillOpen = new List<(Sides Sides, double Bottom)>();
            foreach (var (sides, bottom) in open)
            {
                bool goesOn = starting.Remove(sides);
                if (goesOn)
                    stillOpen.Add((sides, bottom));
                else
                    yield return new Trapezoid(sides.Left, sides.Right, bottom, Top: y);
            }

            stillOpen.AddRange(starting.Select(sides => (sides, y)));
            open = stillOpen;
        }
    }

    /// <summary>All edges but the level ones.</summary>
    private static IEnumerable<LoopEdge> SlopingEdges(IReadOnlyList<Vec2[]> loops)
    {
        for (int number = 0; number < loops.Count; number++)
        {
            Vec2[] loop = loops[number];
            for (int i = 0; i < loop.Length; i++)
            {
                Vec2 from = loop[i];
                Vec2 to = loop[(i + 1) % loop.Length];
                if (from.Y != to.Y)
                    yield return new LoopEdge(number, i, from, to);
            }
        }
    }

    /// <summary>
    /// From left to right at a height, the area lies between the first edge and the second, and so on.
    /// </summary>
    private static List<Sides> PairUp(List<LoopEdge> edges, double y)
    {
        LoopEdge[] fromLeft = [.. edges.OrderBy(edge => edge.At(y).X)];
        List<Sides> pairs = [];
        for (int i = 0; i + 1 < fromLeft.Length; i += 2)
            pairs.Add(new Sides(fromLeft[i], fromLeft[i + 1]));
        return pairs;
    }

    private readonly record struct Sides(LoopEdge Left, LoopEdge Right);
}
