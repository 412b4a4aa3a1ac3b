using Evacuation.Cad.Model;
using Evacuation.Cad.Planning;

namespace Evacuation.Cad.Assessment;

/// <summary>A space, with all who depend on it and the ways out that it gives them.</summary>
/// <param name="Space">The space.</param>
/// <param name="People">Its own, and those of the rooms that have no way out but through it.</param>
/// <param name="Ways">The lines of each doorway, exit or bank by which it may be left.</param>
internal sealed record SpaceEgress(Space Space, double People, List<Segment[]> Ways);

/// <summary>
/// The ways out that a code counts, whatever the plan makes of them: none leads through a room where a corridor will
/// do.
/// </summary>
internal sealed class EscapeWays
{
    private readonly Storey storey;
    private readonly GateLayout layout;

    public EscapeWays(Storey storey, GateLayout layout, RoomRoles roles)
    {
        this.storey = storey;
        this.layout = layout;
        Nearest = RuledRoutes.Nearest(
            layout.Network,
            new RoutingRules { KeepsStreams = true, Privacy = roles.Privacy }
        );
        Walks = CellRoutes.Walks(Nearest);
        OnlyWays = new OnlyWays(Nearest.Choices);
        Spaces = Egress();
    }

    /// <summary>Everyone by these ways to the nearest exit.</summary>
    public Routing Nearest { get; }

    /// <summary>Those walks in cells, through the middle of each gate.</summary>
    public float[] Walks { get; }
    public OnlyWays OnlyWays { get; }
    public IReadOnlyList<SpaceEgress> Spaces { get; }

    /// <summary>
    /// Each cell's shortest walk to an exit in metres, and more by what it costs to keep out of other rooms.
    /// </summary>
    /// <param name="beyond">For each exit, the metres that count beyond it, as on an open stair.</param>
    public double[] TravelDistances(Func<int, double> beyond)
    {
        float[] throughRooms = CellRoutes.Walks(RuledRoutes.Nearest(layout.Network, new RoutingRules()));
        double cellSize = storey.Frame.CellSize;
        return
        [
            .. ShortestWalks
                .ToExits(storey, beyond)
                .Select((metres, cell) => metres + (cellSize * Math.Max(0, Walks[cell] - throughRooms[cell]))),
        ];
    }

    /// <summary>The ports by which a compartment may be left for good.</summary>
    public int[] PortsOutOf(int compartment) => Array.FindAll(Nearest.Choices.OutOf[compartment], LeadsAway);

    private bool LeadsAway(int port)
    {
        Port way = layout.Network.Ports[port];
        return way.IsExit || (way.To != way.From && !OnlyWays.After(way.To).Contains(way.From));
    }

    private Space SpaceOf(int compartment) => storey.SpaceOf(layout.Network.Compartments.Cells[compartment][0]);

    private List<SpaceEgress> Egress()
    {
        GateNetwork network = layout.Network;
        var people = new double[storey.Spaces.All.Count];
        IEnumerable<int> compartments = Enumerable.Range(0, network.Compartments.Count);
        foreach (int compartment in compartments)
        {
            double own = network.Compartments.Cells[compartment].Sum(cell => network.Model.People[cell]);
            IEnumerable<int> passed = OnlyWays.After(compartment).Where(OnlyWays.IsCompartment).Prepend(compartment);
            foreach (Space space in passed.Select(SpaceOf).Distinct())
                people[space.Index] += own;
        }

        return
        [
            .. compartments.GroupBy(SpaceOf, (space, own) =>
                new SpaceEgress(space, Math.Round(people[space.Index]), WaysOutOf(space, own))
            ),
        ];
    }

    private List<Segment[]> WaysOutOf(Space space, IEnumerable<int> compartments)
    {
        IEnumerable<int> gates =
            from port in compartments.SelectMany(PortsOutOf)
            let way = layout.Network.Ports[port]
            where way.IsExit || SpaceOf(way.To) != space
            select way.Gate;

        // A doorway that a gate runs into is two gates, but one way.
        return [.. gates.Select(gate => layout.GatesIn(gate).Lines().ToArray()).DistinctBy(lines => lines[0])];
    }
}
