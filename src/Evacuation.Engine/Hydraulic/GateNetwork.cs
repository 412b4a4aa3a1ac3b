using System.Runtime.CompilerServices;

namespace Evacuation.Engine;

/// <summary>A way out of a compartment, through one gate, or half of a wide one, in one direction.</summary>
/// <param name="Gate">The gate.</param>
/// <param name="From">The compartment that it leads out of.</param>
/// <param name="To">The one that it leads into; <see cref="Floor.None"/> for an exit.</param>
/// <param name="Cells">The cells just before the gate.</param>
/// <param name="Landing">The cell just behind the gate's middle; <see cref="Floor.None"/> for an exit.</param>
internal sealed record Port(int Gate, int From, int To, int[] Cells, int Landing)
{
    /// <summary>Set when there is no other way out of all that lies behind it.</summary>
    public bool IsOnlyWay { get; init; }

    /// <summary>The walk to it from each cell of its compartment, by <see cref="GateNetwork.PlaceOf"/>.</summary>
    public float[] Walks { get; init; } = [];
}

/// <summary>A floor as compartments, the areas between gates, and the ports that join them. Ports into dead ends are left out.</summary>
internal sealed class GateNetwork
{
    /// <summary>A gate with this many passages is two ports, so that two streams can run through it side by side.</summary>
    private const int FewestToSplit = 3;

    public GateNetwork(FlowModel model)
    {
        Model = model;
        CompartmentOf = new int[model.Floor.CellCount];
        PlaceOf = new int[model.Floor.CellCount];
        FindCompartments();

        List<Port> all = [.. ExitPorts(), .. InnerPorts()];
        HashSet<Port> onlyWays = OnlyWays(all);
        HashSet<(int, int)> intoDeadEnds = [.. onlyWays.Select(port => (port.To, port.From))];
        Ports =
        [
            .. all.Where(port => !intoDeadEnds.Contains((port.From, port.To)))
                .Select(port => port with { IsOnlyWay = onlyWays.Contains(port), Walks = March(port) }),
        ];
        ILookup<int, int> outOf = Enumerable.Range(0, Ports.Length).ToLookup(port => Ports[port].From),
            into = Enumerable.Range(0, Ports.Length).ToLookup(port => Ports[port].To);
        PortsOutOf = [.. Compartments.Select((_, compartment) => outOf[compartment].ToArray())];
        PortsInto = [.. Compartments.Select((_, compartment) => into[compartment].ToArray())];
    }

    public FlowModel Model { get; }

    public List<List<int>> Compartments { get; } = [];

    public int[] CompartmentOf { get; }

    /// <summary>Each cell's place in its compartment's list.</summary>
    public int[] PlaceOf { get; }

    public Port[] Ports { get; }

    public int[][] PortsOutOf { get; }

    public int[][] PortsInto { get; }

    /// <summary>The walk from a cell to a port of its compartment.</summary>
    public double Walk(int cell, int port) => Ports[port].Walks[PlaceOf[cell]];

    /// <summary>The neighbour through a side, if no gate stands between.</summary>
    public int Within(int cell, int side) =>
        Model.GateOf[(Side.Count * cell) + side] == Floor.None
            ? Model.Floor.Neighbours[(Side.Count * cell) + side]
            : Floor.None;

    private void FindCompartments()
    {
        Array.Fill(CompartmentOf, Floor.None);
        for (int seed = 0; seed < CompartmentOf.Length; seed++)
        {
            if (CompartmentOf[seed] != Floor.None)
                continue;
            List<int> cells = [seed];
            CompartmentOf[seed] = Compartments.Count;
            for (int place = 0; place < cells.Count; place++)
            {
                PlaceOf[cells[place]] = place;
                for (int side = 0; side < Side.Count; side++)
                {
                    if (Within(cells[place], side) is >= 0 and var next && CompartmentOf[next] == Floor.None)
                    {
                        CompartmentOf[next] = Compartments.Count;
                        cells.Add(next);
                    }
                }
            }

            Compartments.Add(cells);
        }
    }

