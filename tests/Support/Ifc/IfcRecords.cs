namespace Evacuation.Tests;

/// <summary>The records that most geometry is made of. Their lengths are in the file's unit.</summary>
internal static class IfcRecords
{
    public static StepRecord Point(params double[] coordinates) => new("IFCCARTESIANPOINT", coordinates);

    public static StepRecord Direction(params double[] ratios) => new("IFCDIRECTION", ratios);

    public static StepRecord Axes(double x = 0, double y = 0, double z = 0) => Axes(Point(x, y, z));

    public static StepRecord Axes(StepRecord origin, StepRecord? axisZ = null, StepRecord? axisX = null) =>
        new("IFCAXIS2PLACEMENT3D", origin, axisZ, axisX);

    public static StepRecord FlatAxes(double x = 0, double y = 0) => new("IFCAXIS2PLACEMENT2D", Point(x, y), null);

    /// <summary>A record whose first attribute is a list, and which has no other.</summary>
    public static StepRecord Holding(string type, params IEnumerable<StepRecord> items) => new(type, items.ToList());

    public static StepRecord Profile(string type, params object?[] values) =>
        new(type, [StepToken.Word("AREA"), null, .. values]);

    /// <summary>A representation map, put in place by an operator.</summary>
    public static StepRecord Mapped(StepRecord representation, StepRecord? target = null, StepRecord? origin = null) =>
        new(
            "IFCMAPPEDITEM",
            new StepRecord("IFCREPRESENTATIONMAP", origin ?? Axes(), representation),
            target ?? new StepRecord("IFCCARTESIANTRANSFORMATIONOPERATOR3D", null, null, Point(0, 0, 0), null, null)
        );
}
