using Evacuation.Cad.Model;
using Evacuation.Cad.Snapping;

namespace Evacuation.Cad.Planning;

/// <summary>
/// A storey's gates as the solver needs them, each between just two compartments. Doors side by side become one, and a
/// doorway that a gate runs into is divided, with its capacity.
/// </summary>
internal sealed class GateLayout
{
    /// <summary>A compartment of no more cells, behind one gate alone, is a sliver beside its jamb.</summary>
    private const int LargestSliver = 3;

    private readonly Storey storey;
    private readonly Pace pace;
    private readonly Compartments compartments;
    private readonly List<List<Part>> banks;

    /// <summary>For each of the storey's gates, its parts and the solver's gate that each is in.</summary>
    private readonly ILookup<int, (Part Part, int Bank)> partsOf;

    /// <param name="storey">The storey.</param>
    /// <param name="gates">Its gates, the exits first.</param>
    /// <param name="pace">How fast people are.</param>
    /// <param name="people">How many start in each cell.</param>
    /// <param name="closedExit">An exit that nobody may use; null for none.</param>
    public GateLayout(Storey storey, IReadOnlyList<FloorGate> gates, Pace pace, double[] people, int? closedExit = null)
    {
        this.storey = storey;
        this.pace = pace;
        Gates = gates;
        ClosedExit = closedExit;
        Floor floor = storey.Floor.Graph;
        int[] gateOf = FlowModel.GatesByPassage(floor, [.. gates.Select(gate => gate.Passages)]);
        compartments = new Compartments(floor, gateOf);

        ILookup<int, Lane> lanes = floor.Lanes.ToLookup(lane => lane.Exit);
        List<Part> parts =
        [
            .. lanes.Where(own => own.Key != closedExit).Select(own => ExitPart(own.Key, [.. own])),
            .. Enumerable.Range(0, gates.Count).SelectMany(gate => InnerParts(gate, gateOf)),
        ];
        banks = Banked(parts);
        partsOf = banks
            .SelectMany((bank, index) => bank.Select(part => (Part: part, Bank: index)))
            .ToLookup(placed => placed.Part.Gate);
        Network = new GateNetwork(new FlowModel(floor, people, [.. banks.Select(GateOf)], pace.Speed));
    }

    public IReadOnlyList<FloorGate> Gates { get; }
    public GateNetwork Network { get; }
    public int? ClosedExit { get; }

    /// <summary>The solver's gate of an open exit; null for the closed one.</summary>
    public int? GateOfExit(int exit) => partsOf[exit].Any() ? partsOf[exit].First().Bank : null;

    /// <summary>The solver's gates that one of the storey's is in, each with the capacity that it adds.</summary>
    public IEnumerable<(int Gate, double Capacity)> PartsOf(int gate) =>
        partsOf[gate].Select(placed => (placed.Bank, placed.Part.Capacity));

    /// <summary>The storey's gates that make up one of the solver's.</summary>
    public IEnumerable<FloorGate> GatesIn(int gate) => banks[gate].Select(part => Gates[part.Gate]);

    /// <summary>The middles of the storey's gates, other than exits, that make up some of the solver's.</summary>
    public List<Vec2> InnerPlaces(IEnumerable<int> gates) =>
        [.. from gate in gates.SelectMany(GatesIn).Distinct() where gate.Kind != GateKind.Exit select gate.Line.Middle];

    /// <summary>
    /// What passed each of the storey's gates. The doors of a bank share its people by their capacity.
    /// </summary>
    /// <param name="passed">What passed each of the solver's.</param>
    public GateLoad[] Loads(GateLoad[] passed)
    {
        var loads = new GateLoad[Gates.Count];
        for (int gate = 0; gate < loads.Length; gate++)
        {
            foreach (var (part, bank) in partsOf[gate])
            {
                GateLoad all = passed[bank];
                double share = part.Capacity / Network.Model.Gates[bank].Capacity;
                loads[gate] = new GateLoad(
                    People: loads[gate].People + (share * all.People),
                    Cleared: Math.Max(loads[gate].Cleared, all.Cleared),
                    LongestQueue: loads[gate].LongestQueue + (share * all.LongestQueue)
                );
            }
        }

        return loads;
    }

