using Evacuation.Ifc;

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

    /// <summary>A solid that is no wider than this is a post, and one line across it will do.</summary>
    private const double WidestPost = 0.1;

    public static Footprint Of(IEnumerable<ModelPart> railings, double floor)
    {
        var (low, high) = (floor + Heights.Knee, floor + HighestRail);
        IEnumerable<Segment> edges =
            from railing in railings
            where railing.Spans(low, high)
            from mesh in railing.Solid.Meshes
            where mesh.High >= low && mesh.Low <= high
            from edge in EdgesOf(mesh, low, high)
            select new Segment(Snapped(edge.A), Snapped(edge.B));

        HashSet<Segment> lines = [];
        foreach (Segment edge in edges)
        {
            if (edge.A != edge.B && !lines.Contains(edge.Reversed))
                lines.Add(edge);
        }

        return Footprint.OfLines(lines.Select(line => line.Ends), Lattice);
    }

    private static IEnumerable<Segment> EdgesOf(Mesh mesh, double low, double high)
    {
        Box box = Box.Of(mesh.Corners.Select(corner => corner.Plan));
        if (box.LongSide <= WidestPost)
        {
            yield return box.Diagonal;
            yield break;
        }

        var band = new Box(0, low, 1, high);
        foreach (var (from, to) in mesh.Edges)
        {
            var fromTheSide = new Segment(new Vec2(0, from.Z), new Vec2(1, to.Z));
            if (Interval.Inside(fromTheSide, band) is { } shares)
                yield return new Segment(from.Plan, to.Plan).Part(shares);
        }
    }

    private static Vec2 Snapped(Vec2 point) =>
        new Vec2(Math.Round(point.X / Lattice), Math.Round(point.Y / Lattice)) * Lattice;
}
