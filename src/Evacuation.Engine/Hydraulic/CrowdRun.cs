namespace Evacuation.Engine;

/// <summary>What passed a gate.</summary>
/// <param name="People">How many.</param>
/// <param name="Cleared">When the last had passed.</param>
/// <param name="LongestQueue">The most that waited at once.</param>
internal readonly record struct GateLoad(double People, double Cleared, double LongestQueue);

/// <summary>
/// Runs an evacuation. Each cell's people set off at once, walk their route, and pass each gate in order of arrival at
/// its capacity. They are a fluid: the first of a cell go on while the last are still passing. Queues take no space.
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
        var (crossing, gateAt) = Crossings(model, next);
        var arrivals = new PriorityQueue<(int Start, int At, double Last), (double First, int Start)>();
        for (int cell = 0; cell < next.Length; cell++)
        {
            if (model.People[cell] > 0 && double.IsFinite(walks[cell]))
                SetOff(cell, walks[cell], crossing[cell], 0, 0);
        }

        while (arrivals.TryDequeue(out var group, out var order))
        {
            int gate = gateAt[group.At];
            double people = model.People[group.Start],
                capacity = model.Gates[gate].Capacity;
            double first = Math.Max(order.First, Gates[gate].Cleared),
                last = Math.Max(group.Last, first + (people / capacity));
            Gates[gate] = new GateLoad(
                Gates[gate].People + people,
                first + (people / capacity),
                Math.Max(Gates[gate].LongestQueue, (first - order.First) * capacity)
            );
            if (next[group.At] == Floor.None)
                Time = Math.Max(Time, LeftAt[group.Start] = last);
            else
                SetOff(group.Start, walks[group.At], crossing[next[group.At]], first, last);
        }

        // An exit's gate is at the door, a little beyond its lanes.
        void SetOff(int start, double walkLeft, int to, double first, double last)
        {
            double time = Math.Max(0, walkLeft - (next[to] == Floor.None ? 0 : walks[to])) / model.Speed;
            arrivals.Enqueue((start, to, last + time), (first + time, start));
        }
    }

    /// <summary>When the last person is out.</summary>
    public double Time { get; }

    public GateLoad[] Gates { get; }

    /// <summary>When each cell's people are out; zero where there were none.</summary>
    public double[] LeftAt { get; }

    /// <summary>For each cell the first on its route, itself included, that is left through a gate; and that gate.</summary>
    private static (int[] Crossing, int[] GateAt) Crossings(FlowModel model, int[] next)
    {
        int[] gateAt = [.. next.Select((to, cell) => to == Floor.None ? Floor.None : model.GateBetween(cell, to))];
        foreach (Lane lane in model.Floor.Lanes.Where(lane => next[lane.Cell] == Floor.None))
            gateAt[lane.Cell] = lane.Exit;
        int[] crossing =
        [
            .. next.Select((to, cell) => to == Floor.None || gateAt[cell] != Floor.None ? cell : Floor.None),
        ];
        var path = new Stack<int>();
        for (int start = 0; start < next.Length; start++)
        {
            int cell = start;
            for (; crossing[cell] == Floor.None; cell = next[cell])
                path.Push(cell);
            while (path.TryPop(out int before))
                crossing[before] = crossing[cell];
        }

        return (crossing, gateAt);
    }
}