    /// <summary>
    /// A passage of an inner gate, in the direction in which some routes use it; null if they do not.
    /// </summary>
    public int? PassageWalked(int gate, Predicate<int> isWalked)
    {
        foreach (var (part, bank) in partsOf[gate])
        {
            int[] forwards = Network.Model.Gates[bank].Passages;
            bool goesForwards = Array.Exists(forwards, isWalked);
            if (!goesForwards && !forwards.Any(passage => isWalked(storey.Floor.Reverse(passage))))
                continue;

            bool isOwnWay = goesForwards == (part.From == banks[bank][0].From);
            return isOwnWay ? part.Passages[0] : storey.Floor.Reverse(part.Passages[0]);
        }

        return null;
    }

    private Part ExitPart(int exit, Lane[] lanes)
    {
        double capacity = pace.CapacityOf(Gates[exit], lanes.Length);
        return new Part(exit, Compartment.None, Compartment.None, capacity, [])
        {
            Lanes = Array.ConvertAll(lanes, storey.GoalOf),
        };
    }

    private IEnumerable<Part> InnerParts(int gate, int[] gateOf)
    {
        SnappedFloor floor = storey.Floor;
        var groups = Gates[gate]
            .Passages.GroupBy(passage =>
                (From: compartments.Of[SnappedFloor.From(passage)], To: compartments.Of[floor.To(passage)])
            )
            .OrderByDescending(group => Math.Min(SizeOf(group.Key.From), SizeOf(group.Key.To)))
            .ToList();
        var real = groups
            .Where((group, rank) => rank == 0 || !(IsSliver(group.Key.From) || IsSliver(group.Key.To)))
            .ToList();
        int passages = real.Sum(group => group.Count());
        double capacity = pace.CapacityOf(Gates[gate], passages);
        return real.Select(group => new Part(
            gate,
            group.Key.From,
            group.Key.To,
            capacity * group.Count() / passages,
            [.. group]
        ));

        int SizeOf(int compartment) => compartments.Cells[compartment].Length;

        // Its one passage is left open, so it joins the compartment that it lies beside.
        bool IsSliver(int compartment)
        {
            if (SizeOf(compartment) > LargestSliver)
                return false;
            int[] cells = compartments.Cells[compartment];
            IEnumerable<int> sides = cells.SelectMany(cell => gateOf[(Side.Count * cell)..(Side.Count * (cell + 1))]);
            return sides.All(other => other == Gate.None || other == gate)
                && groups.Count(group => group.Key.From == compartment || group.Key.To == compartment) == 1
                && !Array.Exists(cells, cell => floor.Graph.LaneDistance[cell] == 0);
        }
    }

    private List<List<Part>> Banked(List<Part> parts)
    {
        var sets = new DisjointSets(parts.Count);
        var byEnds = Enumerable
            .Range(0, parts.Count)
            .Where(part => parts[part].Lanes.Length > 0 || parts[part].From != parts[part].To)
            .GroupBy(part => (Math.Min(parts[part].From, parts[part].To), Math.Max(parts[part].From, parts[part].To)));
        foreach (var same in byEnds)
        {
            foreach (var (first, second) in same.SelectMany(_ => same, (first, second) => (first, second)))
            {
                if (first < second && AreOneWay(parts[first].Gate, parts[second].Gate))
                    sets.Join(first, second);
            }
        }

        return [.. sets.Groups(parts)];
    }

    private bool AreOneWay(int first, int second) =>
        Gates[first].Kind == GateKind.Exit
            ? storey.BankOf(first) == storey.BankOf(second)
            : Gates[first].Run == Gates[second].Run && Banks.AreSideBySide(Gates[first].Line, Gates[second].Line);

    private Gate GateOf(List<Part> bank)
    {
        SnappedFloor floor = storey.Floor;
        var axis = new Axis(Gates[bank[0].Gate].Line);
        IEnumerable<int> passages =
            from part in bank
            from passage in part.Passages
            let forwards = part.From == bank[0].From ? passage : floor.Reverse(passage)
            orderby axis.Local(floor.Centre(SnappedFloor.From(passage)) + floor.Centre(floor.To(passage))).X
            select forwards;
        return new Gate(bank.Sum(part => part.Capacity), [.. passages])
        {
            Lanes = [.. bank.SelectMany(part => part.Lanes)],
            Delay = pace.DelayOf(Gates[bank[0].Gate]),
        };
    }

    /// <summary>
    /// As much of one of the storey's gates as leads from one compartment to one other, or a whole exit.
    /// </summary>
    private sealed record Part(int Gate, int From, int To, double Capacity, int[] Passages)
    {
        public Goal[] Lanes { get; init; } = [];
    }
}
