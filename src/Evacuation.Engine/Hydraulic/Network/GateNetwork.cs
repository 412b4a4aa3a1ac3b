namespace Evacuation.Engine;

/// <summary>
/// A floor as compartments, the areas between gates, and the ports that join them. Ports into dead ends are left out.
/// </summary>
internal sealed class GateNetwork
{
    public GateNetwork(FlowModel model)
    {
        Model = model;
        Compartments = new Compartments(model.Floor, model.GateOf);
        IsLane = new bool[model.Floor.CellCount];
        foreach (Goal lane in model.Gates.SelectMany(gate => gate.Lanes))
            IsLane[lane.Cell] = true;

        Ports = FindPorts();
        PortsOutOf = PortsBy(port => port.From, Compartments.Count);
        PortsInto = PortsBy(port => port.To, Compartments.Count);
        PortsThrough = PortsBy(port => port.Gate, model.Gates.Length);
    }

    public FlowModel Model { get; }
    public Compartments Compartments { get; }

    /// <summary>For each cell, whether people leave from it.</summary>
    public bool[] IsLane { get; }

    public Port[] Ports { get; }
    public int[][] PortsOutOf { get; }
    public int[][] PortsInto { get; }

    /// <summary>The ports of each gate.</summary>
    public int[][] PortsThrough { get; }

    /// <summary>
    /// The shortest walk from a cell to a port of its compartment; infinity if only an exit leads there.
    /// </summary>
    public float Walk(int cell, int port) => Ports[port].Walks[Compartments.PlaceOf[cell]];

    /// <summary>
    /// The shortest walk from a port to one of the compartment behind it, with the step through the gate.
    /// </summary>
    public float Leg(int port, int next) => 1 + Walk((Ports[port].Beside ?? Ports[port]).Landing, next);

    /// <summary>The time from passing a port until a walk behind it is done.</summary>
    public double TimeAfter(int port, double walk) => Model.Gates[Ports[port].Gate].Delay + (walk / Model.Speed);

    private Port[] FindPorts()
    {
        List<Port> all = [.. Enumerable.Range(0, Model.Gates.Length).SelectMany(MiddlePorts)];

        // The search for dead ends needs every gate both ways.
        IEnumerable<Port> linksReversed =
            from port in all
            where Model.Gates[port.Gate].IsLink
            select new Port(port.Gate, port.To, port.From) { Goals = [] };
        HashSet<Port> outwards = OnlyWaySearch.Find([.. all, .. linksReversed], Compartments.Count);
        HashSet<int> onlyWays =
        [
            .. outwards.Select(port => port.Gate).Where(gate => Model.Gates[gate].Passages.Length > 0),
        ];
        all.RemoveAll(port => onlyWays.Contains(port.Gate) && !outwards.Contains(port));

        var marching = new FastMarching(Model.Floor, Compartments, IsLane);
        SideBySide.Each(all.Count, port => all[port].Walks = marching.WalksTo(all[port].Goals));
        return [.. all, .. all.Where(port => !port.IsExit).Select(SecondPort).OfType<Port>()];
    }

    private IEnumerable<Port> MiddlePorts(int gate)
    {
        Gate whole = Model.Gates[gate];
        int beyond = whole.IsLink ? Compartments.Of[whole.Landing] : Compartment.None;
        foreach (var lanes in whole.Lanes.GroupBy(lane => Compartments.Of[lane.Cell]))
        {
            yield return new Port(gate, lanes.Key, beyond)
            {
                Goals = [.. lanes],
                Landing = whole.Landing,
                HasLanes = true,
            };
        }

        if (whole.Threshold != Floor.None)
        {
            yield return new Port(gate, Compartments.Of[whole.Threshold], beyond)
            {
                Goals = [new Goal(whole.Threshold, 0)],
                Landing = whole.Landing,
            };
        }

        foreach (bool isBackwards in (bool[])[false, true])
        {
            if (Passages(gate, isBackwards) is not [_, ..] passages)
                continue;

            int middle = passages[passages.Length / 2];
            int threshold = middle / Side.Count;
            int landing = Model.Floor.Neighbours[middle];
            yield return new Port(gate, Compartments.Of[threshold], Compartments.Of[landing])
            {
                Goals = [new Goal(threshold, 0)],
                Landing = landing,
                IsBackwards = isBackwards,
            };
        }
    }

    /// <summary>It is on the same hand of the middle in every gate, so that two streams need not cross.</summary>
    private Port? SecondPort(Port middle)
    {
        int[] passages = Passages(middle.Gate, middle.IsBackwards);
        for (int i = (passages.Length / 2) - 1; i >= 0; i--)
        {
            int threshold = passages[i] / Side.Count;
            int landing = Model.Floor.Neighbours[passages[i]];
            float walk = middle.Walks[Compartments.PlaceOf[threshold]];
            if (threshold == middle.Threshold || landing == middle.Landing || !float.IsFinite(walk))
                continue;

            return new Port(middle.Gate, middle.From, middle.To)
            {
                Goals = [new Goal(threshold, walk)],
                Landing = landing,
                IsBackwards = middle.IsBackwards,
                Beside = middle,
                Walks = middle.Walks,
            };
        }

        return null;
    }

    /// <summary>Those that can be taken one way through a gate. None leads on from a lane.</summary>
    private int[] Passages(int gate, bool isBackwards)
    {
        IEnumerable<int> passages = Model.Gates[gate].Passages;
        if (isBackwards)
            passages = passages.Reverse().Select(passage => FlowModel.Reverse(Model.Floor, passage));
        return [.. passages.Where(passage => !IsLane[passage / Side.Count])];
    }

    private int[][] PortsBy(Func<Port, int> keyOf, int keys) =>
        Grouped.Indexes(Ports.Length, port => keyOf(Ports[port]), keys);
}
