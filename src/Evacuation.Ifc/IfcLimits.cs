namespace Evacuation.Ifc;

/// <summary>They stop runaway input. docs/limits.md states them.</summary>
internal static class IfcLimits
{
    /// <summary>Of a model once it is unpacked.</summary>
    public const long MostGigabytes = 1;

    /// <summary>For placements, items, curves and profiles within others of their kind.</summary>
    public const int DeepestNesting = 64;

    /// <summary>The corners of all solids, with every mapped item opened.</summary>
    public const long MostPoints = 40_000_000;

    /// <summary>The corners of one curve.</summary>
    public const int MostCurvePoints = 100_000;

    /// <summary>Reference levels count too.</summary>
    public const int MostStoreys = 1000;

    public const double LargestNumber = 1e15;

    /// <summary>In metres from the model's origin. An element that reaches further cannot be read.</summary>
    public const double FarthestPoint = 50_000;
}
