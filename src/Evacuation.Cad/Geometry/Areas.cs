using Clipper2Lib;

namespace Evacuation.Cad.Geometry;

/// <summary>
/// Offsetting and clipping, in metres. Clipper works on whole tenths of a millimetre, scaled only here.
/// </summary>
internal static class Areas
{
    private const double StepsPerMetre = 1e4;

    /// <summary>
    /// Parts that only touch may be a rounding apart, so each grows by this, in metres, to make them one.
    /// </summary>
    private const double Weld = 0.001;

    /// <summary>The outline of a line of some width, with square ends and mitred corners.</summary>
    public static Vec2[][] Widen(Vec2[] points, bool closed, double width)
    {
        EndType ends = closed ? EndType.Joined : EndType.Butt;
        Paths64 outline = Clipper.InflatePaths([ToPath(points)], width / 2 * StepsPerMetre, JoinType.Miter, ends);
        return [.. outline.Select(ToRing)];
    }

    /// <summary>
    /// What is left of an area once a strip round each line is taken out: per piece its outer ring, then its holes.
    /// </summary>
    public static List<List<Vec2[]>> WithoutLines(IEnumerable<Vec2[]> area, IEnumerable<Segment> lines, double margin)
    {
        Paths64 parts = [.. area.Select(ToPath)];
        var clipper = new Clipper64 { PreserveCollinear = false };
        clipper.AddSubject(Clipper.InflatePaths(parts, Weld * StepsPerMetre, JoinType.Miter, EndType.Polygon));
        foreach (Segment line in lines)
        {
            var strip = new Box(-margin, -margin, line.Length + margin, margin);
            clipper.AddClip(ToPath(Array.ConvertAll(strip.Corners, new Axis(line).World)));
        }

        var tree = new PolyTree64();
        clipper.Execute(ClipType.Difference, FillRule.NonZero, tree);
        var pieces = new List<List<Vec2[]>>();
        AddPieces(tree, pieces);
        return pieces;
    }

    /// <summary>Whether a point is inside some loops that fill by the even-odd rule.</summary>
    public static bool Contain(IEnumerable<Vec2[]> loops, Vec2 point) =>
        loops.Count(loop => Rings.Contains(loop, point)) % 2 == 1;

    private static void AddPieces(PolyPath64 parent, List<List<Vec2[]>> pieces)
    {
        for (int i = 0; i < parent.Count; i++)
        {
            PolyPath64 outer = parent[i];
            List<Vec2[]> piece = [ToRing(outer.Polygon!)];
            pieces.Add(piece);
            for (int hole = 0; hole < outer.Count; hole++)
            {
                piece.Add(ToRing(outer[hole].Polygon!));
                AddPieces(outer[hole], pieces);
            }
        }
    }

    private static Path64 ToPath(Vec2[] points) =>
        [.. points.Select(point => new Point64(point.X * StepsPerMetre, point.Y * StepsPerMetre))];

    private static Vec2[] ToRing(Path64 path) => [.. path.Select(point => new Vec2(point.X, point.Y) / StepsPerMetre)];
}
