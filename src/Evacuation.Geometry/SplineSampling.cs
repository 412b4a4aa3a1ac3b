namespace Evacuation.Geometry;

/// <summary>How densely a span of a spline is sampled: the more it turns, the more samples it gets.</summary>
internal static class SplineSampling
{
    /// <summary>With these, a curved wall of 20 m radius is met within 3 cm.</summary>
    private const int SamplesPerBatch = 8;

    /// <summary>A span gets a batch of samples for each turn of this many radians.</summary>
    private const double TurnPerBatch = Math.PI / 4;

    private const int MostBatches = 4;

    /// <param name="turn">How far the span turns in all, in radians.</param>
    public static int Count(double turn)
    {
        int batches = turn > 0 ? (int)Math.Min(MostBatches, Math.Ceiling(turn / TurnPerBatch)) : 1;
        return SamplesPerBatch * batches;
    }

    /// <summary>The angle between two directions, in radians.</summary>
    public static double Turn(Vec3 from, Vec3 to)
    {
        double chord = (to.Unit - from.Unit).Length;
        return 2 * Math.Asin(Math.Min(1, chord / 2));
    }
}
