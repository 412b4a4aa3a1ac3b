using static Evacuation.Tests.IfcRecords;

namespace Evacuation.Ifc.Tests;

/// <summary>Solids that are made of others.</summary>
internal static class CombinedCases
{
    public static IEnumerable<SectionCase> All() => [.. Booleans(), .. HalfSpaces(), .. Maps()];

    private static IEnumerable<SectionCase> Booleans()
    {
        StepRecord first = Block(2, 2, 2);
        StepRecord second = Block(2, 2, 2, Axes(1, 1));
        yield return new("union", Boolean("UNION", first, second), new(0, 0, 3, 3, Area: 7));
        yield return new("difference", Boolean("DIFFERENCE", first, second), new(0, 0, 2, 2, Area: 3));
        yield return new("intersection", Boolean("INTERSECTION", first, second), new(1, 1, 2, 2));
        yield return new("CSG solid", new("IFCCSGSOLID", first), new(0, 0, 2, 2));
    }

    private static IEnumerable<SectionCase> HalfSpaces()
    {
        StepRecord wall = Block(4, 2, 3);

        // The plane x + z = 4, which is at x = 3 where it is cut.
        StepRecord slope = Plane(Point(4, 0, 0), Direction(1, 0, 1));
        yield return new("less what is in front of a plane", Clipped(wall, Half(slope, false)), new(0, 0, 3, 2));
        yield return new("less what is behind a plane", Clipped(wall, Half(slope, true)), new(3, 0, 4, 2));
        yield return new(
            "boxed half-space",
            Clipped(wall, new StepRecord("IFCBOXEDHALFSPACE", slope, true)),
            new(3, 0, 4, 2)
        );

        StepRecord strip = Ring(-1, 0, 5, 0, 5, 5, -1, 5);
        StepRecord inFront = BoundedHalf(slope, false, Axes(y: 1.5), strip);
        StepRecord behind = BoundedHalf(slope, true, Axes(y: 1.5), strip);
        yield return new("bounded half-space in front", Clipped(wall, inFront), new(0, 0, 4, 2, Area: 7.5));
        yield return new("bounded half-space behind", Clipped(wall, behind), new(0, 0, 4, 2, Area: 6.5));

        StepRecord astride = Block(4, 2, 3, Axes(-2));
        yield return new("clipped from above", Clipped(astride, Half(Level(2), false)), new(-2, 0, 2, 2));
        yield return new(
            "clipped from below, just at the cut",
            Clipped(astride, Half(Level(1), true)),
            new(-2, 0, 2, 2)
        );

        StepRecord mirror = Operator(Direction(-1, 0, 0), Direction(0, 1, 0));
        yield return new(
            "mirrored half-space",
            Mapped(Shape(Clipped(wall, Half(slope, true))), mirror),
            new(-4, 0, -3, 2)
        );
    }

    private static IEnumerable<SectionCase> Maps()
    {
        StepRecord box = Shape(Block(2, 1, 2, Axes(1, 1)));
        StepRecord turn = Operator(Direction(0, 1, 0), Direction(-1, 0, 0));
        yield return new("mapped", Mapped(box), new(1, 1, 3, 2));
        yield return new("mapped and turned", Mapped(box, turn), new(-2, 1, -1, 3));
        yield return new("mapped from an origin", Mapped(box, turn, Axes(10)), new(-2, 11, -1, 13));
        yield return new("mapped twice", Mapped(Shape(Mapped(box, turn)), turn), new(-3, -2, -1, -1));
        yield return new("mapped and scaled", Mapped(box, Operator(null, null, scale: 2)), new(2, 2, 6, 4));
        yield return new("mirrored in Y", Mapped(box, Operator(null, Direction(0, -1, 0))), new(1, -2, 3, -1));
        yield return new("mirrored in X alone", Mapped(box, Operator(Direction(-1, 0, 0), null)), new(-3, 1, -1, 2));

        // It reaches the cut only if it is stretched upwards too.
        const string NonUniform = "IFCCARTESIANTRANSFORMATIONOPERATOR3DNONUNIFORM";
        var stretch = new StepRecord(NonUniform, null, null, Point(5, 0, 0), 2.0, null, 3.0, 8.0);
        yield return new("mapped and stretched", Mapped(Shape(Block(1, 1, 0.25)), stretch), new(5, 0, 7, 3));
    }

    private static StepRecord Operator(StepRecord? axisX, StepRecord? axisY, double? scale = null) =>
        new("IFCCARTESIANTRANSFORMATIONOPERATOR3D", axisX, axisY, Point(0, 0, 0), scale, null);
}
