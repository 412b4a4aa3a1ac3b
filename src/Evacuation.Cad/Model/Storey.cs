using Evacuation.Cad.Elements;
using Evacuation.Cad.Snapping;

namespace Evacuation.Cad.Model;

/// <summary>One floor plan, on a grid of its own.</summary>
internal sealed class Storey
{
    private readonly Lazy<StoreyOutline> outline;
    private readonly Lazy<ILookup<Space?, Label>> labelsBySpace;
    private readonly Lazy<ILookup<Space, Opening>> openingsBySpace;
    private readonly Lazy<BasinMap> basins;
    private readonly Lazy<int[]> banks;
    private readonly Lazy<Compartments> parts;

    public Storey()
    {
        outline = new(() => StoreyOutline.Of(this));
        basins = new(() => new BasinMap(Floor!.Grid, new bool[Frame.Count]));
        banks = new(() => Banks.OfExits(this));
        parts = new(() => Compartments.Undivided(Floor!.Graph));
        labelsBySpace = new(() => Labels!.ToLookup(label => SpaceNear(label.Place)));
        openingsBySpace = new(() =>
            Openings!
                .SelectMany(opening => opening.Spaces, (opening, space) => (opening, space))
                .ToLookup(pair => pair.space, pair => pair.opening)
        );
    }

    /// <summary>P1, P2 and so on. Storeys with exits come first.</summary>
    public required string Id { get; init; }

    /// <summary>Goes before the ids of its parts and zones. It is empty on the only storey with exits.</summary>
    public required string Prefix { get; init; }

    /// <summary>Turns places back into its source's coordinates.</summary>
    public required DrawingScale Scale { get; init; }

    public required Box Extent { get; init; }

    /// <summary>The indoor area in square metres, whether or not it reaches an exit.</summary>
    public required double IndoorArea { get; init; }

    public required SpaceMap Spaces { get; init; }

    /// <summary>The open doorways between indoor spaces.</summary>
    public required IReadOnlyList<Opening> Openings { get; init; }

    /// <summary>Those that are open, in the order of <see cref="Lane.Exit"/>.</summary>
    public required IReadOnlyList<Exit> Exits { get; init; }

    /// <summary>Those that the settings close.</summary>
    public required IReadOnlyList<Exit> ClosedExits { get; init; }

    public required IReadOnlyList<ExitCandidate> Candidates { get; init; }
    public required IReadOnlyList<Stair> Stairs { get; init; }

    /// <summary>All runs of steps, in a stairwell or not.</summary>
    public required IReadOnlyList<Flight> Flights { get; init; }

    /// <summary>With the openings and exits cut out.</summary>
    public required IReadOnlyList<Barrier> Barriers { get; init; }

    /// <summary>The user's barriers, and the doors that stay shut.</summary>
    public required IReadOnlyList<Segment> ShutLines { get; init; }

    public required IReadOnlyList<RoomOutline> RoomOutlines { get; init; }
    public required IReadOnlyList<Label> Labels { get; init; }
    public required IReadOnlyList<Tread> Treads { get; init; }

    /// <summary>Those of its drawing, on this plan or not.</summary>
    public required IReadOnlyList<Widening> Widenings { get; init; }

    /// <summary>The cells that reach an exit. There are none if there is no exit.</summary>
    public required SnappedFloor Floor { get; init; }

    /// <summary>The plan with its doors shut.</summary>
    public required Outdoors Outdoors { get; init; }

    /// <summary>The floor as a rectilinear polygon. It is made when it is first asked for.</summary>
    public StoreyOutline Outline => outline.Value;

    /// <summary>
    /// The plan with its doors open and its furniture in place. It is made when it is first asked for.
    /// </summary>
    public BasinMap Basins => basins.Value;

    /// <summary>The parts of the floor that hang together. They are found when they are first asked for.</summary>
    public Compartments Parts => parts.Value;

    public GridFrame Frame => Floor.Frame;

    /// <summary>The first of the exits that stand side by side with one, and so are one way out with it.</summary>
    public int BankOf(int exit) => banks.Value[exit];

    /// <summary>The line from the first jamb of an exit's bank to the last.</summary>
    public Segment BankLineOf(int exit)
    {
        var axis = new Axis(Exits[BankOf(exit)].Line);
        Box span = Box.Of(Exits.Where((_, other) => BankOf(other) == BankOf(exit)).Lines().Select(axis.Local));
        return axis.Between(span.MinX, span.MaxX);
    }

    /// <summary>A lane, with the cells from its centre to its exit's line.</summary>
    public Goal GoalOf(Lane lane) =>
        new(lane.Cell, (float)(Exits[lane.Exit].Line.DistanceTo(Floor.Centre(lane.Cell)) / Frame.CellSize));

    /// <summary>The metres from a cell's centre to the nearest wall or doorway.</summary>
    public float ClearanceOf(int cell) => Outdoors.Map.Clearance[Floor.SquareOf(cell)];

    /// <summary>Every cell of the floor lies in a space.</summary>
    public Space SpaceOf(int cell) => Spaces.At(Floor.SquareOf(cell))!;

    /// <summary>The indoor space that a point is in; null if none.</summary>
    public Space? SpaceNear(Vec2 point) =>
        Floor.SquareNear(point, square => Spaces.At(square) is not null) is { } found ? Spaces.At(found) : null;

    public IEnumerable<Label> LabelsIn(Space space) => labelsBySpace.Value[space];

    /// <summary>How a message calls a space: by a text in it, or else by its kind and its id.</summary>
    public string NameOf(Space space)
    {
        string? text = LabelsIn(space).Select(label => label.Text).FirstOrDefault(text => text.Any(char.IsLetter));
        return text is null
            ? $"{space.Kind.ToString().ToLowerInvariant()} {space.Id}"
            : $"'{ExitMark.PlainName(text)}'";
    }

    public IEnumerable<Opening> OpeningsOf(Space space) => openingsBySpace.Value[space];

    /// <summary>The cells of a space that reaches an exit, in the floor's order.</summary>
    public int[] CellsOf(Space space) => [.. space.Squares.Order().Select(Floor.CellAt)];

    /// <summary>The handle or GUID of the outline that was drawn for a space, or else of a text in it.</summary>
    public string? OriginOf(Space space) =>
        OutlineAround(space.Middle)?.Origin ?? LabelsIn(space).FirstOrDefault()?.Origin;

    /// <summary>The smallest room outline round a point; null if there is none.</summary>
    public RoomOutline? OutlineAround(Vec2 point) =>
        RoomOutlines.Where(room => Rings.Contains(room.Points, point)).MinBy(room => room.Area);
}
