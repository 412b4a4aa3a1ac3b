using Evacuation.Cad.Elements;
using Evacuation.Cad.Problems;
using Evacuation.Dxf;

namespace Evacuation.Cad.Sources.Drawings;

/// <summary>Traces the shapes that may matter into strokes and pieces, in metres.</summary>
internal sealed class LineTracer
{
    /// <summary>How far a chord may stray from its curve, in metres.</summary>
    public const double CurveTolerance = 0.01;

    /// <summary>
    /// A polyline narrower than this, in metres, is drawn with a thick pen, and is no wall of that thickness.
    /// </summary>
    private const double ThinnestWideLine = 0.045;

    /// <summary>
    /// Detail finer than this, in metres, changes no route. Only a pane of glass is told by being so thin.
    /// </summary>
    private const double Finest = 0.035;

    /// <summary>A run that ends this near its start, in metres, is closed.</summary>
    private const double ClosingGap = 1e-4;

    private readonly VisibleContent content;
    private readonly double metresPerUnit;
    private readonly List<Stroke> strokes = [];
    private readonly HashSet<(NamedLayer Layer, long Spot)> specks = [];

    /// <summary>A place where the region's edge runs through a wall.</summary>
    private Vec2? cutAt;

    /// <summary>An end of a barrier that was left out for its length.</summary>
    private Vec2? overlongAt;

    private LineTracer(VisibleContent content, double metresPerUnit)
    {
        this.content = content;
        this.metresPerUnit = metresPerUnit;
    }

    /// <summary>Each piece has the role that its block's name gives it, or else its layer's.</summary>
    public static Linework Trace(VisibleContent content, FindingLog log)
    {
        var tracer = new LineTracer(content, log.Scale.MetresPerUnit);
        var traces = new List<Trace>();
        foreach (Shape shape in content.Shapes)
            tracer.AddShape(shape, traces);

        if (tracer.cutAt is { } cut)
            Corrections.WarnOfRegion(cut, log);
        if (tracer.overlongAt is { } end)
            StoreyElements.WarnOfLongLine(end, log);
        return Linework.Of(BlockRoles.Apply(Stipple.Thinned(Clutter.Without(tracer.strokes, log))));
    }

    private static bool IsThickWall(Trace trace, double width, Role role) =>
        width is >= ThinnestWideLine and < StoreyElements.LongestLine
        && !role.IsDoorLike()
        && role != Role.Exit
        && Box.Of(trace.Points).LongSide < StoreyElements.LongestLine;

    /// <summary>
    /// A stair may be drawn among the furniture, most of which is blocks and outlines, and need not be traced.
    /// </summary>
    private static bool MayHoldTreads(Shape shape, NamedLayer layer) =>
        layer.Role == Role.Furniture && shape is { Block: null, Entity.StraightPoints: 2 };

    private void AddShape(Shape shape, List<Trace> traces)
    {
        NamedLayer layer = content.Layers[shape.Layer];
        if (!layer.MayMatter && !MayHoldTreads(shape, layer))
            return;

        bool isWhole = content.TraceInRegion(shape, CurveTolerance / metresPerUnit, traces);
        if (!isWhole && layer.Role == Role.Wall && traces.Count > 0)
            cutAt ??= traces[0].Points[0] * metresPerUnit;

        List<Vec2[]>? fill = null;
        foreach (Trace trace in traces)
        {
            for (int i = 0; i < trace.Points.Length; i++)
                trace.Points[i] *= metresPerUnit;
            if (!trace.IsFilled)
                continue;
            fill ??= [];
            fill.Add(trace.Points);
        }

        foreach (Trace trace in traces)
        {
            double width = trace.Width * metresPerUnit;
            if (!IsThickWall(trace, width, layer.Role))
            {
                AddStroke(trace.Points, trace.IsClosed, shape, layer, trace.IsFilled ? fill : null);
                continue;
            }

            Vec2[][] outline = Areas.Widen(trace.Points, trace.IsClosed, width);
            foreach (Vec2[] loop in outline)
                AddStroke(loop, isClosed: true, shape, layer, outline);
        }
    }

    private void AddStroke(Vec2[] points, bool isClosed, Shape shape, NamedLayer layer, IReadOnlyList<Vec2[]>? fill)
    {
        bool mayBePane = points.Length is 4 or 5 && points[0].DistanceTo(points[2]) >= WallShapes.ShortestFace;
        if (!mayBePane)
            points = Paths.Thinned(points, Finest);

        double span = points[0].DistanceTo(points[^1]);

        // Window sections and handles hold thousands of tiny lines. One speck in each spot seals as well as all of
        // them.
        bool isSpeck = points.Length <= 2 && span < Finest;
        if (isSpeck && !specks.Add((layer, Paths.Spot(points[0], 2 * Finest))))
            return;

        if (points.Length > 3 && span < ClosingGap)
        {
            points = points[..^1];
            isClosed = true;
        }

        isClosed &= points.Length > 2;
        Segment[] lines = PlausibleLines(points, isClosed, layer.Role);
        if (lines.Length > 0)
            strokes.Add(new Stroke(points, isClosed, lines, shape, layer) { Fill = fill });
    }

    private Segment[] PlausibleLines(Vec2[] points, bool isClosed, Role role)
    {
        var lines = new Segment[isClosed ? points.Length : points.Length - 1];
        int count = 0;
        for (int i = 0; i < lines.Length; i++)
        {
            var line = new Segment(points[i], points[(i + 1) % points.Length]);
            if (StoreyElements.IsPlausible(line))
                lines[count++] = line;
            else if (line.Length >= StoreyElements.LongestLine && role.IsBarrier())
                overlongAt ??= line.A;
        }

        return count == lines.Length ? lines : lines[..count];
    }
}
