using static Evacuation.Tests.IfcRecords;
using static Evacuation.Tests.StepToken;

namespace Evacuation.Ifc.Tests;

internal static class CurveCases
{
    private const double Quarter = Math.PI / 2;

    /// <summary>The north-east quarter of a disc of radius 2.</summary>
    public static Extent Sector { get; } = new(0, 0, 2, 2, Math.PI) { IsCurved = true };

    /// <summary>Closes a curve from (2, 0) to (0, 2) through the origin, and extrudes it.</summary>
    public static StepRecord Closed(StepRecord curve, bool isForwards = true) =>
        Extruded(Within(Composite(Segment(curve, isForwards), Segment(Polyline(0, 2, 0, 0, 2, 0)))));

    public static StepRecord Arc(object from, object to, bool isForwards = true) =>
        Trimmed(Circle(2), from, to, isForwards);

    public static IEnumerable<SectionCase> All()
    {
        var triangle = new Extent(0, 0, 2, 2, Area: 2);
        yield return new("polyline", Extruded(Within(Ring(0, 0, 2, 0, 0, 2))), triangle);
        yield return new("clockwise polyline, left open", Extruded(Within(Polyline(0, 0, 0, 2, 2, 0))), triangle);

        var line = new StepRecord("IFCLINE", Point(3, -1), new StepRecord("IFCVECTOR", Direction(-1, 1), Math.Sqrt(2)));
        yield return new("line between parameters", Closed(Trimmed(line, Parameter(1), Parameter(3))), triangle);
        yield return new("line between points", Closed(Trimmed(line, Point(2, 0), Point(0, 2))), triangle);
        yield return new(
            "line from a point to a parameter",
            Closed(Trimmed(line, Point(2, 0), Parameter(3))),
            triangle
        );

        StepRecord bent = Trimmed(Polyline(2, -5, 2, 0, 2, 2, 0, 2, -5, 2), Point(2, 0), Point(0, 2));
        yield return new("polyline between points", Closed(bent), new(0, 0, 2, 2));

        var disc = new Extent(-2, -2, 2, 2, 4 * Math.PI) { IsCurved = true };
        var ellipse = new StepRecord("IFCELLIPSE", FlatAxes(), 2.0, 1.0);
        yield return new("circle", Extruded(Within(Circle(2))), disc);
        yield return new("ellipse", Extruded(Within(ellipse)), disc with { South = -1, North = 1, Area = Math.Tau });

        // The segment of a unit circle over a quarter turn, stretched to twice its width.
        StepRecord cap = Trimmed(ellipse, Point(Math.Sqrt(2), Math.Sqrt(0.5)), Point(-Math.Sqrt(2), Math.Sqrt(0.5)));
        var capExtent = new Extent(-Math.Sqrt(2), Math.Sqrt(0.5), Math.Sqrt(2), 1, Quarter - 1) { IsCurved = true };
        yield return new("ellipse between points", Extruded(Within(cap)), capExtent);

        foreach (SectionCase other in Arcs().Concat(Indexed()).Concat(Splines()))
            yield return other;
    }

    private static IEnumerable<SectionCase> Arcs()
    {
        yield return new("arc in radians", Closed(Arc(Parameter(0), Parameter(Quarter))), Sector);
        yield return new("arc in undeclared degrees", Closed(Arc(Parameter(0), Parameter(90))), Sector);
        yield return new("arc between points", Closed(Arc(Point(2, 0), Point(0, 2))), Sector);
        yield return new("arc from a parameter to a point", Closed(Arc(Parameter(0), Point(0, 2))), Sector);
        yield return new("reversed arc", Closed(Arc(Parameter(Quarter), Parameter(0), false), false), Sector);

        object[] start = [Parameter(1), Point(2, 0)];
        object[] end = [Point(0, 2), Parameter(2)];
        yield return new("arc whose points overrule its parameters", Closed(Arc(start, end)), Sector);

        Extent rest = Sector with { West = -2, South = -2, Area = 3 * Math.PI };
        yield return new("arc the long way round", Closed(Arc(Parameter(0), Parameter(Quarter), false)), rest);

        var turned = new StepRecord(
            "IFCCIRCLE",
            new StepRecord("IFCAXIS2PLACEMENT2D", Point(0, 0), Direction(0, 1)),
            2.0
        );
        yield return new(
            "arc of a turned circle",
            Closed(Trimmed(turned, Parameter(3 * Quarter), Parameter(0))),
            Sector
        );
    }

    private static IEnumerable<SectionCase> Indexed()
    {
        double[][] corners =
        [
            [2, 0],
            [Math.Sqrt(2), Math.Sqrt(2)],
            [0, 2],
            [0, 0],
        ];
        var kite = new Extent(0, 0, 2, 2, 2 * Math.Sqrt(2));
        yield return new("indexed points", Curve(null), kite);
        yield return new("indexed arc", Curve([Arc(1, 2, 3), Line(3, 4, 1)]), Sector);
        yield return new("clockwise indexed arc", Curve([Arc(3, 2, 1), Line(1, 4, 3)]), Sector);

        StepRecord Curve(StepTyped[]? segments)
        {
            var points = new StepRecord("IFCCARTESIANPOINTLIST2D", [corners.ToList()]);
            return Extruded(Within(new StepRecord("IFCINDEXEDPOLYCURVE", points, segments, false)));
        }

        static StepTyped Arc(params int[] indexes) => new("IFCARCINDEX", indexes);

        static StepTyped Line(params int[] indexes) => new("IFCLINEINDEX", indexes);
    }

    private static IEnumerable<SectionCase> Splines()
    {
        StepRecord[] controls = [Point(2, 0), Point(2, 2), Point(0, 2)];
        StepToken? any = Word("UNSPECIFIED");
        object?[] values = [2, controls, any, false, false, new[] { 3, 3 }, new[] { 0.0, 1.0 }, any];

        // A parabola takes two thirds of the triangle of its control points.
        Extent parabolic = Sector with { Area = 2 + (2 * 2 / 3.0) };
        yield return new("spline", Closed(new("IFCBSPLINECURVEWITHKNOTS", values)), parabolic);

        double[] weights = [1, Math.Sqrt(0.5), 1];
        yield return new(
            "rational spline",
            Closed(new("IFCRATIONALBSPLINECURVEWITHKNOTS", [.. values, weights])),
            Sector
        );
    }
}
