namespace Evacuation.Cad.Geometry;

/// <summary>Union-find over the numbers from zero. The lowest member stands for its set.</summary>
internal sealed class DisjointSets(int count)
{
    private readonly int[] parent = [.. Enumerable.Range(0, count)];

    /// <summary>Joins the segments of which one ends within <paramref name="reach"/> of the other.</summary>
    public static DisjointSets OfTouching(SegmentIndex index, double reach)
    {
        var sets = new DisjointSets(index.Segments.Length);
        var near = new List<int>();
        for (int i = 0; i < index.Segments.Length; i++)
        {
            var (start, end) = index.Segments[i];
            bool continuesLast = i > 0 && index.Segments[i - 1].B == start;
            if (continuesLast)
                sets.Join(i, i - 1);
            else
                JoinNear(i, start);
            JoinNear(i, end);
        }

        return sets;

        void JoinNear(int segment, Vec2 end)
        {
            foreach (int other in index.Near(Segment.OfPoint(end), reach, near))
                sets.Join(segment, other);
        }
    }

    /// <summary>Joins the items that match, of which one's line passes within reach of the other's middle.</summary>
    public static DisjointSets OfNear<T>(
        IReadOnlyList<T> items,
        Func<T, Segment> lineOf,
        double reach,
        Func<T, T, bool> match
    )
    {
        var index = new SegmentIndex(items.Select(lineOf));
        return OfNear(
            items.Count,
            index,
            i => (Segment.OfPoint(index.Segments[i].Middle), reach),
            (i, other) => match(items[i], items[other])
        );
    }

    /// <summary>Joins the members that match and have segments near each other.</summary>
    /// <param name="count">How many members there are.</param>
    /// <param name="index">Equally many segments for each member, in the members' order.</param>
    /// <param name="around">For a segment, from where and how far to look for others.</param>
    /// <param name="match">Whether two different members belong together.</param>
    public static DisjointSets OfNear(
        int count,
        SegmentIndex index,
        Func<int, (Segment Probe, double Reach)> around,
        Func<int, int, bool> match
    )
    {
        var sets = new DisjointSets(count);
        var near = new List<int>();
        for (int i = 0; i < index.Segments.Length; i++)
        {
            int each = index.Segments.Length / count;
            var (probe, reach) = around(i);
            foreach (int other in index.Near(probe, reach, near))
            {
                if (other / each != i / each && match(i / each, other / each))
                    sets.Join(i / each, other / each);
            }
        }

        return sets;
    }

    public int Find(int member)
    {
        while (parent[member] != member)
        {
            parent[member] = parent[parent[member]];
            member = parent[member];
        }

        return member;
    }

    public void Join(int first, int second)
    {
        int firstRoot = Find(first);
        int secondRoot = Find(second);
        parent[Math.Max(firstRoot, secondRoot)] = Math.Min(firstRoot, secondRoot);
    }

    /// <summary>The sets, in the order of their lowest members.</summary>
    public IEnumerable<List<int>> Groups() =>
        Enumerable.Range(0, parent.Length).GroupBy(Find, (_, members) => members.ToList());

    /// <summary>The items grouped as their indexes are.</summary>
    public IEnumerable<List<T>> Groups<T>(IReadOnlyList<T> items) =>
        Groups().Select(group => group.ConvertAll(i => items[i]));
}
