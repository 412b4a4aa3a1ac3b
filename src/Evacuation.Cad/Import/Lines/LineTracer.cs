namespace Evacuation.Cad.Import;

/// <summary>Traces the shapes that may matter into strokes and pieces, in metres.</summary>
internal sealed class LineTracer
{
    /// <summary>How far a chord may stray from its curve, in metres.</summary>
    public const double CurveTolerance = 0.01;

    /// <summary>A polyline narrower than this is drawn with a thick pen, and is no wall of that thickness.</summary>
    private const double ThinnestWideLine = 0.045;

    /// <summary>No building is this long, in metres, so a longer line is a construction line or damage.</summary>
    private const double LongestLine = 3000;

    /// <summary>Detail finer than this, in metres, changes no route.</summary>
    private const double Finest = 0.035;

    private readonly HashSet<(LayerRole Layer, long Spot)> specks = [];

    public LineTracer(IEnumerable<Shape> shapes, LayerRoles layers, double metresPerUnit, Box? region)
    {
        var traces = new List<Trace>();
        foreach (Shape shape in shapes)
        {
            LayerRole layer = layers[shape.Layer];
            if (layer.Role is Role.Ignored or Role.Furniture)
                continue;
            if (
                !TraceWithin(shape, CurveTolerance / metresPerUnit, region, traces)
                && layer.Role == Role.Wall
                && traces.Count > 0
            )
            {
                CutAt ??= traces[0].Points[0] * metresPerUnit;
            }

            foreach (Trace trace in traces)
            {
                for (int i = 0; i < trace.Points.Length; i++)
                    trace.Points[i] *= metresPerUnit;
            }

            Vec2[][]? fill = traces.Exists(trace => trace.IsFilled)
                ? [.. traces.Where(trace => trace.IsFilled).Select(trace => trace.Points)]
                : null;
            foreach (Trace trace in traces)
            {
                double width = trace.Width * metresPerUnit;
                if (
                    width is >= ThinnestWideLine and < LongestLine
                    && !layer.Role.IsDoorLike()
                    && layer.Role != Role.Exit
                    && Box.Of(trace.Points).LongSide < LongestLine
                )
                {
                    AddOutlines([.. Areas.Widen(trace.Points, trace.IsClosed, width)], shape, layer);
                }
                else
                {
                    Add(trace.Points, trace.IsClosed, shape, layer, trace.IsFilled ? fill : null);
                }
            }
        }

        BlockRoles.Apply(Strokes);
    }

    public List<Stroke> Strokes { get; } = [];

    public List<Piece> Pieces { get; } = [];

    /// <summary>A place where the region's edge runs through a wall.</summary>
    public Vec2? CutAt { get; }

    /// <summary>An end of a barrier that was left out for its length.</summary>
    public Vec2? OverlongAt { get; private set; }

    /// <summary>Traces the part of a shape that lies in the region. False if some of it lies outside.</summary>
    public static bool TraceWithin(Shape shape, double tolerance, Box? region, List<Trace> traces)
    {
        shape.Trace(tolerance, traces);
        if (region is not { } box)
            return true;
        bool whole = traces.TrueForAll(trace => Array.TrueForAll(trace.Points, box.Contains));
        if (!whole)
            TraceClipper.KeepInside(box.Corners, traces);
        return whole;
    }

    private void AddOutlines(Vec2[][] loops, Shape shape, LayerRole layer)
    {
        foreach (Vec2[] loop in loops)
            Add(loop, closed: true, shape, layer, loops);
    }

    private void Add(Vec2[] points, bool closed, Shape shape, LayerRole layer, IReadOnlyList<Vec2[]>? fill)
    {
        // Window sections and handles hold thousands of tiny lines. One speck in each spot seals as well as all of them.
        points = Paths.Thinned(points, Finest);
        if (
            points.Length <= 2
            && points[0].DistanceTo(points[^1]) < Finest
            && !specks.Add((layer, Paths.Spot(points[0], 2 * Finest)))
        )
        {
            return;
        }

        if (points.Length > 3 && points[0].DistanceTo(points[^1]) < 1e-4)
            (points, closed) = (points[..^1], true);
        var stroke = new Stroke(points, closed && points.Length > 2, layer)
        {
            Block = shape.Block,
            IsDashed = shape.IsDashed,
            Fill = fill,
        };
        int first = Pieces.Count;
        for (int i = 0; i < points.Length - (stroke.IsClosed ? 0 : 1); i++)
        {
            var line = new Segment(points[i], points[(i + 1) % points.Length]);
            if (line.Length is > 1e-6 and < LongestLine && line.A.Length < 1e9)
                Pieces.Add(new Piece(line, stroke));
            else if (line.Length >= LongestLine && layer.Role.IsBarrier())
                OverlongAt ??= line.A;
        }

        stroke.Pieces = [.. System.Runtime.InteropServices.CollectionsMarshal.AsSpan(Pieces)[first..]];
        if (stroke.Pieces.Length > 0)
            Strokes.Add(stroke);
    }
}
