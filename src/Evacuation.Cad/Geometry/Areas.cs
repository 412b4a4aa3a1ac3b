using Clipper2Lib;
using NetTopologySuite.Algorithm;
using NetTopologySuite.Geometries;

namespace Evacuation.Cad.Geometry;

/// <summary>Offsetting, clipping and hulls, in metres. Clipper works on whole tenths of a millimetre, scaled only here.</summary>
internal static class Areas
{
    private const double StepsPerMetre = 1e4;

    /// <summary>The outline of a line of some width, with square ends and mitred corners.</summary>
    public static IEnumerable<Vec2[]> Widen(Vec2[] points, bool closed, double width) =>
        Clipper
            .InflatePaths(
                [ToPath(points)],
                width / 2 * StepsPerMetre,
                JoinType.Miter,
                closed ? EndType.Joined : EndType.Butt
            )
            .Select(ToRing);

    /// <summary>What is left of an area once a strip round each line is taken out: per piece its outer ring, then its holes.</summary>
    public static List<List<Vec2[]>> WithoutLines(IEnumerable<Vec2[]> area, IEnumerable<Segment> lines, double margin)
    {
        var clipper = new Clipper64 { PreserveCollinear = false };

        // Parts that only touch may be a rounding apart, so each grows by a millimetre to make them one.
        clipper.AddSubject(
            Clipper.InflatePaths([.. area.Select(ToPath)], 0.001 * StepsPerMetre, JoinType.Miter, EndType.Polygon)
        );
        foreach (Segment line in lines)
        {
            var axis = new Axis(line);
            double end = line.Length + margin;
            clipper.AddClip(
                ToPath([
                    axis.World(-margin, -margin),
                    axis.World(end, -margin),
                    axis.World(end, margin),
                    axis.World(-margin, margin),
                ])
            );
        }

        var tree = new PolyTree64();
        clipper.Execute(ClipType.Difference, FillRule.NonZero, tree);
        var pieces = new List<List<Vec2[]>>();
        AddPieces(tree, pieces);
        return pieces;
    }

    public static (Segment Length, double Width) NarrowestRectangle(IEnumerable<Segment> lines) =>
        NarrowestRectangle(lines.SelectMany(line => new[] { line.A, line.B }));

    /// <summary>The long middle line and the width of the narrowest rectangle round some points.</summary>
    public static (Segment Length, double Width) NarrowestRectangle(IEnumerable<Vec2> points)
    {
        Vec2[] all = [.. points];
        Vec2 origin = all[0];
        var hull = new ConvexHull(
            [.. all.Select(point => new Coordinate(point.X - origin.X, point.Y - origin.Y))],
            GeometryFactory.Floating
        ).GetConvexHull();
        Vec2[] corners = [.. hull.Coordinates.Select(corner => origin + new Vec2(corner.X, corner.Y))];
        (Segment Length, double Width) best = (
            new Segment(origin, origin),
            corners.Length > 1 ? double.PositiveInfinity : 0
        );
        foreach (Segment side in Segment.Along(corners, closed: false))
        {
            var axis = new Axis(side);
            Box box = Box.Of(corners.Select(axis.Local));
            if (box.Height < best.Width)
            {
                best = (
                    new Segment(axis.World(box.MinX, box.Middle.Y), axis.World(box.MaxX, box.Middle.Y)),
                    box.Height
                );
            }
        }

        return best;
    }

    private static void AddPieces(PolyPath64 parent, List<List<Vec2[]>> pieces)
    {
        for (int i = 0; i < parent.Count; i++)
        {
            List<Vec2[]> piece = [ToRing(parent[i].Polygon!)];
            pieces.Add(piece);
            for (int hole = 0; hole < parent[i].Count; hole++)
            {
                piece.Add(ToRing(parent[i][hole].Polygon!));
                AddPieces(parent[i][hole], pieces);
            }
        }
    }

    private static Path64 ToPath(Vec2[] points) =>
        [.. points.Select(point => new Point64(point.X * StepsPerMetre, point.Y * StepsPerMetre))];

    private static Vec2[] ToRing(Path64 path) => [.. path.Select(point => new Vec2(point.X, point.Y) / StepsPerMetre)];
}
