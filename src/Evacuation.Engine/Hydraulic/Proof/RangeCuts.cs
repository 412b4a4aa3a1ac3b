using System.Runtime.CompilerServices;

namespace Evacuation.Engine;

/// <summary>Finds gates that many people must pass because any other way is longer than they may walk.</summary>
/// <remarks>
/// Idea: for some gates, count the people who cannot leave within their limit without one of them. They need their
/// number over the gates' capacity. Gates are added and taken away, from among those that some routes load the most,
/// while that time rises.
/// </remarks>
internal sealed class RangeCuts(WayGraph graph, Parcels parcels)
{
    private const int MostCandidates = 24;

    /// <summary>The search starts from the most loaded gate, the two most loaded, and so on.</summary>
    private const int Starts = 8;

    /// <summary>In cells. A range is exceeded only by more than rounding.</summary>
    private const float Rounding = 0.01f;

    private readonly Gate[] gates = graph.Network.Model.Gates;

    /// <summary>The best gates found.</summary>
    /// <param name="loads">What some routes send through each gate.</param>
    public int[] Find(GateLoad[] loads)
    {
        IEnumerable<int> byPressure = Enumerable
            .Range(0, gates.Length)
            .Where(gate => loads[gate].LongestQueue > 0)
            .OrderByDescending(gate => loads[gate].People / gates[gate].Capacity);
        int[] candidates = [.. byPressure.Take(MostCandidates)];
        var noBans = new bool[graph.Ways.Length];
        var known = new Dictionary<int, double> { [0] = 0 };
        int best = 0;
        for (int count = 1; count <= Math.Min(Starts, candidates.Length); count++)
        {
            // A set of candidates is a bit for each.
            int set = (1 << count) - 1;
            for (int before = 0; set != before; )
            {
                before = set;
                for (int candidate = 0; candidate < candidates.Length; candidate++)
                    set = TimeOf(set ^ (1 << candidate)) > TimeOf(set) ? set ^ (1 << candidate) : set;
            }

            best = TimeOf(set) > TimeOf(best) ? set : best;
        }

        return GatesOf(best);

        int[] GatesOf(int set) => [.. candidates.Where((_, candidate) => (set & (1 << candidate)) != 0)];

        double TimeOf(int set)
        {
            if (known.TryGetValue(set, out double time))
                return time;
            double people = HeldBy(GatesOf(set), noBans).Sum(parcel => parcels.All[parcel].People);
            return known[set] = people / GatesOf(set).Sum(gate => gates[gate].Capacity);
        }
    }

    /// <summary>The parcels that cannot leave within their limit without one of some gates.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int[] HeldBy(int[] cut, bool[] isBanned)
    {
        bool[] avoids = [.. isBanned];
        foreach (
            int way in cut.SelectMany(gate => graph.Network.PortsThrough[gate]).SelectMany(port => graph.WaysTo[port])
        )
        {
            avoids[way] = true;
        }

        float[] walksOut = graph.LeastTo(graph.WalkEnds, avoids, inCells: true);
        List<int> held = [];
        for (int index = 0; index < parcels.All.Count; index++)
        {
            Parcel parcel = parcels.All[index];
            int[] ways = graph.WaysFrom[parcel.Start];
            bool getsOut = false;
            for (int i = 0; i < ways.Length && !getsOut; i++)
                getsOut = !avoids[ways[i]] && walksOut[graph.Ways[ways[i]].Port] <= parcel.Ranges[i] + Rounding;
            if (!getsOut)
                held.Add(index);
        }

        return [.. held];
    }
}
