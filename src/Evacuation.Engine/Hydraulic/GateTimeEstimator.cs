using System.Runtime.CompilerServices;

namespace Evacuation.Engine;

/// <summary>
/// A quick estimate of when each gate's last person is out. Those whose whole walk takes t or more cannot all be out
/// before t plus their number over the gate's capacity, and the estimate is the worst such t. Large compartments are
/// sampled in square patches, and walks are sorted into bins by length, so it guarantees nothing. One estimate costs
/// a choice of port for each patch, and a pass over the bins of each port.
/// </summary>
internal sealed class GateTimeEstimator
{
    private const int Bins = 96;

    /// <summary>The bins span this many times the longest walk to a nearest exit. The last takes the rest.</summary>
    private const double LongestBinnedDetour = 3;

    /// <summary>
    /// Patches are made so large that one estimate weighs about this many pairs of a patch and a port.
    /// </summary>
    private const double MostChoices = 60_000;

    private readonly GateNetwork network;
    private readonly TollRouter router;

    /// <summary>In cells of walking.</summary>
    private readonly double binWidth;

    // Histograms, with a row of bins for each port or gate: the people who pass it, and the sum of their whole walks.
    private readonly float[] portPeople;
    private readonly float[] portWalks;
    private readonly float[] gatePeople;
    private readonly float[] gateWalks;

    public GateTimeEstimator(GateNetwork network, TollRouter router, Routing nearest)
    {
        this.network = network;
        this.router = router;
        Patches = FindPatches(network, router);
        portPeople = new float[network.Ports.Length * Bins];
        portWalks = new float[network.Ports.Length * Bins];
        gatePeople = new float[network.Model.Gates.Length * Bins];
        gateWalks = new float[network.Model.Gates.Length * Bins];

        double longestWalk = 1;
        foreach (int port in nearest.Order)
            longestWalk = Math.Max(longestWalk, 1 + nearest.Walk[port] + network.Ports[port].Walks.Max());
        binWidth = LongestBinnedDetour * longestWalk / Bins;
    }

    /// <summary>The occupied patches, each as a cell in its middle and its people.</summary>
    public (int Cell, double People)[] Patches { get; }

    /// <summary>Fills <paramref name="times"/> for each gate.</summary>
    public void Estimate(Routing routing, double[] times)
    {
        CountAtFirstPorts(routing);
        CarryDownstream(routing);
        for (int gate = 0; gate < times.Length; gate++)
            times[gate] = TimeOf(gate);
    }

    private static (int Cell, double People)[] FindPatches(GateNetwork network, TollRouter router)
    {
        FlowModel model = network.Model;
        double choices = network.Ports.Sum(port => (double)port.Walks.Length);
        int side = (int)Math.Ceiling(Math.Sqrt(choices / MostChoices));
        IEnumerable<int> occupied = Enumerable.Range(0, model.Floor.CellCount).Where(cell => model.People[cell] > 0);
        List<(int Cell, double People)> patches = [];
        foreach (IGrouping<PatchKey, int> cells in occupied.GroupBy(PatchOf))
        {
            int middle = cells.ElementAt(cells.Count() / 2);
            patches.Add((middle, cells.Sum(cell => model.People[cell])));
        }

        return [.. patches];

        PatchKey PatchOf(int cell) =>
            new(
                Compartment: network.CompartmentOf[cell],
                Column: model.Floor.Cells[cell].X / side,
                Row: model.Floor.Cells[cell].Y / side,
                FixedPort: router.FixedPorts.GetValueOrDefault(cell, Port.None)
            );
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void CountAtFirstPorts(Routing routing)
    {
        Array.Clear(portPeople);
        Array.Clear(portWalks);
        foreach (var (cell, people) in Patches)
        {
            int port = router.PortOf(cell, routing);
            if (port == Port.None)
                continue;
            double walk = network.Walk(cell, port) + routing.Walk[port];
            int bin = (int)Math.Min(Bins - 1, walk / binWidth);
            portPeople[(port * Bins) + bin] += (float)people;
            portWalks[(port * Bins) + bin] += (float)(people * walk);
        }
    }

    /// <summary>Adds each port's people to its gate and to the next port, upstream first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void CarryDownstream(Routing routing)
    {
        Array.Clear(gatePeople);
        Array.Clear(gateWalks);
        for (int i = routing.Order.Count - 1; i >= 0; i--)
        {
            int port = routing.Order[i];
            int next = routing.Next[port];
            int gate = network.Ports[port].Gate;
            for (int bin = 0; bin < Bins; bin++)
            {
                float people = portPeople[(port * Bins) + bin];
                float walks = portWalks[(port * Bins) + bin];
                if (people == 0)
                    continue;
                gatePeople[(gate * Bins) + bin] += people;
                gateWalks[(gate * Bins) + bin] += walks;
                if (next == Port.None)
                    continue;
                portPeople[(next * Bins) + bin] += people;
                portWalks[(next * Bins) + bin] += walks;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double TimeOf(int gate)
    {
        double speed = network.Model.Speed;
        double capacity = network.Model.Gates[gate].Capacity;
        double time = 0;
        double peopleThisFar = 0;
        for (int bin = Bins - 1; bin >= 0; bin--)
        {
            int slot = (gate * Bins) + bin;
            if (gatePeople[slot] == 0)
                continue;
            peopleThisFar += gatePeople[slot];
            float meanWalk = gateWalks[slot] / gatePeople[slot];
            time = Math.Max(time, (meanWalk / speed) + (peopleThisFar / capacity));
        }

        return time;
    }

    /// <summary>What the cells of one patch have in common.</summary>
    private readonly record struct PatchKey(int Compartment, int Column, int Row, int FixedPort);
}
