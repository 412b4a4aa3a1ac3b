using System.Runtime.CompilerServices;

namespace Evacuation.Engine;

/// <summary>What a lane's load costs: nothing up to a free load, and the square of the excess beyond.</summary>
/// <remarks>
/// A lane that stays over the free load also earns a price, as in the augmented Lagrangian method. The price makes it
/// shed load to a neighbour that is just as full, which passes it on, so that load travels along a chain of lanes.
/// </remarks>
internal sealed class LoadPenalty(int laneCount)
{
    private readonly double[] prices = new double[laneCount];

    // A price takes effect by lowering the load at which its lane starts to pay.
    private readonly double[] freeLoads = new double[laneCount];
    private double weight;

    /// <summary>Sets the curve and updates the prices.</summary>
    /// <param name="loadOf">Each lane's load now.</param>
    /// <param name="freeLoad">The load up to which a lane without a price pays nothing.</param>
    /// <param name="weight">The cost of the squared excess.</param>
    /// <param name="gain">The share of the weighted excess that is added to a price.</param>
    /// <param name="memory">The share of the old price that is kept.</param>
    public void Adjust(Func<int, int> loadOf, double freeLoad, double weight, double gain, double memory)
    {
        this.weight = weight;
        for (int lane = 0; lane < prices.Length; lane++)
        {
            double kept = memory * prices[lane];
            double added = gain * weight * (loadOf(lane) - freeLoad);
            prices[lane] = Math.Max(0, kept + added);
            freeLoads[lane] = freeLoad - (prices[lane] / weight);
        }
    }

    /// <summary>The change in cost when a lane with this load gains people. A loss is a negative gain.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Change(int lane, int load, int gained)
    {
        double before = load - freeLoads[lane];
        double after = before + gained;

        // Twice the positive part, without a branch. The quarter makes up for that in the difference of squares.
        before += Math.Abs(before);
        after += Math.Abs(after);
        return 0.25 * weight * (after - before) * (after + before);
    }
}
