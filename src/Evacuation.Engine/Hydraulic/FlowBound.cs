namespace Evacuation.Engine;

/// <summary>
/// A time that no <see cref="CrowdRun"/> on a network beats, whatever its routes. Take the people who are at least t
/// from every exit. In a run of length T an exit passes them only between t and T, and an inner gate only until T less
/// its own distance from an exit. If no static flow carries them out within those capacities, T is too short.
/// It costs a few maximum flows over the compartments for each threshold t.
/// </summary>
internal sealed class FlowBound
{
    /// <summary>How many values of t are tried.</summary>
    private const int Thresholds = 12;

    /// <summary>A rise by a smaller share of the bound is only rounding.</summary>
    private const double LeastRise = 1e-9;

    private readonly GateNetwork network;
    private readonly Port[] openPorts;

    /// <param name="network">The floor.</param>
    /// <param name="closedExit">An exit that nobody may use; null for none.</param>
    /// <param name="beeline">A cell's distance from the nearest open exit, as the crow flies.</param>
    public FlowBound(GateNetwork network, int? closedExit, Func<int, double> beeline)
    {
        this.network = network;
        openPorts = Array.FindAll(network.Ports, port => port.Gate != closedExit);
        FlowModel model = network.Model;
        double[] leastTime = LeastWalkingTimes(model, closedExit, beeline);
        IEnumerable<int> cells = Enumerable.Range(0, leastTime.Length);
        int[] occupied = [.. cells.Where(cell => model.People[cell] > 0 && double.IsFinite(leastTime[cell]))];
        if (occupied.Length == 0)
            return;

        double nearest = occupied.Min(cell => leastTime[cell]);
        double farthest = occupied.Max(cell => leastTime[cell]);
        double[] delays = LeastTimesFromGates(leastTime);
        Time = farthest;
        for (int i = 0; i < Thresholds; i++)
        {
            // Squares put most thresholds near the exits, where the first people arrive.
            double threshold = Math.Max(farthest * i * i / (Thresholds * Thresholds), nearest);
            var people = new double[network.Compartments.Count];
            foreach (int cell in occupied)
            {
                if (leastTime[cell] >= threshold)
                    people[network.CompartmentOf[cell]] += model.People[cell];
            }

            delays.AsSpan(0, model.ExitCount).Fill(threshold);
            Raise(people, delays);
        }
    }

    public double Time { get; private set; }

    /// <summary>The gates whose capacity sets the bound; none if walking does.</summary>
    public int[] Bottleneck { get; private set; } = [];

    /// <summary>For each cell, a time that its walk to any open exit cannot undercut.</summary>
    private static double[] LeastWalkingTimes(FlowModel model, int? closedExit, Func<int, double> beeline)
    {
        double[] walks = OctileWalks.ToExits(model.Floor, closedExit);
        var times = new double[walks.Length];
        for (int cell = 0; cell < walks.Length; cell++)
            times[cell] = Math.Max(walks[cell] / OctileWalks.LargestExcess, beeline(cell)) / model.Speed;
        return times;
    }

    private double[] LeastTimesFromGates(double[] leastTime)
    {
        var times = new double[network.Model.Gates.Length];
        Array.Fill(times, double.PositiveInfinity);
        foreach (Port port in network.Ports)
            times[port.Gate] = Math.Min(times[port.Gate], port.Cells.Min(cell => leastTime[cell]));
        return times;
    }

    /// <summary>
    /// Newton's method: while some set of compartments cannot empty by the bound, the bound becomes the time by which
    /// that set can.
    /// </summary>
    /// <param name="people">How many must leave each compartment.</param>
    /// <param name="delays">For each gate, how much of a run's length it cannot use.</param>
    private void Raise(double[] people, double[] delays)
    {
        double[] supply = [.. people, .. new double[2 * delays.Length]];
        IEnumerable<int> openGates = openPorts.Select(port => port.Gate).Distinct();
        int[] gatesByDelay = [.. openGates.OrderBy(gate => delays[gate])];
        while (true)
        {
            bool[] stuck = RealMaxFlow.StuckNodes(supply, Arcs(gatesByDelay, delays));
            int[] cut = Array.FindAll(gatesByDelay, gate => stuck[NodeBefore(gate)] && !stuck[NodeBehind(gate)]);
            if (cut.Length == 0)
                return;
            double waiting = people.Where((_, compartment) => stuck[compartment]).Sum();
            double time = TimeToPass(waiting, cut, delays);
            if (time <= Time * (1 + LeastRise))
                return;
            Time = time;
            Bottleneck = cut;
        }
    }

    /// <summary>
    /// The flow network for a run as long as the present bound. Its first nodes are the compartments. Each gate is an
    /// arc between two nodes of its own, since its ports share its capacity.
    /// </summary>
    private List<RealMaxFlow.Arc> Arcs(int[] gates, double[] delays)
    {
        List<RealMaxFlow.Arc> arcs = [];
        foreach (Port port in openPorts)
        {
            int destination = port.IsExit ? RealMaxFlow.Sink : port.To;
            arcs.Add(new(port.From, NodeBefore(port.Gate), double.PositiveInfinity));
            arcs.Add(new(NodeBehind(port.Gate), destination, double.PositiveInfinity));
        }

        foreach (int gate in gates)
        {
            double usableTime = Math.Max(0, Time - delays[gate]);
            arcs.Add(new(NodeBefore(gate), NodeBehind(gate), network.Model.Gates[gate].Capacity * usableTime));
        }

        return arcs;
    }

    private int NodeBefore(int gate) => network.Compartments.Count + (2 * gate);

    private int NodeBehind(int gate) => NodeBefore(gate) + 1;

    /// <summary>The shortest run in which some gates together pass so many people.</summary>
    private double TimeToPass(double people, int[] gatesByDelay, double[] delays)
    {
        // A gate's delay costs as much as the people whom it could have passed meanwhile.
        double demand = people;
        double totalCapacity = 0;
        double time = double.PositiveInfinity;
        foreach (int gate in gatesByDelay)
        {
            if (delays[gate] >= time)
                break;
            double capacity = network.Model.Gates[gate].Capacity;
            demand += capacity * delays[gate];
            totalCapacity += capacity;
            time = demand / totalCapacity;
        }

        return time;
    }
}
