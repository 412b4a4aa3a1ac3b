namespace Evacuation.Cad.Geometry;

/// <summary>Something that lies along a straight line.</summary>
internal interface IHasLine
{
    Segment Line { get; }
}

/// <summary>Things that lie along lines, ready to be searched by place.</summary>
internal sealed class LineIndex<T>
    where T : IHasLine
{
    public LineIndex(IEnumerable<T> items)
    {
        Items = [.. items];
        Lines = new SegmentIndex(Items.Lines());
    }

    public T[] Items { get; }
    public SegmentIndex Lines { get; }

    public List<T> Near(Vec2 point, double reach) => Near(Segment.OfPoint(point), reach);

    public List<T> Near(Segment probe, double reach) => Lines.Near(probe, reach).ConvertAll(i => Items[i]);

    /// <summary>
    /// The groups that hang together, where one item ends within <paramref name="reach"/> of another.
    /// </summary>
    public IEnumerable<List<T>> Touching(double reach) => DisjointSets.OfTouching(Lines, reach).Groups(Items);
}

/// <summary>Measures of things that lie along lines.</summary>
internal static class LineMeasures
{
    public static IEnumerable<Segment> Lines<T>(this IEnumerable<T> items)
        where T : IHasLine => items.Select(item => item.Line);

    public static double TotalLength<T>(this IEnumerable<T> items)
        where T : IHasLine => items.Sum(item => item.Line.Length);

    public static Box Extent<T>(this IEnumerable<T> items)
        where T : IHasLine => Box.Of(items.Lines());
}
