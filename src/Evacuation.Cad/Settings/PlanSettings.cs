namespace Evacuation.Cad;

/// <summary>How people are assigned to exits.</summary>
public enum PlanMethod
{
    /// <summary>So that the floor empties soonest.</summary>
    Best,

    /// <summary>Everyone to the nearest exit.</summary>
    Nearest,
}

/// <summary>What a user can say about a drawing. Layer names ignore case and accept <c>*</c>; a list that is not empty replaces the automatic choice for its role.</summary>
public sealed record PlanSettings
{
    /// <summary>The side of a cell in metres, from 0.1 to 1.</summary>
    public double CellSize { get; init; } = 0.5;

    /// <summary>The side of a signage zone in metres. It is rounded to whole cells.</summary>
    public double ZoneSize { get; init; } = 5;

    /// <summary>How people are assigned to exits.</summary>
    public PlanMethod Method { get; init; }

    /// <summary>Whether to find also the fastest that the floor can empty with nobody bound to signs, and so what fixed signs cost.</summary>
    public bool ComparesWithFreeFlow { get; init; }

    /// <summary>How hard the solver tries.</summary>
    public SearchOptions Search { get; init; } = new();

    /// <summary>Metres per drawing unit; null to work it out from the drawing.</summary>
    public double? MetresPerUnit { get; init; }

    /// <summary>Opposite corners of the part of model space to plan; null for all of it.</summary>
    public DrawingLine? Region { get; init; }

    /// <summary>Exits, jamb to jamb. They replace the exits tagged in the drawing, and are named E1, E2 and so on.</summary>
    public IReadOnlyList<DrawingLine> Exits { get; init; } = [];

    /// <summary>Whether the outer doors found in the drawing are exits too.</summary>
    public bool OuterDoorsAreExits { get; init; }

    /// <summary>Lines that nobody may cross, beside those in the drawing.</summary>
    public IReadOnlyList<DrawingLine> Barriers { get; init; } = [];

    /// <summary>Doorways, jamb to jamb, that the drawing does not show as open.</summary>
    public IReadOnlyList<DrawingLine> Openings { get; init; } = [];

    /// <summary>The layers that hold walls.</summary>
    public IReadOnlyList<string> WallLayers { get; init; } = [];

    /// <summary>The layers that hold windows and glass walls.</summary>
    public IReadOnlyList<string> GlazingLayers { get; init; } = [];

    /// <summary>The layers that hold doors.</summary>
    public IReadOnlyList<string> DoorLayers { get; init; } = [];

    /// <summary>The layers whose content people must walk round, such as fixed seats.</summary>
    public IReadOnlyList<string> ObstacleLayers { get; init; } = [];

    /// <summary>The layers to leave out, whatever they are called.</summary>
    public IReadOnlyList<string> IgnoredLayers { get; init; } = [];

    internal void Validate()
    {
        if (CellSize is not (>= 0.1 and <= 1))
            throw new BadInputException(Invariant($"A cell of {CellSize} m is outside the range of 0.1 to 1 m. Give --cell in metres; 0.5 suits most buildings."));
        if (!(ZoneSize >= CellSize && ZoneSize <= 1000))
            throw new BadInputException(Invariant($"A zone of {ZoneSize} m must be at least one cell and at most 1000 m. Give --zone in metres."));
        if (MetresPerUnit is not (null or (>= 1e-9 and <= 1e6)))
            throw new BadInputException("--units must be mm, cm, m, in, ft or a positive number of metres per drawing unit.");
        if (Region is var (from, to) && (from.X == to.X || from.Y == to.Y))
            throw new BadInputException("The region has no area. Give --region two opposite corners.");
        foreach (DrawingLine line in Exits.Concat(Barriers).Concat(Openings).Concat(Region is { } region ? [region] : []))
        {
            if (line.From == line.To || !new[] { line.From.X, line.From.Y, line.To.X, line.To.Y }.All(number => Math.Abs(number) <= 1e15))
                throw new BadInputException(Invariant($"{line.From.X},{line.From.Y},{line.To.X},{line.To.Y} is not a line. Give two different points in the drawing's coordinates."));
        }
    }
}
