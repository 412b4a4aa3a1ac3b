using static Evacuation.Tests.IfcRecords;
using static Evacuation.Tests.StepToken;

namespace Evacuation.Ifc.Tests;

/// <summary>Short ways to write the curves, profiles and solids that the cases are made of.</summary>
internal static class Items
{
    /// <summary>A box's faces, wound outwards, as indexes into <see cref="BoxCorners"/>. The lid is last.</summary>
    public static int[][] BoxFaces =>
        [
            [4, 3, 2, 1],
            [1, 2, 6, 5],
            [2, 3, 7, 6],
            [3, 4, 8, 7],
            [4, 1, 5, 8],
            [5, 6, 7, 8],
        ];

    /// <summary>Of a box that is 2 wide, 3 deep and 2 high.</summary>
    public static double[][] BoxCorners(double x = 0) =>
        [
            .. from z in new[] { 0.0, 2.0 }
            from corner in Outlines.Box(x, 0, x + 2, 3)
            select new[] { corner.X, corner.Y, z },
        ];

    public static StepRecord Polyline(params double[] xy) => Holding("IFCPOLYLINE", xy.Chunk(2).Select(Point));

    public static StepRecord Ring(params double[] xy) => Polyline([.. xy, xy[0], xy[1]]);

    public static StepRecord Circle(double radius) => new("IFCCIRCLE", FlatAxes(), radius);

    public static StepTyped Parameter(double value) => new("IFCPARAMETERVALUE", value);

    public static StepRecord Trimmed(StepRecord basis, object from, object to, bool isForwards = true) =>
        new("IFCTRIMMEDCURVE", basis, Listed(from), Listed(to), isForwards, Word("UNSPECIFIED"));

    public static StepRecord Segment(object curve, bool isForwards = true) =>
        new("IFCCOMPOSITECURVESEGMENT", Word("CONTINUOUS"), isForwards, curve);

    public static StepRecord Composite(params StepRecord[] segments) => new("IFCCOMPOSITECURVE", segments, false);

    public static StepRecord Within(object curve) => Profile("IFCARBITRARYCLOSEDPROFILEDEF", curve);

    public static StepRecord Rectangle(double width, double depth, double x = 0, double y = 0) =>
        Profile("IFCRECTANGLEPROFILEDEF", FlatAxes(x, y), width, depth);

    public static StepRecord Extruded(
        object profile,
        double depth = 2,
        StepRecord? axes = null,
        StepRecord? direction = null
    ) => new("IFCEXTRUDEDAREASOLID", profile, axes, direction ?? Direction(0, 0, 1), depth);

    public static StepRecord Block(double width, double depth, double height, StepRecord? corner = null) =>
        new("IFCBLOCK", corner ?? Axes(), width, depth, height);

    public static StepRecord Boolean(string operation, object first, object second) =>
        new("IFCBOOLEANRESULT", Word(operation), first, second);

    public static StepRecord Clipped(object whole, object taken) =>
        new("IFCBOOLEANCLIPPINGRESULT", Word("DIFFERENCE"), whole, taken);

    public static StepRecord Plane(StepRecord point, StepRecord normal) => new("IFCPLANE", Axes(point, normal));

    public static StepRecord Level(double height) => Plane(Point(0, 0, height), Direction(0, 0, 1));

    /// <summary>With agreement it lies behind the plane, and without it in front.</summary>
    public static StepRecord Half(StepRecord plane, bool agrees) => new("IFCHALFSPACESOLID", plane, agrees);

    public static StepRecord BoundedHalf(StepRecord plane, bool agrees, StepRecord axes, StepRecord outline) =>
        new("IFCPOLYGONALBOUNDEDHALFSPACE", plane, agrees, axes, outline);

    public static StepRecord Shape(params object[] items) => SketchProject.Shape("Body", "SolidModel", items);

    public static StepRecord Bounded(params StepRecord[] loops) => Holding("IFCFACE", loops.Select(Bound));

    public static StepRecord Bound(StepRecord loop) => new("IFCFACEBOUND", loop, true);

    public static StepRecord Loop(double[][] corners, int[] indexes) =>
        Holding("IFCPOLYLOOP", indexes.Select(index => Point(corners[index - 1])));

    public static StepRecord[] Faces(IEnumerable<int[]> faces, double x = 0) =>
        [.. faces.Select(face => Bounded(Loop(BoxCorners(x), face)))];

    public static StepRecord Brep(params StepRecord[] faces) => new("IFCFACETEDBREP", Holding("IFCCLOSEDSHELL", faces));

    public static StepRecord PointList(IEnumerable<double[]> points) => new("IFCCARTESIANPOINTLIST3D", points);

    /// <summary>Each face of four corners is split in two.</summary>
    public static StepRecord Triangles(IEnumerable<double[]> points, IEnumerable<int[]> faces, object? indexes = null)
    {
        IEnumerable<int[]> halves = faces.SelectMany(face => new[] { face[..3], [face[0], face[2], face[3]] });
        return new StepRecord("IFCTRIANGULATEDFACESET", PointList(points), null, null, halves, indexes);
    }

    private static object[] Listed(object value) => value as object[] ?? [value];
}
