using Evacuation.Cad.Model;
using Evacuation.Cad.People;

namespace Evacuation.Cad.Planning;

/// <summary>
/// Tells a storey's passages from its rooms, compartment by compartment, and so gives the rules of a plan that can be
/// signed. The rooms file decides first, then a room's names or its use, then its shape. A room of which none of them
/// tells is a passage if it spares some corridor a long way round, as a lobby does.
/// </summary>
internal sealed class RoomRoles
{
    /// <summary>
    /// Doors further apart than this, in metres, may serve the two ends of a room that is otherwise whole.
    /// </summary>
    private const double FarthestKeptDoors = 12;

    /// <summary>
    /// A space with doorways to this many others, of at least this many square metres, is there to reach them.
    /// </summary>
    private const int FewestRoomsServed = 4;
    private const double SmallestRoom = 2;

    /// <summary>A lobby that may be divided has at least this many ways in and out.</summary>
    private const int FewestWaysOfLobby = 3;

    /// <summary>A room that is known to be private counts as this many that may be.</summary>
    private const int PrivateWeight = 1000;

    private readonly Storey storey;
    private readonly GateNetwork network;
    private readonly Space[] spaces;
    private readonly Crossing[] crossings;
    private readonly HashSet<Space> assumed;
    private readonly HashSet<Space> withExits;

    /// <param name="storey">The storey.</param>
    /// <param name="network">Its gates.</param>
    /// <param name="occupants">What the rooms file says of some cells.</param>
    public RoomRoles(Storey storey, GateNetwork network, Occupants occupants)
    {
        this.storey = storey;
        this.network = network;
        List<int[]> cells = network.Compartments.Cells;
        spaces = [.. cells.Select(own => storey.SpaceOf(own[0]))];
        Dictionary<Space, Crossing> bySpace = spaces
            .Distinct()
            .ToDictionary(space => space, space => ByNameAndShape(space, occupants.InPrivateUse));
        crossings = [.. cells.Zip(spaces, (own, space) => Given(own, occupants.Crossings) ?? bySpace[space])];
        withExits = [.. storey.Floor.Graph.Lanes.Select(lane => storey.SpaceOf(lane.Cell))];
        assumed = new LobbyFinder(network, spaces, crossings, storey.Frame.CellSize).Find();
        for (int compartment = 0; compartment < spaces.Length; compartment++)
        {
            if (crossings[compartment] == Crossing.Unknown && assumed.Contains(spaces[compartment]))
                crossings[compartment] = Crossing.Passage;
        }
    }

    /// <summary>See <see cref="RoutingRules.Privacy"/>.</summary>
    public int[] Privacy => Array.ConvertAll(network.Ports, port => port.IsExit ? 0 : PrivacyOf(port.From, port.To));

    /// <summary>The ordinary rooms and the stretches of corridor.</summary>
    public bool[] KeptWhole =>
        [.. Enumerable.Range(0, spaces.Length).Select(compartment => IsSmall(compartment) && !IsLobby(compartment))];

    /// <summary>The same for the step from one cell to another.</summary>
    public int PrivacyBetween(int cell, int next) =>
        PrivacyOf(network.Compartments.Of[cell], network.Compartments.Of[next]);

    public Crossing CrossingOf(int cell) => crossings[network.Compartments.Of[cell]];

    public bool IsPassage(int cell) => CrossingOf(cell) == Crossing.Passage;

    /// <summary>Whether a cell is in a passage, or in a hall or a room with an exit that may be one.</summary>
    public bool MayBePassage(int cell)
    {
        Space space = storey.SpaceOf(cell);
        bool looksPublic = space.Kind == SpaceKind.Hall || withExits.Contains(space);
        return IsPassage(cell) || (CrossingOf(cell) == Crossing.Unknown && looksPublic);
    }

    /// <summary>Whether a cell is in a room that counts as a passage only since it spares a long way round.</summary>
    public bool IsAssumedPassage(int cell) =>
        IsPassage(cell) && assumed.Contains(spaces[network.Compartments.Of[cell]]);

