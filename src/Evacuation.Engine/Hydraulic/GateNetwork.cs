namespace Evacuation.Engine;

/// <summary>
/// A floor as compartments, the areas between gates, and the ports that join them. Ports into dead ends are left out.
/// </summary>
internal sealed class GateNetwork
{
    /// <summary>A gate with this many passages is two ports, so that two streams can pass it side by side.</summary>
    private const int FewestPassagesToSplit = 3;

    public GateNetwork(FlowModel model)
    {
        Model = model;
        CompartmentOf = new int[model.Floor.CellCount];
        PlaceOf = new int[model.Floor.CellCount];
        FindCompartments();
        Ports = FindPorts();
        PortsOutOf = PortsByCompartment(port => port.From);
        PortsInto = PortsByCompartment(port => port.To);
    }

    public FlowModel Model { get; }

    /// <summary>The cells of each compartment.</summary>
    public List<List<int>> Compartments { get; } = [];

    public int[] CompartmentOf { get; }

    /// <summary>Each cell's place in its compartment's list.</summary>
    public int[] PlaceOf { get; }

    /// <summary>Those of the exits come first.</summary>
    public Port[] Ports { get; }

    public int[][] PortsOutOf { get; }

    public int[][] PortsInto { get; }

    /// <summary>The walk from a cell to a port of its compartment.</summary>
    public double Walk(int cell, int port) => Ports[port].Walks[PlaceOf[cell]];

    /// <summary>
    /// The walk from one port to a port of the compartment behind it, with the step through the gate.
    /// </summary>
    public double Leg(int port, int next) => 1 + Walk(Ports[port].Landing, next);

    private void FindCompartments()
    {
        Array.Fill(CompartmentOf, Compartment.None);
        for (int seed = 0; seed < CompartmentOf.Length; seed++)
        {
            if (CompartmentOf[seed] == Compartment.None)
                Compartments.Add(Flood(seed, Compartments.Count));
        }
    }

    private List<int> Flood(int seed, int compartment)
    {
        List<int> cells = [seed];
        CompartmentOf[seed] = compartment;
        for (int place = 0; place < cells.Count; place++)
        {
            int cell = cells[place];
            PlaceOf[cell] = place;
            for (int side = 0; side < Side.Count; side++)
            {
                int neighbour = Model.UngatedNeighbour(cell, side);
                if (neighbour == Floor.None || CompartmentOf[neighbour] != Compartment.None)
                    continue;
                CompartmentOf[neighbour] = compartment;
                cells.Add(neighbour);
            }
        }

        return cells;
    }

    private Port[] FindPorts()
    {
        List<Port> all = [.. ExitPorts()];
        for (int gate = 0; gate < Model.Gates.Length; gate++)
            all.AddRange(InnerPorts(gate));

        HashSet<Port> onlyWays = OnlyWaySearch.Find(all, Compartments.Count);
        HashSet<(int From, int To)> intoDeadEnds = [.. onlyWays.Select(port => (port.To, port.From))];
        List<Port> useful = [];
        foreach (Port port in all)
        {
            if (intoDeadEnds.Contains((port.From, port.To)))
                continue;
            float[] walks = FastMarching.WalksTo(port.Cells, Model, PlaceOf, Compartments[port.From].Count);
            useful.Add(port with { IsOnlyWay = onlyWays.Contains(port), Walks = walks });
        }

        return [.. useful];
    }

    private IEnumerable<Port> ExitPorts()
    {
        var ways = Model.Floor.Lanes.GroupBy(lane => (lane.Exit, From: CompartmentOf[lane.Cell]), lane => lane.Cell);
        return ways.Select(way => new Port(way.Key.Exit, way.Key.From, Compartment.None, [.. way], Floor.None));
    }

    private IEnumerable<Port> InnerPorts(int gate)
    {
        Floor floor = Model.Floor;
        int[] forwards = Model.Gates[gate].Passages;
        int[] bothWays = [.. forwards, .. forwards.Select(passage => FlowModel.Reverse(floor, passage))];
        foreach (var way in bothWays.GroupBy(CompartmentsAround))
        {
            var (from, to) = way.Key;
            if (from == to)
                continue;
            int width = way.Count();
            int portWidth = width < FewestPassagesToSplit ? width : (width + 1) / 2;
            foreach (int[] passages in way.Chunk(portWidth))
            {
                int[] cells = Array.ConvertAll(passages, passage => passage / Side.Count);
                int landing = floor.Neighbours[passages[passages.Length / 2]];
                yield return new Port(gate, from, to, cells, landing);
            }
        }
    }

    private (int From, int To) CompartmentsAround(int passage) =>
        (CompartmentOf[passage / Side.Count], CompartmentOf[Model.Floor.Neighbours[passage]]);

    private int[][] PortsByCompartment(Func<Port, int> compartmentOf)
    {
        ILookup<int, int> ports = Enumerable.Range(0, Ports.Length).ToLookup(port => compartmentOf(Ports[port]));
        return [.. Compartments.Select((_, compartment) => ports[compartment].ToArray())];
    }
}