    private IEnumerable<Port> ExitPorts() =>
        from lane in Model.Floor.Lanes
        group lane.Cell by (lane.Exit, From: CompartmentOf[lane.Cell]) into lanes
        select new Port(lanes.Key.Exit, lanes.Key.From, Floor.None, [.. lanes], Floor.None);

    private IEnumerable<Port> InnerPorts() =>
        from gate in Enumerable.Range(0, Model.Gates.Length)
        from passage in Model
            .Gates[gate]
            .Passages.Concat(Model.Gates[gate].Passages.Select(passage => FlowModel.Reverse(Model.Floor, passage)))
        group passage by (
            Gate: gate,
            From: CompartmentOf[passage / Side.Count],
            To: CompartmentOf[Model.Floor.Neighbours[passage]]
        ) into way
        where way.Key.From != way.Key.To
        from part in way.Chunk(way.Count() < FewestToSplit ? way.Count() : (way.Count() + 1) / 2)
        select new Port(
            way.Key.Gate,
            way.Key.From,
            way.Key.To,
            [.. part.Select(passage => passage / Side.Count)],
            Model.Floor.Neighbours[part[part.Length / 2]]
        );

    /// <summary>The bridges of the network, by depth-first search from the outside, each in its outward direction.</summary>
    private HashSet<Port> OnlyWays(List<Port> ports)
    {
        ILookup<int, Port> into = ports.ToLookup(port => port.To);
        var (order, lowest) = (new int[Compartments.Count], new int[Compartments.Count]);
        var exitsOf = ports.Where(port => port.To == Floor.None).ToLookup(port => port.From);
        var bridges = new HashSet<Port>();
        var path = new Stack<(Port Entered, IEnumerator<Port> Others)>();
        int visited = 0;
        foreach (Port exit in into[Floor.None].Where(exit => order[exit.From] == 0))
        {
            for (Enter(exit); path.TryPeek(out var top); )
            {
                int here = top.Entered.From;
                if (!top.Others.MoveNext())
                {
                    path.Pop();
                    if (lowest[here] == order[here])
                        bridges.Add(top.Entered);
                    if (top.Entered.To != Floor.None)
                        lowest[top.Entered.To] = Math.Min(lowest[top.Entered.To], lowest[here]);
                }
                else if (order[top.Others.Current.From] == 0)
                {
                    Enter(top.Others.Current);
                }
                else if (top.Others.Current.Gate != top.Entered.Gate || top.Others.Current.From != top.Entered.To)
                {
                    lowest[here] = Math.Min(lowest[here], order[top.Others.Current.From]);
                }
            }
        }

        return bridges;

        void Enter(Port port)
        {
            order[port.From] = ++visited;
            lowest[port.From] = exitsOf[port.From].Any(exit => exit != port) ? 0 : visited;
            path.Push((port, into[port.From].GetEnumerator()));
        }
    }

    /// <summary>Fast marching: distances that are nearly the same in every direction, so that borders between ports move smoothly.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private float[] March(Port port)
    {
        var walks = new float[Compartments[port.From].Count];
        Array.Fill(walks, float.PositiveInfinity);
        var front = new PriorityQueue<int, float>(port.Cells.Select(cell => (cell, 0f)));
        while (front.TryDequeue(out int cell, out float walk))
        {
            if (float.IsFinite(walks[PlaceOf[cell]]))
                continue;
            walks[PlaceOf[cell]] = walk;
            for (int side = 0; side < Side.Count; side++)
            {
                if (Within(cell, side) is not (>= 0 and var next) || float.IsFinite(walks[PlaceOf[next]]))
                    continue;
                float across = Math.Min(Known(Within(next, side ^ 1)), Known(Within(next, side ^ 3))),
                    difference = walk - across;
                front.Enqueue(
                    next,
                    Math.Abs(difference) < 1
                        ? (walk + across + MathF.Sqrt(2 - (difference * difference))) / 2
                        : walk + 1
                );
            }
        }

        return walks;

        float Known(int cell) => cell == Floor.None ? float.PositiveInfinity : walks[PlaceOf[cell]];
    }
}
