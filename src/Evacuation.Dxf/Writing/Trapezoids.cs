namespace Evacuation.Dxf;

/// <summary>
/// Cuts an even-odd area into trapezoids, for versions whose only fill is the four-cornered SOLID. A sweep from
/// bottom to top keeps a trapezoid open for as long as the same two edges bound it, so there are O(n) of them.
/// </summary>
internal static class Trapezoids
{
    /// <summary>Corners come in the order of a SOLID: both lower ones, then both upper ones. Loops must not cross.</summary>
    public static IEnumerable<Vec2[]> Of(IReadOnlyList<Vec2[]> loops)
    {
        var waiting = new Queue<Edge>(
            from loop in loops
            from i in Enumerable.Range(0, loop.Length)
            let a = loop[i]
            let b = loop[(i + 1) % loop.Length]
            where a.Y != b.Y
            orderby Math.Min(a.Y, b.Y)
            select a.Y < b.Y ? new Edge(a, b) : new Edge(b, a)
        );
        double[] levels = [.. loops.SelectMany(loop => loop).Select(point => point.Y).Distinct().Order()];
        var active = new List<Edge>();
        var open = new List<(Edge Left, Edge Right, double Bottom)>();
        for (int level = 0; level < levels.Length; level++)
        {
            double y = levels[level],
                middle = (y + levels[Math.Min(level + 1, levels.Length - 1)]) / 2;
            active.RemoveAll(edge => edge.Top.Y <= y);
            while (waiting.TryPeek(out Edge edge) && edge.Bottom.Y <= y)
                active.Add(waiting.Dequeue());
            List<(Edge, Edge)> pairs =
            [
                .. active
                    .OrderBy(edge => edge.At(middle).X)
                    .Chunk(2)
                    .Where(pair => pair.Length == 2)
                    .Select(pair => (pair[0], pair[1])),
            ];
            var continuing = new List<(Edge Left, Edge Right, double Bottom)>();
            foreach (var (left, right, bottom) in open)
            {
                if (pairs.Remove((left, right)))
                    continuing.Add((left, right, bottom));
                else
                    yield return [left.At(bottom), right.At(bottom), left.At(y), right.At(y)];
            }

            open = [.. continuing, .. pairs.Select(pair => (pair.Item1, pair.Item2, y))];
        }
    }

    private readonly record struct Edge(Vec2 Bottom, Vec2 Top)
    {
        public Vec2 At(double y) => new(Bottom.X + ((Top.X - Bottom.X) * (y - Bottom.Y) / (Top.Y - Bottom.Y)), y);
    }
}
