using static Evacuation.Tests.IfcRecords;

namespace Evacuation.Ifc.Tests;

internal static class SweepCases
{
    public static IEnumerable<SectionCase> All()
    {
        StepRecord square = Rectangle(2, 2);
        yield return new("placed extrusion", Extruded(square, 1, Axes(5, 6, 0.5)), new(4, 5, 6, 7));
        yield return new(
            "slanted extrusion",
            Extruded(square, 5, direction: Direction(3, 0, 4)),
            new(-0.25, -1, 1.75, 1)
        );
        yield return new("downward extrusion", Extruded(square, 3, Axes(z: 3), Direction(0, 0, -1)), new(-1, -1, 1, 1));

        // The profile's X runs north and its Y up, so the gable is half as wide half-way up.
        StepRecord eastwards = Axes(Point(1, 0, 0), Direction(1, 0, 0), Direction(0, 1, 0));
        StepRecord gable = Within(Ring(0, 0, 4, 0, 2, 2));
        StepRecord trough = Within(Ring(0, 0, 4, 0, 4, 2, 3, 2, 3, 0.5, 1, 0.5, 1, 2, 0, 2));
        yield return new("horizontal extrusion", Extruded(gable, 5, eastwards), new(1, 1, 6, 3));
        yield return new(
            "horizontal extrusion in two pieces",
            Extruded(trough, 5, eastwards),
            new(1, 0, 6, 4, Area: 10)
        );

        var tapered = new StepRecord("IFCEXTRUDEDAREASOLIDTAPERED", [.. Extruded(square).Values, Rectangle(4, 4)]);
        yield return new("tapered extrusion, at its widest", tapered, new(-2, -2, 2, 2));

        var cylinder = new StepRecord("IFCRIGHTCIRCULARCYLINDER", Axes(5), 2.0, 1.0);
        yield return new("block", Block(2, 3, 4, Axes(1, 1)), new(1, 1, 3, 4));
        yield return new("cylinder", cylinder, new(4, -1, 6, 1, Math.PI) { IsCurved = true });

        var arc = new Extent(0, 0, 2, 2, 3 * Math.PI / 4) { IsCurved = true };
        var ring = new Extent(-2, -2, 2, 2, 3 * Math.PI) { IsCurved = true };
        yield return new("quarter revolution", Revolved(Math.PI / 2), arc);
        yield return new("revolution in undeclared degrees", Revolved(90), arc);
        yield return new("whole revolution", Revolved(Math.Tau), ring);

        foreach (SectionCase other in AlongPaths())
            yield return other;
    }

    /// <summary>An upright rectangle from 1 to 2 east of the Z axis, turned about that.</summary>
    public static StepRecord Revolved(double angle) =>
        new(
            "IFCREVOLVEDAREASOLID",
            Rectangle(1, 2, x: 1.5, y: 1),
            Axes(Point(0, 0, 0), Direction(0, -1, 0), Direction(1, 0, 0)),
            new StepRecord("IFCAXIS1PLACEMENT", Point(0, 0, 0), Direction(0, 1, 0)),
            angle
        );

    private static IEnumerable<SectionCase> AlongPaths()
    {
        const string OnSurface = "IFCSURFACECURVESWEPTAREASOLID";
        const string Fixed = "IFCFIXEDREFERENCESWEPTAREASOLID";
        StepRecord straight = Polyline(0, 0, 4, 0);
        StepRecord bent = Polyline(0, 0, 4, 0, 4, 3);
        var elbow = new Extent(0, -0.5, 4.5, 3, Area: 7);

        // The profile's X points up, and its Y to the right of the path.
        StepRecord toTheRight = Rectangle(2, 1, x: 1, y: 0.5);
        StepRecord astride = Rectangle(2, 1, x: 1);
        yield return new("sweep on a plane", Swept(OnSurface, toTheRight, straight, Level(0)), new(0, -1, 4, 0));
        yield return new("sweep round a corner", Swept(Fixed, astride, bent, Direction(0, 0, 1)), elbow);

        StepRecord round = Swept(Fixed, astride, Ring(0, 0, 4, 0, 4, 3, 0, 3), Direction(0, 0, 1));
        yield return new("sweep along a closed path", round, new(-0.5, -0.5, 4.5, 3.5, Area: 14));

        StepRecord raised = Holding("IFCPOLYLINE", Point(0, 0, 1), Point(4, 0, 1), Point(4, 3, 1));
        StepRecord upright = Holding("IFCPOLYLINE", Point(3, 0, 0), Point(3, 0, 2));
        yield return new("upright pipe", new("IFCSWEPTDISKSOLID", upright, 0.5), new(2.5, -0.5, 3.5, 0.5));
        yield return new("pipe round a corner", new("IFCSWEPTDISKSOLIDPOLYGONAL", raised, 0.5), elbow);

        static StepRecord Swept(string type, StepRecord profile, StepRecord path, StepRecord guide) =>
            new(type, profile, Axes(), path, null, null, guide);
    }
}
