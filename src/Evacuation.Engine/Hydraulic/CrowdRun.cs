namespace Evacuation.Engine;

/// <summary>What passed a gate.</summary>
/// <param name="People">How many.</param>
/// <param name="Cleared">When the last had passed.</param>
/// <param name="LongestQueue">The most that waited at once.</param>
internal readonly record struct GateLoad(double People, double Cleared, double LongestQueue);

/// <summary>
/// Runs an evacuation. Each cell's people set off at once, walk their route, and pass each gate in order of arrival at
/// its capacity. They are a fluid: the first of a cell go on while the last are still passing. Queues take no space.
/// It costs one event in a priority queue for each occupied cell and each gate on that cell's route.
/// </summary>
internal sealed class CrowdRun
{
    /// <param name="model">The floor and its people.</param>
    /// <param name="next">Each cell's successor.</param>
    /// <param name="walks">Each cell's walk to its exit; infinity if it has none.</param>
    public CrowdRun(FlowModel model, int[] next, double[] walks)
    {
        Gates = new GateLoad[model.Gates.Length];
        LeftAt = new double[next.Length];
        int[] gateAfter = GatesAfterCells(model, next);
        int[] crossingOf = FirstCrossings(next, gateAfter);
        var arrivals = new PriorityQueue<Group, (double First, int Start)>();
        for (int cell = 0; cell < next.Length; cell++)
        {
            if (model.People[cell] > 0 && double.IsFinite(walks[cell]))
                SetOff(cell, walks[cell], crossingOf[cell], first: 0, last: 0);
        }

        while (arrivals.TryDequeue(out Group group, out var arrival))
        {
            int gate = gateAfter[group.Crossing];
            double first = Pass(gate, model.Gates[gate].Capacity, model.People[group.Start], arrival.First);
            double last = Math.Max(group.LastArrival, Gates[gate].Cleared);
            int behindGate = next[group.Crossing];
            if (behindGate == Floor.None)
            {
                LeftAt[group.Start] = last;
                Time = Math.Max(Time, last);
            }
            else
            {
                SetOff(group.Start, walks[group.Crossing], crossingOf[behindGate], first, last);
            }
        }

        void SetOff(int start, double walkLeft, int crossing, double first, double last)
        {
            // An exit's gate is at the door, a little beyond its lanes.
            double walkLeftAtGate = next[crossing] == Floor.None ? 0 : walks[crossing];
            double time = Math.Max(0, walkLeft - walkLeftAtGate) / model.Speed;
            arrivals.Enqueue(new Group(start, crossing, last + time), (first + time, start));
        }
    }

    /// <summary>When the last person is out.</summary>
    public double Time { get; }

    public GateLoad[] Gates { get; }

    /// <summary>When each cell's people are out; zero where there were none.</summary>
    public double[] LeftAt { get; }

    /// <summary>The gate through which each cell's route leaves it, or <see cref="Gate.None"/>.</summary>
    private static int[] GatesAfterCells(FlowModel model, int[] next)
    {
        var gateAfter = new int[next.Length];
        for (int cell = 0; cell < next.Length; cell++)
            gateAfter[cell] = next[cell] == Floor.None ? Gate.None : model.GateBetween(cell, next[cell]);
        foreach (Lane lane in model.Floor.Lanes)
        {
            if (next[lane.Cell] == Floor.None)
                gateAfter[lane.Cell] = lane.Exit;
        }

        return gateAfter;
    }

    /// <summary>
    /// A crossing is a cell that is left through a gate, or in which a route ends. This finds the first on each cell's
    /// route, the cell itself included.
    /// </summary>
    private static int[] FirstCrossings(int[] next, int[] gateAfter)
    {
        var crossingOf = new int[next.Length];
        for (int cell = 0; cell < next.Length; cell++)
        {
            bool isCrossing = next[cell] == Floor.None || gateAfter[cell] != Gate.None;
            crossingOf[cell] = isCrossing ? cell : Floor.None;
        }

        var path = new Stack<int>();
        for (int start = 0; start < next.Length; start++)
        {
            int cell = start;
            while (crossingOf[cell] == Floor.None)
            {
                path.Push(cell);
                cell = next[cell];
            }

            while (path.TryPop(out int before))
                crossingOf[before] = crossingOf[cell];
        }

        return crossingOf;
    }

    /// <summary>
    /// Queues some people behind those who came to a gate earlier. Returns when the first gets through.
    /// </summary>
    private double Pass(int gate, double capacity, double people, double arrival)
    {
        GateLoad earlier = Gates[gate];
        double first = Math.Max(arrival, earlier.Cleared);
        double queue = (first - arrival) * capacity;
        Gates[gate] = new GateLoad(
            People: earlier.People + people,
            Cleared: first + (people / capacity),
            LongestQueue: Math.Max(earlier.LongestQueue, queue)
        );
        return first;
    }

    /// <summary>The people who started in one cell, on their way to a crossing.</summary>
    private readonly record struct Group(int Start, int Crossing, double LastArrival);
}
