namespace Evacuation.Cad.Sources.Models;

/// <summary>
/// Where railings stand. A section would show only their posts, so all their edges between the knee and the chest are
/// seen from above. Lengths are in metres.
/// </summary>
internal static class RailingTrace
{
    /// <summary>A rail is in the way up to this height.</summary>
    private const double HighestRail = 1.3;

    /// <summary>Edges are snapped to a lattice of this side, on which most of a round rail's fall together.</summary>
    private const double Lattice = 0.04;

    public static Footprint Of(IEnumerable<ModelPart> railings, double floor)
    {
        var (low, high) = (floor + Heights.Knee, floor + HighestRail);
        HashSet<(Vec2 From, Vec2 To)> lines = [];
        foreach (
            var (from, to) in railings
                .Where(part => part.Spans(low, high))
                .SelectMany(part => part.Solid.Meshes)
                .SelectMany(mesh => mesh.Edges)
        )
        {
            var upright = new Segment(new Vec2(0, from.Z), new Vec2(1, to.Z));
            if (Interval.Inside(upright, new Box(0, low, 1, high)) is not { } shares)
                continue;

            Segment part = new Segment(from.Plan, to.Plan).Part(shares);
            var (start, end) = (Snapped(part.A), Snapped(part.B));
            if (start != end && !lines.Contains((end, start)))
                lines.Add((start, end));
        }

        return Footprint.OfLines(lines.Select(line => new[] { line.From, line.To }), Lattice);
    }

    private static Vec2 Snapped(Vec2 point) =>
        new Vec2(Math.Round(point.X / Lattice), Math.Round(point.Y / Lattice)) * Lattice;
}
