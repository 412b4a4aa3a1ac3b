using Evacuation.Dxf;

namespace Evacuation.Cad.Output;

/// <summary>
/// Draws warnings at their places, numbered as in the list of findings. An area is outlined, and struck through if
/// nobody is planned there. A number moves to the right of any that it would cover. Sizes are in letter heights unless
/// they say otherwise.
/// </summary>
internal static class FindingMarks
{
    private const double OutlineWidth = 0.08;
    private const double OpeningWidth = 0.3;
    private const double PointRadius = 0.3;
    private const double StripeSpacing = 1.5;
    private const double ClosestStripesInMetres = 0.5;

    /// <summary>A stripe shorter than this share of the spacing only grazes a corner.</summary>
    private const double ShortestStripe = 0.01;

    /// <summary>A number stands this far up and to the right of a point, so as not to hide it.</summary>
    private const double MarkOffset = 1.2;
    private const double MarkRadius = 0.95;
    private const double NumberHeight = 0.85;

    public static void Draw(Sheet sheet, IReadOnlyList<Finding> findings, DrawingScale scale, double letter)
    {
        NewLayer layer = OutputLayers.Findings;
        double spacing = Math.Max(ClosestStripesInMetres, StripeSpacing * letter);
        List<Vec2> marks = [];
        for (int i = 0; i < findings.Count; i++)
        {
            // A separate plan is not drawn on, since it may be anything, and anywhere.
            Finding finding = findings[i];
            if (finding is not { Severity: Severity.Warning, Code: not FindingCodes.PlanWithoutExit, Place: { } place })
                continue;

            foreach (Vec2[] ring in finding.Outlines)
                sheet.Ring(layer, OutlineWidth * letter, ring);
            foreach (Segment stripe in IsOfPlannedFloor(finding) ? [] : Stripes(finding.Outlines, spacing))
                sheet.Line(layer, Sheet.Hairline, stripe.Ends);
            foreach (Segment line in finding.Segments)
            {
                if (line.Length > 0)
                    sheet.Line(layer, OpeningWidth * letter, line.Ends);
                else
                    sheet.Circle(layer, OutlineWidth * letter, line.A, PointRadius * letter);
            }

            double offset = finding.Outlines.Count > 0 ? 0 : MarkOffset * letter;
            Vec2 mark = scale.Metres(place) + new Vec2(offset, offset);
            double diameter = 2 * MarkRadius * letter;
            while (marks.Exists(earlier => earlier.DistanceTo(mark) < diameter))
                mark += new Vec2(diameter / 2, 0);
            marks.Add(mark);
            sheet.Circle(layer, OutlineWidth * letter, mark, MarkRadius * letter);
            sheet.Text(layer, Invariant($"{i + 1}"), mark, NumberHeight * letter, centred: true);
        }
    }

    private static bool IsOfPlannedFloor(Finding finding) =>
        finding.Code is FindingCodes.FloorAssumed or FindingCodes.MaybeOutdoors;

    private static IEnumerable<Segment> Stripes(IReadOnlyList<Vec2[]> rings, double spacing)
    {
        if (rings.Count == 0)
            return [];

        var diagonal = new Axis(rings[0][0], Vec2.AtAngle(Math.PI / 4));
        IEnumerable<Segment> edges = rings.SelectMany(ring => Segment.Along(ring, closed: true)).Select(ToStripes);
        return Paths.ScanLines(edges).Where(stripe => stripe.Length > ShortestStripe).Select(ToWorld);

        Segment ToStripes(Segment edge) => new(diagonal.Local(edge.A) / spacing, diagonal.Local(edge.B) / spacing);
        Segment ToWorld(Segment stripe) => new(diagonal.World(stripe.A * spacing), diagonal.World(stripe.B * spacing));
    }
}
