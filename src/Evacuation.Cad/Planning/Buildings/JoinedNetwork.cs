using Evacuation.Cad.Model;
using Evacuation.Cad.Stacking;

namespace Evacuation.Cad.Planning;

/// <summary>A link between two landings, or from one on to its storey.</summary>
/// <param name="From">The landing that it leads out of.</param>
/// <param name="Move">The run that it stands for; null if it leads off the stair.</param>
internal sealed record StairLink(Landing From, StairMove? Move);

/// <summary>
/// The gates of all of a building's storeys as one network. The cells and gates of each plan keep their order. After
/// them comes a cell for each landing, and the links of the stairs.
/// </summary>
internal sealed class JoinedNetwork
{
    private readonly StackedBuilding building;
    private readonly int[] firstCells;
    private readonly int[] firstGates;
    private readonly Dictionary<Landing, int> landingCells = [];
    private readonly Dictionary<int, StairLink> links = [];

    public JoinedNetwork(StackedBuilding building, IReadOnlyList<StoreyNetwork> storeys, StairWays ways, StairPace pace)
    {
        this.building = building;
        Storeys = storeys;
        Ways = ways;
        firstCells = Starts(storey => storey.Plan.Floor.CellCount);
        firstGates = Starts(storey => storey.Model.Gates.Length);
        foreach (Landing landing in ways.Moves.SelectMany(move => new[] { move.From, move.To }).Distinct())
            landingCells[landing] = firstCells[^1] + landingCells.Count;

        List<Gate> gates = [.. Enumerable.Range(0, storeys.Count).SelectMany(GatesOf)];
        foreach (var (link, gate) in Links(pace))
        {
            links[gates.Count] = link;
            gates.Add(gate with { Threshold = landingCells[link.From] });
        }

        var floor = Floor.Together(
            storeys.Select(storey => storey.Model.Floor).Concat(landingCells.Select(_ => Floor.OneCell))
        );
        double[] people = [.. storeys.SelectMany(storey => storey.Model.People), .. new double[landingCells.Count]];
        Network = new GateNetwork(new FlowModel(floor, people, [.. gates], storeys[0].Model.Speed));
    }

    public IReadOnlyList<StoreyNetwork> Storeys { get; }
    public StairWays Ways { get; }
    public GateNetwork Network { get; }

    /// <summary>The links, by their gates.</summary>
    public IReadOnlyDictionary<int, StairLink> StairLinks => links;

    /// <summary>The cells of one of the <see cref="Storeys"/>.</summary>
    public Range CellsOf(int storey) => firstCells[storey]..firstCells[storey + 1];

    public Range GatesIn(int storey) => firstGates[storey]..firstGates[storey + 1];

    /// <summary>The gate of one of a storey's exits; null if it is lost.</summary>
    public int? GateOfExit(int storey, int exit) => firstGates[storey] + Storeys[storey].Layout.GateOfExit(exit);

    /// <summary>The storey that a cell is on, and its number there; null for a landing.</summary>
    public (int Storey, int Cell)? PlaceOf(int cell) => Within(firstCells, cell);

    /// <summary>The same for a gate; null for a link out of a landing.</summary>
    public (int Storey, int Gate)? PlaceOfGate(int gate) => Within(firstGates, gate);

    public int StoreyOf(Level level, Storey plan) =>
        Enumerable
            .Range(0, Storeys.Count)
            .First(storey => Storeys[storey].Level == level && Storeys[storey].Plan == plan);

    /// <summary>A landing has one way on, whatever the rules, and each storey's rooms have their own.</summary>
    public RoutingRules Rules(bool keepsRooms, double? longestTravel)
    {
        List<bool> whole =
        [
            .. Storeys.SelectMany(storey =>
                keepsRooms ? storey.Roles.KeptWhole : new bool[storey.Layout.Network.Compartments.Count]
            ),
            .. landingCells.Select(_ => true),
        ];
        var fixedExits = new Dictionary<int, int>();
        for (int storey = 0; storey < Storeys.Count; storey++)
        {
            foreach (var (cell, exit) in Storeys[storey].Occupants.FixedExits)
            {
                if (GateOfExit(storey, exit) is { } gate && Network.PortsThrough[gate].Length > 0)
                    fixedExits[firstCells[storey] + cell] = gate;
            }
        }

        return new RoutingRules
        {
            LongestWalk = longestTravel / building.Settings.CellSize ?? double.PositiveInfinity,
            KeepsStreams = keepsRooms,
            KeptWhole = [.. whole],
            Privacy = keepsRooms ? Array.ConvertAll(Network.Ports, PrivacyOf) : null,
            FixedExits = fixedExits,
        };
    }

    private static (int, int)? Within(int[] starts, int index)
    {
        int found = Array.BinarySearch(starts, index);
        int part = found < 0 ? ~found - 1 : found;
        return part < starts.Length - 1 ? (part, index - starts[part]) : null;
    }

    /// <summary>Where the numbers of each storey start, and last where they end.</summary>
    private int[] Starts(Func<StoreyNetwork, int> count)
    {
        var starts = new int[Storeys.Count + 1];
        for (int storey = 0; storey < Storeys.Count; storey++)
            starts[storey + 1] = starts[storey] + count(Storeys[storey]);
        return starts;
    }

    private int PrivacyOf(Port port)
    {
        if (Network.Model.Gates[port.Gate].Passages.Length == 0)
            return 0;

        var (storey, from) = PlaceOf(port.Threshold)!.Value;
        return Storeys[storey].Roles.PrivacyBetween(from, port.Landing - firstCells[storey]);
    }

    private Gate[] GatesOf(int index)
    {
        StoreyNetwork storey = Storeys[index];
        int tier = 1 + Math.Abs(storey.Level.Index - building.Ground.Index);
        Gate[] gates = Array.ConvertAll(storey.Model.Gates, gate => gate.From(firstCells[index]) with { Tier = tier });
        List<string> stairNames = [.. building.Stairs.Select(stair => stair.Name)];

        // The way on to a stair that leads nowhere is no gate at all.
        for (int exit = 0; exit < storey.Plan.Exits.Count; exit++)
        {
            if (storey.Plan.Exits[exit].Stair is not { } entrance || storey.Layout.GateOfExit(exit) is not { } gate)
                continue;

            var landing = new Landing(storey.Level, entrance);
            gates[gate] = Ways.MayEnter(landing)
                ? gates[gate] with
                {
                    Landing = landingCells[landing],
                    Stair = stairNames.IndexOf(entrance.Stair),
                }
                : gates[gate] with
                {
                    Lanes = [],
                };
        }

        return gates;
    }

    private IEnumerable<(StairLink Link, Gate Gate)> Links(StairPace pace)
    {
        foreach (StairMove move in Ways.Moves)
        {
            Gate run = pace.Run(building.RiseOf(move.Run), move.Run.Width);
            yield return (new StairLink(move.From, move), run with { Landing = landingCells[move.To] });
        }

        foreach (Landing landing in landingCells.Keys.Where(Ways.MayLeave))
        {
            LandingPlace place = Ways.PlaceOf(landing)!;
            int cell = firstCells[StoreyOf(landing.Level, place.Plan)] + place.Cell;
            yield return (
                new StairLink(landing, Move: null),
                pace.StepOff(landing.Entrance.Width, Ways.Moves.Count(move => move.To == landing)) with
                {
                    Landing = cell,
                }
            );
        }
    }
}
