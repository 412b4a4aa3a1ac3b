namespace Evacuation.Cad.Export;

/// <summary>Draws warnings at their places, numbered as in the list of findings. Cut-off floor is outlined and struck through.</summary>
internal static class FindingMarks
{
    public static void Draw(
        Sheet sheet,
        IEnumerable<Finding> shown,
        IReadOnlyList<Finding> all,
        DrawingScale scale,
        double height
    )
    {
        NewLayer layer = OutputLayers.Findings;
        HashSet<Finding> wanted = [.. shown];
        foreach (var (finding, number) in all.Select((finding, i) => (finding, i + 1)))
        {
            if (finding is not { Severity: Severity.Warning, Place: { } place } || !wanted.Contains(finding))
                continue;
            foreach (Vec2[] ring in finding.Outlines)
                sheet.Ring(layer, 0.08 * height, ring);
            foreach (Segment stripe in Stripes(finding.Outlines, Math.Max(0.5, 1.5 * height)))
                sheet.Line(layer, 0, stripe.A, stripe.B);
            foreach (Segment line in finding.Lines)
                sheet.Line(layer, 0.3 * height, line.A, line.B);
            Vec2 mark =
                scale.Metres(place) + (finding.Outlines.Count > 0 ? default : new Vec2(1.2 * height, 1.2 * height));
            sheet.Circle(layer, 0.08 * height, mark, 0.95 * height);
            sheet.Text(layer, Invariant($"{number}"), mark, 0.85 * height, centred: true);
        }
    }

    private static IEnumerable<Segment> Stripes(IReadOnlyList<Vec2[]> rings, double spacing)
    {
        if (rings.Count == 0)
            return [];

        var axis = new Axis(rings[0][0], Vec2.AtAngle(Math.PI / 4));
        IEnumerable<Segment> edges = rings
            .SelectMany(ring => Segment.Along(ring, closed: true))
            .Select(edge => new Segment(axis.Local(edge.A) / spacing, axis.Local(edge.B) / spacing));
        return Paths
            .Stripes(edges)
            .Where(stripe => stripe.Length > 0.01)
            .Select(stripe => new Segment(axis.World(stripe.A * spacing), axis.World(stripe.B * spacing)));
    }
}
