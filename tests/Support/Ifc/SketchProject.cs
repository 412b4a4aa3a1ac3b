using static Evacuation.Tests.StepToken;

namespace Evacuation.Tests;

/// <summary>The records that every model has before its first product: owner, contexts and units.</summary>
internal static class SketchProject
{
    private const double Precision = 1e-5;
    private const int Dimensions = 3;

    public static StepRecord ModelContext { get; } =
        new("IFCGEOMETRICREPRESENTATIONCONTEXT", null, "Model", Dimensions, Precision, IfcRecords.Axes(), null);

    public static StepRecord BodyContext { get; } =
        new(
            "IFCGEOMETRICREPRESENTATIONSUBCONTEXT",
            ["Body", "Model", Derived, Derived, Derived, Derived, ModelContext, null, Word("MODEL_VIEW"), null]
        );

    /// <summary>IFC2X3 wants one for everything that has a GlobalId.</summary>
    public static StepRecord OwnerHistory()
    {
        var person = new StepRecord("IFCPERSON", null, "Sketch", null, null, null, null, null, null);
        var authors = new StepRecord("IFCORGANIZATION", null, "Evacuation.Cad", null, null, null);
        var user = new StepRecord("IFCPERSONANDORGANIZATION", person, authors, null);
        var program = new StepRecord("IFCAPPLICATION", authors, "1", "ModelSketch", "ModelSketch");
        return new StepRecord("IFCOWNERHISTORY", user, program, null, Word("NOCHANGE"), null, null, null, 0);
    }

    public static StepRecord Shape(string identifier, string type, params IEnumerable<object> items) =>
        new("IFCSHAPEREPRESENTATION", BodyContext, identifier, type, items);

    public static StepRecord Units(ModelSketch sketch)
    {
        StepRecord length = SiUnit("LENGTHUNIT", "METRE", sketch.Unit == SketchUnit.Millimetre ? "MILLI" : null);
        if (sketch.Unit == SketchUnit.Foot)
            length = Converted(length, "FOOT", new StepTyped("IFCLENGTHMEASURE", sketch.MetresPerUnit), lengths: 1);

        StepRecord angle = SiUnit("PLANEANGLEUNIT", "RADIAN");
        if (sketch.IsInDegrees)
            angle = Converted(angle, "DEGREE", new StepTyped("IFCPLANEANGLEMEASURE", double.DegreesToRadians(1)), 0);
        return IfcRecords.Holding("IFCUNITASSIGNMENT", length, SiUnit("AREAUNIT", "SQUARE_METRE"), angle);
    }

    private static StepRecord SiUnit(string type, string name, string? prefix = null) =>
        new("IFCSIUNIT", Derived, Word(type), Word(prefix), Word(name));

    private static StepRecord Converted(StepRecord basis, string name, StepTyped factor, int lengths)
    {
        var exponents = new StepRecord("IFCDIMENSIONALEXPONENTS", lengths, 0, 0, 0, 0, 0, 0);
        var size = new StepRecord("IFCMEASUREWITHUNIT", factor, basis);
        return new StepRecord("IFCCONVERSIONBASEDUNIT", exponents, basis.Values[1], name, size);
    }
}
