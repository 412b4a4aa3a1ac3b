using static Evacuation.Tests.IfcRecords;
using static Evacuation.Tests.StepToken;

namespace Evacuation.Ifc.Tests;

internal static class ProfileCases
{
    public static IEnumerable<SectionCase> All()
    {
        // Tubes and steel sections count as their whole outlines.
        var wide = new Extent(-2, -1, 2, 1);
        yield return Parametric("RECTANGLE", wide, 4, 2);
        yield return Parametric("ROUNDEDRECTANGLE", wide, 4, 2, 0.1);
        yield return Parametric("RECTANGLEHOLLOW", wide, 4, 2, 0.1);
        yield return Parametric("ISHAPE", wide, 4, 2, 0.1, 0.1);
        yield return Parametric("ASYMMETRICISHAPE", wide, 4, 2, 0.1, 0.1, 0.1, 3);
        yield return Parametric("LSHAPE", wide, 2, 4, 0.1);
        yield return Parametric("TSHAPE", wide, 2, 4, 0.1, 0.1);
        yield return Parametric("USHAPE", wide, 2, 4, 0.1, 0.1);
        yield return Parametric("CSHAPE", wide, 2, 4, 0.1, 0.3);
        yield return Parametric("ZSHAPE", wide, 2, 2, 0.1, 0.1);
        yield return Parametric("TRAPEZIUM", wide with { Area = 5 }, 4, 1, 2, 0.5);

        var disc = new Extent(-1, -1, 1, 1, Math.PI) { IsCurved = true };
        yield return Parametric("CIRCLE", disc, 1);
        yield return Parametric("CIRCLEHOLLOW", disc, 1, 0.1);
        yield return Parametric("ELLIPSE", wide with { Area = Math.Tau, IsCurved = true }, 2, 1);

        var turned = new StepRecord("IFCAXIS2PLACEMENT2D", Point(10, 20), Direction(0, 1));
        yield return Of("turned profile", Profile("IFCRECTANGLEPROFILEDEF", turned, 4.0, 2.0), new(9, 18, 11, 22));

        StepRecord[] voids = [Ring(1, 1, 2, 1, 2, 2, 1, 2), Ring(3, 1, 3, 2, 4, 1)];
        StepRecord holed = Profile("IFCARBITRARYPROFILEDEFWITHVOIDS", Ring(0, 0, 5, 0, 5, 3, 0, 3), voids);
        yield return Of("profile with voids", holed, new(0, 0, 5, 3, Area: 13.5));

        StepRecord open = Profile("IFCARBITRARYOPENPROFILEDEF", Polyline(0, 0, 4, 0));
        yield return Of("open profile", open, new(-0.01, -0.01, 4.01, 0.01));

        StepRecord straight = Profile("IFCCENTERLINEPROFILEDEF", Polyline(0, 0, 4, 0), 1.0);
        StepRecord bent = Profile("IFCCENTERLINEPROFILEDEF", Polyline(0, 0, 4, 0, 4, 3), 1.0);
        yield return Of("centre line", straight, new(0, -0.5, 4, 0.5));
        yield return Of("centre line round a corner", bent, new(0, -0.5, 4.5, 3, Area: 7));

        StepRecord[] cross = [Rectangle(4, 1), Rectangle(1, 4)];
        yield return Of(
            "composite profile",
            Profile("IFCCOMPOSITEPROFILEDEF", cross, null),
            new(-2, -2, 2, 2, Area: 7)
        );

        StepRecord parent = Rectangle(2, 1, x: 3);
        yield return Of("mirrored profile", Profile("IFCMIRROREDPROFILEDEF", parent, Derived), new(-4, -0.5, -2, 0.5));

        const string Operator = "IFCCARTESIANTRANSFORMATIONOPERATOR2D";
        var stretch = new StepRecord(Operator + "NONUNIFORM", null, null, Point(1, 0), 2.0, 4.0);
        var turnByY = new StepRecord(Operator, null, Direction(-1, 0), Point(0, 0), null);
        yield return Of("derived profile", Profile("IFCDERIVEDPROFILEDEF", parent, stretch), new(5, -2, 9, 2));
        yield return Of(
            "profile turned by its Y",
            Profile("IFCDERIVEDPROFILEDEF", parent, turnByY),
            new(-0.5, 2, 0.5, 4)
        );
    }

    private static SectionCase Of(string name, StepRecord profile, Extent section) =>
        new(name, Extruded(profile), section);

    private static SectionCase Parametric(string kind, Extent section, params double[] sizes) =>
        Of($"{kind} profile", Profile($"IFC{kind}PROFILEDEF", [null, .. sizes.Cast<object>()]), section);
}
