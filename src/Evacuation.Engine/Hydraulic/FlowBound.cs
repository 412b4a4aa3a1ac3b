namespace Evacuation.Engine;

/// <summary>
/// A time that no <see cref="CrowdRun"/> on a network beats, whatever its routes. Take the people who are at least t from
/// every exit. In a run of length T an exit passes them only between t and T, and an inner gate only until T less its own
/// distance from an exit. If no static flow carries them out within those capacities, T is too short.
/// </summary>
internal sealed class FlowBound
{
    /// <summary>A walk of steps and diagonals is at most this much longer than the straight line that it follows.</summary>
    private const double OctileExcess = 1.08239220029240;

    private const int Thresholds = 12;

    private readonly GateNetwork network;
    private readonly int closedExit;

    /// <summary>For each cell, a time that its walk to any exit cannot undercut.</summary>
    private readonly double[] least;

    /// <param name="network">The floor.</param>
    /// <param name="closedExit">An exit that nobody may use, or <see cref="Floor.None"/>.</param>
    /// <param name="beeline">A cell's distance from the nearest open exit, as the crow flies.</param>
    public FlowBound(GateNetwork network, int closedExit, Func<int, double> beeline)
    {
        (this.network, this.closedExit) = (network, closedExit);
        FlowModel model = network.Model;
        least =
        [
            .. OctileWalks(model.Floor, closedExit)
                .Select((walk, cell) => Math.Max(walk / OctileExcess, beeline(cell)) / model.Speed),
        ];
        int[] occupied =
        [
            .. Enumerable.Range(0, least.Length).Where(cell => model.People[cell] > 0 && double.IsFinite(least[cell])),
        ];
        double farthest = Time = occupied.Select(cell => least[cell]).DefaultIfEmpty(0).Max();
        var gateLeast = network
            .Ports.GroupBy(port => port.Gate)
            .ToDictionary(ports => ports.Key, ports => ports.SelectMany(port => port.Cells).Min(cell => least[cell]));

        // Squares put most thresholds near the exits, where the first people arrive.
        for (int i = 0; i < Thresholds && occupied.Length > 0; i++)
        {
            double threshold = Math.Max(
                farthest * i * i / (Thresholds * Thresholds),
                occupied.Min(cell => least[cell])
            );
            var supply = new double[network.Compartments.Count];
            foreach (int cell in occupied.Where(cell => least[cell] >= threshold))
                supply[network.CompartmentOf[cell]] += model.People[cell];
            Raise(supply, gate => gate < model.ExitCount ? threshold : gateLeast[gate]);
        }
    }

    public double Time { get; private set; }

    /// <summary>The gates whose capacity sets the bound; none if walking does.</summary>
    public int[] Bottleneck { get; private set; } = [];

    private static double[] OctileWalks(Floor floor, int closedExit)
    {
        var walks = new double[floor.CellCount];
        Array.Fill(walks, double.PositiveInfinity);
        var front = new PriorityQueue<int, double>(
            floor.Lanes.Where(lane => lane.Exit != closedExit).Select(lane => (lane.Cell, walks[lane.Cell] = 0))
        );
        while (front.TryDequeue(out int cell, out double walk))
        {
            for (int side = 0; side < Side.Count && walk == walks[cell]; side++)
            {
                if (floor.Around(cell)[side] is not (>= 0 and var next))
                    continue;
                Offer(next, walk + 1);
                Offer(floor.Around(next)[side ^ 1], walk + Math.Sqrt(2));
                Offer(floor.Around(next)[side ^ 3], walk + Math.Sqrt(2));
            }
        }

        return walks;

        void Offer(int cell, double walk)
        {
            if (cell != Floor.None && walk < walks[cell])
                front.Enqueue(cell, walks[cell] = walk);
        }
    }

    /// <summary>Newton's method: while some set of compartments cannot empty by the bound, the bound becomes the time by which that set can.</summary>
    private void Raise(double[] people, Func<int, double> delayOf)
    {
        // Each gate is an arc between two nodes of its own, since its ports share its capacity.
        Gate[] gates = network.Model.Gates;
        double[] supply = [.. people, .. new double[2 * gates.Length]];
        Port[] open = Array.FindAll(network.Ports, port => port.Gate != closedExit);
        int[] used = [.. open.Select(port => port.Gate).Distinct().OrderBy(delayOf)];
        (int, int, double)[] links =
        [
            .. open.SelectMany(port =>
                new[]
                {
                    (port.From, Entry(port.Gate), double.PositiveInfinity),
                    (Entry(port.Gate) + 1, port.To, double.PositiveInfinity),
                }
            ),
        ];
        while (true)
        {
            bool[] stuck = RealFlow.Stuck(
                supply,
                [
                    .. links,
                    .. used.Select(gate =>
                        (Entry(gate), Entry(gate) + 1, gates[gate].Capacity * Math.Max(0, Time - delayOf(gate)))
                    ),
                ]
            );
            int[] cut = [.. used.Where(gate => stuck[Entry(gate)] && !stuck[Entry(gate) + 1])];
            double waiting = people.Where((_, compartment) => stuck[compartment]).Sum(),
                capacity = 0,
                time = double.PositiveInfinity;
            foreach (int gate in cut.TakeWhile(gate => delayOf(gate) < time))
            {
                (waiting, capacity) = (
                    waiting + (gates[gate].Capacity * delayOf(gate)),
                    capacity + gates[gate].Capacity
                );
                time = waiting / capacity;
            }

            if (cut.Length == 0 || time <= Time * (1 + 1e-9))
                return;
            (Time, Bottleneck) = (time, cut);
        }

        int Entry(int gate) => people.Length + (2 * gate);
    }
}
