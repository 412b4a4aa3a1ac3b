namespace Evacuation.Engine;

/// <summary>A landing on which streams meet, and take turns.</summary>
/// <param name="gate">The link by which all go on.</param>
internal sealed class Merge(int gate)
{
    public int Gate => gate;

    /// <summary>The most that can go on in a unit of time.</summary>
    public required double MostRate { get; init; }

    /// <summary>Where people leave the stair: the curve of those who may have done so.</summary>
    public CurvePoint[] Release { get; init; } = [];

    public List<Inflow> Inflows { get; } = [];

    /// <summary>Its stream as it comes to the next landing; null if it leaves the stair here.</summary>
    public Inflow? Onward { get; set; }

    /// <summary>That next landing.</summary>
    public Merge? Next { get; init; }

    /// <summary>Whether the flight ahead has been too full to take more.</summary>
    public bool WasFull { get; set; }

    /// <summary>How many have gone on by each tick.</summary>
    public List<double> Left { get; } = [0];

    /// <summary>
    /// Lets so many cross at most. Each stream has an equal share, and what one cannot use goes to the others.
    /// </summary>
    public void Cross(double most, double tick)
    {
        double Ready(Inflow inflow) => Math.Min(inflow.Arrived[^1] - inflow.Crossed[^1], inflow.MostRate * tick);

        double crossing = 0;
        int streams = Inflows.Count;
        foreach (Inflow inflow in Inflows.OrderBy(Ready))
        {
            double share = Math.Max(0, Math.Min(Ready(inflow), (most - crossing) / streams--));
            inflow.Crossed.Add(inflow.Crossed[^1] + share);
            crossing += share;
        }

        Left.Add(Left[^1] + crossing);
    }
}
