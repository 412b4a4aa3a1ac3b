using Clipper2Lib;

namespace Evacuation.Geometry;

/// <summary>
/// An area as seen from above, in metres. It may have holes and several pieces, and never changes. Clipper works on
/// whole tenths of a millimetre, so an area should lie within some hundred kilometres of the origin.
/// </summary>
internal sealed class Footprint
{
    private const double StepsPerMetre = 1e4;

    /// <summary>
    /// After an offset, a corner that strays by fewer steps than this from a straight edge is rounding.
    /// </summary>
    private const double RoundingSteps = 3;

    /// <summary>A ring with fewer corners is not worth cutting short.</summary>
    private const int LongRing = 64;

    /// <summary>In steps.</summary>
    private const long WindowMargin = 10;

    // The side of the marker that an offset is given, and how many margins it keeps away: a mitre reaches two.
    private const long MarkerSteps = 100;
    private const double MarkerMargins = 3;

    /// <summary>Outer rings run counter-clockwise and holes clockwise, and none cross.</summary>
    private readonly Paths64 paths;
    private readonly Rect64 bounds;
    private readonly Rect64[] boundsOfPaths;

    private Footprint(Paths64 paths)
    {
        this.paths = paths;
        bounds = Clipper.GetBounds(paths);
        boundsOfPaths = [.. paths.Select(path => Clipper.GetBounds(path))];
    }

    public static Footprint Empty { get; } = new([]);

    public bool IsEmpty => paths.Count == 0;

    /// <summary>In square metres.</summary>
    public double Area => Clipper.Area(paths) / (StepsPerMetre * StepsPerMetre);

    /// <summary>The lower left corner of the box round it.</summary>
    public Vec2 Min => ToVec2(new Point64(bounds.left, bounds.top));

    public Vec2 Max => ToVec2(new Point64(bounds.right, bounds.bottom));

    /// <summary>Each has the area to its left, and does not repeat its first point.</summary>
    public IEnumerable<Vec2[]> Rings => paths.Select(path => path.Select(ToVec2).ToArray());

    public static Footprint operator |(Footprint first, Footprint second) => Union([first, second]);

    public static Footprint operator &(Footprint first, Footprint second) =>
        first.IsNear(second) ? Combine(ClipType.Intersection, first.PathsNear(second), second.PathsNear(first)) : Empty;

    public static Footprint operator -(Footprint first, Footprint second) =>
        second.PathsNear(first) is { Count: > 0 } near ? Combine(ClipType.Difference, first.paths, near) : first;

    /// <summary>What some rings enclose by the even-odd rule. They may run either way.</summary>
    public static Footprint Within(params IEnumerable<IEnumerable<Vec2>> rings)
    {
        Paths64 paths = [.. rings.Select(ToPath)];
        if (paths is not [var only] || Clipper.TrimCollinear(only) is not { Count: 4 } corners || !IsConvex(corners))
            return Combine(ClipType.Union, paths, [], FillRule.EvenOdd);

        // Most sections are one rectangle, which needs no sweep.
        return new([Clipper.IsPositive(corners) ? corners : Clipper.ReversePath(corners)]);
    }

    /// <summary>The union of polygons, each given as its rings. The largest ring of each is its outer one.</summary>
    public static Footprint OfPolygons(IEnumerable<IEnumerable<IEnumerable<Vec2>>> polygons)
    {
        Paths64 all = [];
        foreach (IEnumerable<IEnumerable<Vec2>> polygon in polygons)
        {
            Paths64 rings = [.. polygon.Select(ToPath)];
            Path64? outer = rings.MaxBy(ring => Math.Abs(Clipper.Area(ring)));
            foreach (Path64 ring in rings.Where(ring => Clipper.IsPositive(ring) != (ring == outer)))
                ring.Reverse();
            all.AddRange(rings);
        }

        return Combine(ClipType.Union, all, []);
    }

    /// <summary>Open lines of some width, which overshoot their ends by half of it.</summary>
    public static Footprint OfLines(IEnumerable<IEnumerable<Vec2>> lines, double width) =>
        new(Clipper.InflatePaths([.. lines.Select(ToPath)], width / 2 * StepsPerMetre, JoinType.Miter, EndType.Square));

    public static Footprint Union(IEnumerable<Footprint> parts) =>
        parts.Where(part => !part.IsEmpty).ToList() switch
        {
            [] => Empty,
            [var only] => only,
            var several => Combine(ClipType.Union, [.. several.SelectMany(part => part.paths)], []),
        };

    /// <summary>Whether the boxes round the two come within reach of each other.</summary>
    public bool IsNear(Footprint other, double reach = 0) =>
        !IsEmpty && !other.IsEmpty && AreNear(bounds, other.bounds, reach * StepsPerMetre);

    public bool Overlaps(Footprint other) => !(this & other).IsEmpty;

    /// <summary>How much of it lies in another, from 0 to 1.</summary>
    public double ShareIn(Footprint other) => Area is > 0 and var area ? (this & other).Area / area : 0;

    public bool Contains(Vec2 point)
    {
        Point64 place = ToPoint(point);
        var spot = new Rect64(place.X, place.Y, place.X, place.Y);
        bool isInside = false;
        for (int i = 0; i < paths.Count; i++)
        {
            if (AreNear(boundsOfPaths[i], spot, 0))
                isInside ^= Clipper.PointInPolygon(place, paths[i]) != PointInPolygonResult.IsOutside;
        }

        return isInside;
    }

