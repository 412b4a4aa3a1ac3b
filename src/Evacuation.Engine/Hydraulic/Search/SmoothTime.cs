using System.Runtime.CompilerServices;

namespace Evacuation.Engine;

/// <summary>
/// A stand-in for a run's time that feels every late exit, and not the latest alone: a high power mean of the times at
/// which people leave. The power is a power of two, so that squares and roots give the same bits on every machine.
/// </summary>
internal sealed class SmoothTime
{
    /// <summary>The last person of an exit counts as if it had run at this share of its capacity until then.</summary>
    private const double LastPersonWeight = 0.5;

    private readonly Streams streams;
    private readonly int squarings;
    private readonly double scale;
    private readonly double[] capacities;
    private readonly double allCapacity;

    // For each exit, the curve that was last measured and what it counted for.
    private readonly CurvePoint[]?[] measured;
    private readonly double[] sums;

    /// <param name="streams">The run.</param>
    /// <param name="network">Its floor.</param>
    /// <param name="squarings">The power is 2 to this.</param>
    public SmoothTime(Streams streams, GateNetwork network, int squarings)
    {
        this.streams = streams;
        this.squarings = squarings;
        scale = streams.Time;
        capacities = Array.ConvertAll(streams.Exits, exit => network.Model.Gates[network.Ports[exit].Gate].Capacity);
        allCapacity = capacities.Sum();
        measured = new CurvePoint[]?[capacities.Length];
        sums = new double[capacities.Length];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Measure()
    {
        double sum = 0;
        for (int i = 0; i < sums.Length; i++)
        {
            CurvePoint[] curve = streams[streams.Exits[i]].Passed;
            if (curve != measured[i])
                sums[i] = SumOf(curve, capacities[i]);
            measured[i] = curve;
            sum += sums[i];
        }

        double mean = sum / ((1 + LastPersonWeight) * allCapacity);
        for (int i = 0; i < squarings; i++)
            mean = Math.Sqrt(mean);
        return scale * mean;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double SumOf(CurvePoint[] curve, double capacity)
    {
        double sum = 0;
        double before = 0;
        for (int i = 0; i < curve.Length; i++)
        {
            double now = Power(curve[i].Time / scale);
            if (i > 0)
                sum += (now - before) * (curve[i].People - curve[i - 1].People) / (curve[i].Time - curve[i - 1].Time);
            before = now;
        }

        return sum + (LastPersonWeight * capacity * before);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Power(double value)
    {
        for (int i = 0; i < squarings; i++)
            value *= value;
        return value;
    }
}
