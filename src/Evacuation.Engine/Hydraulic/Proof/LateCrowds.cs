using System.Runtime.CompilerServices;

namespace Evacuation.Engine;

/// <summary>Chooses the people for whom a cut proves the most.</summary>
/// <remarks>
/// Leaving out the few who are nearest to a port lets the bound count it as idle until the next can be there. That is a
/// gain if it could have passed more meanwhile. Each port's threshold is set in turn, to the best for the others'.
/// </remarks>
internal sealed class LateCrowds(WayGraph graph, Parcels parcels)
{
    private const int Sweeps = 2;

    /// <summary>Of a larger cut, the ports with the most capacity count.</summary>
    private const int MostPorts = 24;

    public long Work { get; private set; }

    /// <summary>The part of a crowd that should prove more at a cut; null if that is all of it, or nobody.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Crowd? Narrow(Crowd crowd, Cut cut, bool[] isBanned, float[] timesOut)
    {
        int[] behind = Array.FindAll(crowd.Parcels, parcel => cut.IsBehind[parcels.All[parcel].Start]);
        List<Threshold> thresholds = [];
        foreach (int port in cut.Ports.OrderByDescending(graph.CapacityOf).Take(MostPorts))
        {
            Port way = graph.Network.Ports[port];
            int[] sharing = way.IsExit ? graph.Network.PortsThrough[way.Gate] : [port];
            float[] arrivals = parcels.ArrivalsAt(behind, graph.LeastTo(sharing, isBanned), isBanned);
            int[] order = [.. Enumerable.Range(0, behind.Length)];
            Array.Sort(arrivals, order);
            thresholds.Add(new Threshold(graph.CapacityOf(port), cut.Time - timesOut[port], arrivals, order));
            Work += graph.Ways.Length + behind.Length;
        }

        // For each parcel, how many thresholds leave it out.
        var exclusions = new int[behind.Length];
        double[] people = Array.ConvertAll(behind, parcel => parcels.All[parcel].People);
        for (int sweep = 0; sweep < Sweeps; sweep++)
        {
            foreach (Threshold threshold in thresholds)
                threshold.Set(exclusions, people);
        }

        int[] kept = [.. behind.Where((_, place) => exclusions[place] == 0)];
        return kept.Length == 0 || kept.Length == crowd.Parcels.Length ? null : parcels.CrowdOf(kept);
    }

    /// <param name="capacity">Of its port.</param>
    /// <param name="closes">When the port has passed its last.</param>
    /// <param name="arrivals">When the first of each parcel can be there, in rising order.</param>
    /// <param name="order">The parcels in that order.</param>
    private sealed class Threshold(double capacity, double closes, float[] arrivals, int[] order)
    {
        private int leftOut;

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void Set(int[] exclusions, double[] people)
        {
            Exclude(exclusions, -1);
            double bestGain = double.NegativeInfinity;
            double lost = 0;
            for (int place = 0; place < order.Length; place++)
            {
                if (exclusions[order[place]] > 0)
                    continue;

                double gain = (capacity * Math.Min(arrivals[place], closes)) - lost;
                if (gain > bestGain)
                {
                    bestGain = gain;
                    leftOut = place;
                }

                lost += people[order[place]];
            }

            Exclude(exclusions, 1);
        }

        private void Exclude(int[] exclusions, int sign)
        {
            foreach (int parcel in order.AsSpan(0, leftOut))
                exclusions[parcel] += sign;
        }
    }
}
