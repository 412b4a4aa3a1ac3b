using NetTopologySuite.Algorithm;
using NetTopologySuite.Geometries;

namespace Evacuation.Cad.Geometry;

/// <summary>A rectangle at any angle.</summary>
/// <param name="CentreLine">Its long middle line.</param>
/// <param name="Width">Its size across that line.</param>
internal readonly record struct Strip(Segment CentreLine, double Width)
{
    public double Length => CentreLine.Length;

    public Vec2[] Corners
    {
        get
        {
            var axis = new Axis(CentreLine);
            double half = Width / 2;
            return [axis.World(0, -half), axis.World(Length, -half), axis.World(Length, half), axis.World(0, half)];
        }
    }

    public static Strip NarrowestAround(IEnumerable<Segment> lines) =>
        NarrowestAround([.. lines.SelectMany(line => line.Ends)]);

    public static Strip NarrowestAround(Vec2[] points)
    {
        // Survey coordinates are large, and would leave the hull few digits to work with.
        Vec2 origin = points[0];
        Coordinate[] local = Array.ConvertAll(points, point => (point - origin).ToCoordinate());
        var hull = new ConvexHull(local, Polygons.Factory).GetConvexHull();
        if (hull.NumPoints == 1)
            return new Strip(Segment.OfPoint(origin), 0);

        Coordinate[] side = new MinimumDiameter(hull, isConvex: true).SupportingSegment.Coordinates;
        var axis = new Axis(new Segment(origin + side[0].ToVec2(), origin + side[1].ToVec2()));
        Box box = Box.Of(hull.Coordinates.Select(corner => axis.Local(origin + corner.ToVec2())));
        var centreLine = new Segment(axis.World(box.MinX, box.Middle.Y), axis.World(box.MaxX, box.Middle.Y));
        return new Strip(centreLine, box.Height);
    }
}
