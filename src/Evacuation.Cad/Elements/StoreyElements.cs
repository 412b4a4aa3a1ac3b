using Evacuation.Cad.Problems;
using Evacuation.Cad.Settings;

namespace Evacuation.Cad.Elements;

/// <summary>
/// What a source hands over: the parts of a floor plan, typed and in metres. It may hold several plans side by side.
/// Barriers stop at the doors, except at a <see cref="DoorKind.Panel"/>, and may run through the exits.
/// </summary>
/// <param name="Scale">Turns places back into the source's own coordinates.</param>
internal sealed record StoreyElements(DrawingScale Scale)
{
    /// <summary>No building is this long, in metres, so a longer line is a construction line or damage.</summary>
    public const double LongestLine = 3000;

    /// <summary>No site is this far from the origin, in metres.</summary>
    private const double FarthestPlace = 1e9;

    public IReadOnlyList<Barrier> Barriers { get; init; } = [];

    /// <summary>The user's own barriers, which no door or exit opens.</summary>
    public IReadOnlyList<Segment> GivenBarriers { get; init; } = [];

    /// <summary>Lines that look like walls and were not taken as such. They stop nobody.</summary>
    public IReadOnlyList<Segment> UnsureWalls { get; init; } = [];

    public IReadOnlyList<Door> Doors { get; init; } = [];
    public IReadOnlyList<ExitMark> Exits { get; init; } = [];

    /// <summary>The names of exits that the source hands over as walls, being closed already.</summary>
    public IReadOnlyList<string> ClosedExitNames { get; init; } = [];
    public IReadOnlyList<RoomOutline> RoomOutlines { get; init; } = [];
    public IReadOnlyList<Label> Labels { get; init; } = [];
    public IReadOnlyList<Tread> Treads { get; init; } = [];

    /// <summary>The places that are named other than by a label.</summary>
    public IReadOnlyList<PlaceMark> Marks { get; init; } = [];

    /// <summary>The changes to the building that are to be made in these elements when they are modelled.</summary>
    public IReadOnlyList<Alteration> Alterations { get; init; } = [];

    /// <summary>Null unless the source is a model.</summary>
    public KnownFloor? Known { get; init; }

    /// <summary>Whether a line could be part of a building. Sources leave out those that could not.</summary>
    public static bool IsPlausible(Segment line) =>
        line.Length is > Segment.ShortestLine and < LongestLine && line.A.Length < FarthestPlace;

    /// <summary>Says that a barrier was left out for its length.</summary>
    public static void WarnOfLongLine(Vec2 place, FindingLog log) =>
        log.Warn(
            FindingCodes.LongLines,
            $"Wall lines of 3 km or more were taken for construction lines, and left out. {Remedies.AddRealWall}",
            place
        );
}

/// <summary>An exit as a source or the user marks it.</summary>
/// <param name="Name">Empty if it has none.</param>
/// <param name="Line">Jamb to jamb.</param>
/// <param name="Origin">The handle or GUID that it has in its source, if any.</param>
internal sealed record ExitMark(string Name, Segment Line, string? Origin = null) : IHasLine
{
    // In metres.
    public const double Narrowest = 0.3;
    public const double Widest = 60;

    /// <summary>For an exit drawn as an area of the floor: its outline. Such an exit has no far side.</summary>
    public Vec2[]? Area { get; init; }

    /// <summary>Set if it is no way out of the building, but the way on to a stair.</summary>
    public StairEntrance? Stair { get; init; }

    /// <summary>A name as it can stand in a table or on a layer.</summary>
    public static string PlainName(string? name) =>
        string.Concat((name ?? "").Select(mark => char.IsControl(mark) ? ' ' : mark)).Trim();
}

/// <summary>A room's outline as it was drawn. It runs across the room's doorways, and is no barrier.</summary>
internal sealed record RoomOutline(Vec2[] Points, string? Origin)
{
    /// <summary>Null unless the source is a model.</summary>
    public RoomFacts? Facts { get; init; }

    public IEnumerable<Segment> Edges => Segment.Along(Points, closed: true).Where(StoreyElements.IsPlausible);
    public double Area => Math.Abs(Rings.SignedArea(Points));
}

/// <summary>A text that a room may go by.</summary>
internal sealed record Label(string Text, Vec2 Place, string? Origin);

/// <summary>The edge of a step.</summary>
internal sealed record Tread(Segment Line, string? Origin) : IHasLine;
