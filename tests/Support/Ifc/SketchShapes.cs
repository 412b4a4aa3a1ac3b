using static Evacuation.Tests.IfcRecords;

namespace Evacuation.Tests;

/// <summary>Turns the frames and prisms of a sketch into records, in its unit and as its schema has them.</summary>
internal sealed class SketchShapes(ModelSketch sketch)
{
    private const int LengthDecimals = 6;

    public string RepresentationType => sketch.IsTriangulated ? "Tessellation" : "SweptSolid";

    public double Length(double metres) => Math.Round(metres / sketch.MetresPerUnit, LengthDecimals);

    public StepRecord Placement(Transform frame)
    {
        StepRecord origin = Point(Coordinates(frame.Origin));
        bool isTurned = frame.AxisX != Vec3.UnitX || frame.AxisZ != Vec3.UnitZ;
        return isTurned ? Axes(origin, Along(frame.AxisZ), Along(frame.AxisX)) : Axes(origin);
    }

    public IEnumerable<StepRecord> Items(SketchPrism prism) =>
        prism.Pieces().Select(rings => sketch.IsTriangulated ? Triangles(prism, rings) : Extrusion(prism, rings));

    private static StepRecord Along(Vec3 axis) => Direction(axis.X, axis.Y, axis.Z);

    private double[] Coordinates(Vec3 point) => [Length(point.X), Length(point.Y), Length(point.Z)];

    private double[] Coordinates(Vec2 point) => [Length(point.X), Length(point.Y)];

    private StepRecord Extrusion(SketchPrism prism, Vec2[][] rings) =>
        new("IFCEXTRUDEDAREASOLID", ProfileOf(rings), Placement(prism.Frame), Along(Vec3.UnitZ), Length(prism.Depth));

    private StepRecord ProfileOf(Vec2[][] rings)
    {
        if (rings is [var outer, _, ..])
            return Profile("IFCARBITRARYPROFILEDEFWITHVOIDS", Curve(outer), rings.Skip(1).Select(Curve));
        if (rings[0] is not [var low, _, var high, _] || !IsBox(low, high))
            return Profile("IFCARBITRARYCLOSEDPROFILEDEF", Curve(rings[0]));

        double[] middle = Coordinates(low.Towards(high, 0.5));
        double[] size = Coordinates(high - low);
        return Profile("IFCRECTANGLEPROFILEDEF", FlatAxes(middle[0], middle[1]), size[0], size[1]);

        bool IsBox(Vec2 from, Vec2 to) =>
            from.X < to.X && rings[0].SequenceEqual(Outlines.Box(from.X, from.Y, to.X, to.Y));
    }

    private StepRecord Curve(Vec2[] ring)
    {
        if (sketch.Schema == SketchSchema.Ifc2X3)
            return Holding("IFCPOLYLINE", ring.Append(ring[0]).Select(corner => Point(Coordinates(corner))));

        StepRecord points = PointList("IFCCARTESIANPOINTLIST2D", ring.Select(Coordinates));
        var round = new StepTyped("IFCLINEINDEX", Enumerable.Range(1, ring.Length).Append(1));
        return new StepRecord("IFCINDEXEDPOLYCURVE", points, new[] { round }, false);
    }

    /// <summary>A closed mesh whose faces all wind outwards.</summary>
    private StepRecord Triangles(SketchPrism prism, Vec2[][] rings)
    {
        List<Vec2> flat = [.. rings.SelectMany(ring => ring).Distinct()];
        List<int[]> faces = [];
        foreach (Vec2[] triangle in EdgeTriangulation.Of(rings))
        {
            faces.Add([.. Enumerable.Reverse(triangle).Select(Near)]);
            faces.Add([.. triangle.Select(Far)]);
        }

        foreach (var (from, to) in rings.SelectMany(EdgeTriangulation.EdgesOf))
        {
            faces.Add([Near(from), Near(to), Far(to)]);
            faces.Add([Near(from), Far(to), Far(from)]);
        }

        StepRecord points = PointList("IFCCARTESIANPOINTLIST3D", [.. CornersAt(0), .. CornersAt(prism.Depth)]);
        return new StepRecord("IFCTRIANGULATEDFACESET", points, null, true, faces, null);

        int Near(Vec2 corner) => flat.IndexOf(corner) + 1;

        int Far(Vec2 corner) => Near(corner) + flat.Count;

        IEnumerable<double[]> CornersAt(double depth) =>
            flat.Select(corner => Coordinates(prism.Frame.Point(Vec3.From(corner, depth))));
    }

    /// <summary>IFC4X3 added a list of tags.</summary>
    private StepRecord PointList(string type, IEnumerable<double[]> points) =>
        sketch.Schema == SketchSchema.Ifc4X3 ? new StepRecord(type, points, null) : new StepRecord(type, points);
}
