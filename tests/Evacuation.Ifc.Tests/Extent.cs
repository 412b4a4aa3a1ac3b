namespace Evacuation.Ifc.Tests;

/// <summary>What a footprint should be: the box round it, and its area if it does not fill that.</summary>
internal sealed record Extent(double West, double South, double East, double North, double? Area = null)
{
    /// <summary>In metres. Footprints are rounded to a tenth of it.</summary>
    private const double StraightTolerance = 0.001;

    /// <summary>In metres: as far as a chord may stray from its arc.</summary>
    private const double CurvedTolerance = 0.005;

    public bool IsCurved { get; init; }

    public void Check(Footprint actual)
    {
        double tolerance = IsCurved ? CurvedTolerance : StraightTolerance;
        double rim = 2 * (East - West + North - South);
        Assert.Equal(Area ?? ((East - West) * (North - South)), actual.Area, tolerance * rim);
        Assert.Equal(West, actual.Min.X, tolerance);
        Assert.Equal(South, actual.Min.Y, tolerance);
        Assert.Equal(East, actual.Max.X, tolerance);
        Assert.Equal(North, actual.Max.Y, tolerance);
    }
}
