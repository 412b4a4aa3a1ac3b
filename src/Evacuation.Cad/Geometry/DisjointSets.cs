namespace Evacuation.Cad.Geometry;

/// <summary>Union-find over the numbers from zero. The lowest member stands for its set.</summary>
internal sealed class DisjointSets(int count)
{
    private readonly int[] parent = [.. Enumerable.Range(0, count)];

    public int Find(int member)
    {
        while (parent[member] != member)
            member = parent[member] = parent[parent[member]];
        return member;
    }

    /// <summary>Whether the two were apart before.</summary>
    public bool Join(int first, int second)
    {
        var (a, b) = (Find(first), Find(second));
        parent[Math.Max(a, b)] = Math.Min(a, b);
        return a != b;
    }

    /// <summary>The items grouped as their indexes are.</summary>
    public IEnumerable<List<T>> Groups<T>(IReadOnlyList<T> items) =>
        Enumerable.Range(0, items.Count).GroupBy(Find).Select(group => group.Select(i => items[i]).ToList());

    /// <summary>Joins the segments of which one ends within <paramref name="reach"/> of the other.</summary>
    public static DisjointSets OfTouching(SegmentIndex index, double reach)
    {
        var sets = new DisjointSets(index.Segments.Length);
        var near = new List<int>();
        for (int i = 0; i < index.Segments.Length; i++)
        {
            var (a, b) = index.Segments[i];
            if (i > 0 && index.Segments[i - 1].B == a)
                sets.Join(i, i - 1);
            else
                JoinNear(i, a);
            JoinNear(i, b);
        }

        return sets;

        void JoinNear(int segment, Vec2 end)
        {
            foreach (int other in index.Near(new Segment(end, end), reach, near))
                sets.Join(segment, other);
        }
    }
}
