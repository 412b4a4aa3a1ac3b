using Evacuation.Cad.Import;

namespace Evacuation.Cad.Export;

/// <summary>The architect's drawing in metres, to show beneath a sheet and to keep the legend clear of.</summary>
internal sealed class Backdrop
{
    /// <summary>Detail smaller than this, in metres, cannot be seen on a plan.</summary>
    private const double Finest = 0.02;

    public Backdrop(Survey survey)
    {
        double unit = survey.Unit.MetresPerUnit;
        var traces = new List<Trace>();
        foreach (Shape shape in survey.Shapes)
        {
            if (shape.Entity is TextEntity { Text.Length: > 0 } text)
            {
                Vec2 baseline = shape.Transform.Direction(text.Baseline).Plan * unit;
                Vec2 start =
                    (shape.Transform.Point(text.Anchor).Plan * unit)
                    - (baseline.Unit * (text.Alignment * Sheet.TextWidth(text.Text, baseline.Length)));
                Vec2 middle = start + (baseline.Unit * (Sheet.TextWidth(text.Text, baseline.Length) / 2));
                Texts.Add(
                    new NewText(
                        shape.Layer,
                        text.Text,
                        (text.Alignment == 0 ? start : middle) + (baseline.Left / 2),
                        baseline.Length,
                        double.RadiansToDegrees(baseline.Angle),
                        text.Alignment > 0
                    )
                );
            }

            shape.Trace(Finest / 2 / unit, traces);
            foreach (Trace trace in traces)
            {
                Vec2[] points = Paths.Thinned(Array.ConvertAll(trace.Points, point => point * unit), Finest);
                if (points.Length > 2 || points[0].DistanceTo(points[^1]) >= Finest)
                    Lines.Add((points, trace.IsClosed, Box.Of(points), survey.Layers[shape.Layer].Role));
            }
        }

        Barriers = [.. survey.Sites.SelectMany(site => site.Grid.Barriers.Segments)];
    }

    public List<(Vec2[] Points, bool IsClosed, Box Extent, Role Role)> Lines { get; } = [];

    public List<NewText> Texts { get; } = [];

    /// <summary>What nobody may cross, as it was understood.</summary>
    public IReadOnlyList<Segment> Barriers { get; }

    /// <summary>How many lines and texts a box would cover.</summary>
    public int CountIn(Box box) =>
        Lines.Count(line =>
            box.Overlaps(line.Extent)
            && Segment.Along(line.Points, line.IsClosed).Any(piece => Spans.Inside(piece, box) is not null)
        ) + Texts.Count(text => box.Overlaps(Sheet.ExtentOf(text)));
}
