using System.Runtime.CompilerServices;

namespace Evacuation.Engine;

/// <summary>What a lane's load costs: nothing up to a knee, and its square beyond.</summary>
/// <remarks>
/// A lane that stays over the knee also earns a price, as in the augmented Lagrangian method. The price makes it shed load to
/// a neighbour that is just as full, which passes it on, so that load travels along a whole chain of lanes.
/// </remarks>
internal sealed class LoadPenalty(int laneCount)
{
    private readonly double[] prices = new double[laneCount];
    private readonly double[] knees = new double[laneCount];
    private double stiffness;

    /// <summary>Sets the curve, and moves each price by <paramref name="gain"/> of the slope after keeping <paramref name="memory"/> of it.</summary>
    public void Adjust(Func<int, int> loadOf, double knee, double stiffness, double gain, double memory)
    {
        this.stiffness = stiffness;
        for (int lane = 0; lane < prices.Length; lane++)
        {
            prices[lane] = Math.Max(0, (memory * prices[lane]) + (gain * stiffness * (loadOf(lane) - knee)));
            knees[lane] = knee - (prices[lane] / stiffness);
        }
    }

    /// <summary>The change in cost when a lane with this load gains people, or loses them if the number is negative.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Change(int lane, int load, int gained)
    {
        double before = load - knees[lane],
            after = before + gained;
        // Twice the positive part, without a branch.
        before += Math.Abs(before);
        after += Math.Abs(after);
        return 0.25 * stiffness * (after - before) * (after + before);
    }
}