    /// <summary>With its edges moved outwards, or inwards by a negative margin. Corners stay sharp.</summary>
    public Footprint Grown(double margin)
    {
        if (IsEmpty)
            return this;

        // Clipper tells outer rings from holes by the ring with the highest Y, which may be a sliver that rounding has
        // turned inside out. A marker beyond all the others settles it.
        long gap = MarkerSteps + (long)(MarkerMargins * Math.Abs(margin) * StepsPerMetre);
        long markerY = bounds.bottom + (2 * gap);
        Path64 marker = new Rect64(bounds.left, markerY, bounds.left + MarkerSteps, markerY + MarkerSteps).AsPath();
        Paths64 grown = Clipper.InflatePaths(
            [.. paths, marker],
            margin * StepsPerMetre,
            JoinType.Miter,
            EndType.Polygon
        );
        grown.RemoveAll(path => path[0].Y > bounds.bottom + gap);
        return new([.. Clipper.SimplifyPaths(grown, RoundingSteps).Where(path => path.Count > 2)]);
    }

    /// <summary>Without its parts that are narrower than some width.</summary>
    public Footprint WithoutSlivers(double width) => Grown(-width / 2).Grown(width / 2);

    /// <summary>With its gaps and holes filled that are narrower than some width.</summary>
    public Footprint WithoutGaps(double width) => Grown(width / 2).Grown(-width / 2);

    public Footprint WithoutHoles() => Combine(ClipType.Union, [.. paths.Where(Clipper.IsPositive)], []);

    /// <summary>The parts that hang together.</summary>
    public List<Footprint> Pieces()
    {
        if (paths.Count <= 1)
            return IsEmpty ? [] : [this];

        var clipper = new Clipper64();
        var tree = new PolyTree64();
        clipper.AddSubject(paths);
        clipper.Execute(ClipType.Union, FillRule.NonZero, tree);
        List<Footprint> pieces = [];
        var pending = new Queue<PolyPath64>(tree.Cast<PolyPath64>());
        while (pending.TryDequeue(out PolyPath64? outer))
        {
            List<PolyPath64> holes = [.. outer.Cast<PolyPath64>()];
            pieces.Add(new Footprint([outer.Polygon!, .. holes.Select(hole => hole.Polygon!)]));
            foreach (PolyPath64 island in holes.SelectMany(hole => hole.Cast<PolyPath64>()))
                pending.Enqueue(island);
        }

        return pieces;
    }

    private static Footprint Combine(ClipType type, Paths64 subject, Paths64 clip, FillRule rule = FillRule.NonZero)
    {
        var clipper = new Clipper64 { PreserveCollinear = false };
        Paths64 result = [];
        clipper.AddSubject(subject);
        clipper.AddClip(clip);
        clipper.Execute(type, rule, result);
        return result.Count == 0 ? Empty : new Footprint(result);
    }

    private static bool IsConvex(Path64 corners)
    {
        int turns = 0;
        for (int i = 0; i < corners.Count; i++)
        {
            Vec2 here = ToVec2(corners[i]);
            Vec2 next = ToVec2(corners[(i + 1) % corners.Count]);
            turns += Math.Sign((next - here).Cross(ToVec2(corners[(i + 2) % corners.Count]) - next));
        }

        return Math.Abs(turns) == corners.Count;
    }

    private static bool AreNear(Rect64 one, Rect64 other, double reach) =>
        one.left - reach <= other.right
        && other.left - reach <= one.right
        && one.top - reach <= other.bottom
        && other.top - reach <= one.bottom;

    private static Point64 ToPoint(Vec2 point) => new(point.X * StepsPerMetre, point.Y * StepsPerMetre);

    private static Path64 ToPath(IEnumerable<Vec2> points) => [.. points.Select(ToPoint)];

    private static Vec2 ToVec2(Point64 point) => new Vec2(point.X, point.Y) / StepsPerMetre;

    /// <summary>
    /// Its rings as far as they matter within the box round another. A long ring is cut off beyond that, so that the
    /// outline of a whole floor is not swept for the sake of one room.
    /// </summary>
    private Paths64 PathsNear(Footprint other)
    {
        Paths64 near = [];
        if (!IsNear(other))
            return near;

        var window = new Rect64(
            other.bounds.left - WindowMargin,
            other.bounds.top - WindowMargin,
            other.bounds.right + WindowMargin,
            other.bounds.bottom + WindowMargin
        );
        for (int i = 0; i < paths.Count; i++)
        {
            if (!AreNear(boundsOfPaths[i], other.bounds, 0))
                continue;
            if (paths[i].Count < LongRing || window.Contains(boundsOfPaths[i]))
                near.Add(paths[i]);
            else
                near.Add(WithinSightOf(window, paths[i]));
        }

        return near;
    }

    /// <summary>
    /// The ring without the corners that lie beyond one side of a window, as both their neighbours do.
    /// </summary>
    private static Path64 WithinSightOf(Rect64 window, Path64 ring)
    {
        Path64 kept = [ring[0]];
        int last = SidesBeyond(ring[0]);
        int here = SidesBeyond(ring[1]);
        for (int i = 1; i < ring.Count - 1; i++)
        {
            int next = SidesBeyond(ring[i + 1]);
            if ((last & here & next) == 0)
            {
                kept.Add(ring[i]);
                last = here;
            }

            here = next;
        }

        kept.Add(ring[^1]);
        return kept;

        // A bit for each side.
        int SidesBeyond(Point64 point) =>
            (point.X < window.left ? 1 : 0)
            | (point.X > window.right ? 2 : 0)
            | (point.Y < window.top ? 4 : 0)
            | (point.Y > window.bottom ? 8 : 0);
    }
}