    private static Crossing? Given(int[] cells, IReadOnlyDictionary<int, Crossing> given)
    {
        if (given.Count == 0)
            return null;
        var most = cells.GroupBy(given.GetValueOrDefault).MaxBy(same => same.Count())!;
        return most.Key == Crossing.Unknown ? null : most.Key;
    }

    /// <summary>
    /// A use counts as a name, and only where there is no telling one: people give a floor's corridors and stairs the
    /// use of its rooms.
    /// </summary>
    private Crossing ByName(Space space, IReadOnlySet<int> inPrivateUse)
    {
        Crossing named = RoomNames.CrossingOf(storey.LabelsIn(space).Select(label => label.Text));
        if (named != Crossing.Unknown || inPrivateUse.Count == 0 || space.Kind == SpaceKind.Stair)
            return named;

        int[] cells = storey.CellsOf(space);
        bool isMostlyPrivate = 2 * cells.Count(inPrivateUse.Contains) > cells.Length;
        return isMostlyPrivate ? Crossing.Private : Crossing.Unknown;
    }

    private Crossing ByNameAndShape(Space space, IReadOnlySet<int> inPrivateUse)
    {
        Crossing named = ByName(space, inPrivateUse);
        IEnumerable<Space> neighbours = storey.OpeningsOf(space).SelectMany(opening => opening.Spaces).Distinct();
        bool servesMany = neighbours.Count(other => other != space && other.Area >= SmallestRoom) >= FewestRoomsServed;
        bool isForWalking = servesMany || space.Kind is SpaceKind.Corridor or SpaceKind.Stair;
        if (named != Crossing.Private)
            return named == Crossing.Passage || isForWalking ? Crossing.Passage : Crossing.Unknown;

        // The name in a large or a busy space may be that of a desk or an alcove in it.
        if (space.Kind == SpaceKind.Corridor && servesMany)
            return Crossing.Passage;
        return space.Area > Space.LargestRoom && servesMany ? Crossing.Unknown : Crossing.Private;
    }

    /// <summary>A room counts once, however many compartments it has.</summary>
    private int PrivacyOf(int from, int to)
    {
        if (spaces[from] == spaces[to] && crossings[from] == crossings[to])
            return 0;
        return crossings[to] switch
        {
            Crossing.Passage => 0,
            Crossing.Private => PrivateWeight,
            _ => 1,
        };
    }

    private bool IsSmall(int compartment)
    {
        int[] ports = network.PortsOutOf[compartment];
        bool isHall = network.Compartments.Cells[compartment].Length * storey.Frame.CellArea > Space.LargestRoom;
        return !isHall && ports.All(port => ports.All(other => MetresBetween(other, port) <= FarthestKeptDoors));
    }

    /// <summary>
    /// A passage that holds an exit, or is wider than a corridor, may send its streams different ways.
    /// </summary>
    private bool IsLobby(int compartment)
    {
        IEnumerable<Port> ports = network
            .PortsOutOf[compartment]
            .Concat(network.PortsInto[compartment])
            .Select(port => network.Ports[port]);
        bool isPublic = crossings[compartment] == Crossing.Passage || spaces[compartment].Kind == SpaceKind.Hall;
        if (!isPublic || ports.DistinctBy(port => port.Gate).Count() < FewestWaysOfLobby)
            return false;

        float[] clearance = storey.Basins.Clearance;
        return ports.Any(port => port.IsExit)
            || Array.Exists(network.Compartments.Cells[compartment], cell =>
                2 * clearance[storey.Floor.SquareOf(cell)] > Space.WidestCorridor
            );
    }

    /// <summary>Nobody walks on from a lane, so an exit's distance is the other port's to it.</summary>
    private double MetresBetween(int from, int to) =>
        network.Ports[from].IsExit ? 0 : network.Walk(network.Ports[from].Threshold, to) * storey.Frame.CellSize;
}
