using Evacuation.Cad.Files;
using Evacuation.Cad.Settings;

namespace Evacuation.Cad;

/// <summary>How people are assigned to exits.</summary>
public enum PlanMethod
{
    /// <summary>So that the floor empties soonest.</summary>
    Best,

    /// <summary>Everyone to the nearest exit.</summary>
    Nearest,
}

/// <summary>
/// What a user can say about a drawing. Layer names ignore case and accept <c>*</c>; a list that is not empty replaces
/// the automatic choice for its role.
/// </summary>
public sealed record PlanSettings
{
    /// <summary>The side of a cell in metres, from 0.1 to 1.</summary>
    public double CellSize { get; init; } = 0.5;

    /// <summary>The side of a signage zone in metres. It is rounded to whole cells.</summary>
    public double ZoneSize { get; init; } = 5;

    /// <summary>How people are assigned to exits.</summary>
    public PlanMethod Method { get; init; }

    /// <summary>
    /// Whether to find also the fastest that the floor can empty with nobody bound to signs, and so what fixed signs
    /// cost.
    /// </summary>
    public bool ComparesWithFreeFlow { get; init; }

    /// <summary>How hard the solver tries. A time limit covers all the searches of one plan together.</summary>
    public SearchOptions Search { get; init; } = new();

    /// <summary>Metres per drawing unit; null to work it out from the drawing.</summary>
    public double? MetresPerUnit { get; init; }

    /// <summary>Opposite corners of the part of model space to plan; null for all of it.</summary>
    public DrawingLine? Region { get; init; }

    /// <summary>
    /// Exits, jamb to jamb. They replace the exits tagged in the drawing, and are named E1, E2 and so on.
    /// </summary>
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

    /// <summary>
    /// A use, such as "office", or square metres per person. Like <see cref="People"/> and <see cref="RoomsFile"/>, it
    /// makes the plan minimise seconds.
    /// </summary>
    public string? Occupancy { get; init; }

    /// <summary>A head count, spread evenly over the floor that <see cref="RoomsFile"/> does not cover.</summary>
    public int? People { get; init; }

    /// <summary>
    /// The path of a CSV file that gives rooms their people, their use or a fixed exit, or says which may be crossed.
    /// </summary>
    public string? RoomsFile { get; init; }

    /// <summary>Metres per second; null for the code table's.</summary>
    public double? WalkingSpeed { get; init; }

    /// <summary>
    /// "ibc", "adb" or the path of a table of limits to check the floor against. It needs people, and keeps their
    /// routes within its travel distance.
    /// </summary>
    public string? Code { get; init; }

    /// <summary>The names of exits that nobody may use.</summary>
    public IReadOnlyList<string> ClosedExits { get; init; } = [];

    /// <summary>Whether to plan also for the loss of each exit in turn.</summary>
    public bool LosesEachExit { get; init; }

    /// <summary>
    /// Whether the plan can be signed: each ordinary room and each stretch of corridor has one way out, and nobody is
    /// led through a room while a corridor will do.
    /// </summary>
    public bool KeepsRooms { get; init; }

    /// <summary>The most metres that anyone may be routed, where an exit is that near.</summary>
    public double? LongestTravel { get; init; }

    /// <summary>
    /// Whether to work out also which changes to the building would empty it sooner, or mend its checks. It needs
    /// people, and costs up to ten plans.
    /// </summary>
    public bool Advises { get; init; }

    /// <summary>The time that the advice is to reach with a small set of changes. It asks for advice too.</summary>
    public double? TargetSeconds { get; init; }

    /// <summary>Whether each zone also gets a signage table of its own.</summary>
    public bool WritesZoneFiles { get; init; }

    /// <summary>Whether the plan's layers are also written alone, as a drawing to link.</summary>
    public bool WritesOverlay { get; init; }

    /// <summary>Whether the plan is also written as GeoJSON, for a script to draw.</summary>
    public bool WritesGeoJson { get; init; }

    /// <summary>
    /// Whether escape plans to print are written too, as one PDF file. The settings "sheet-at", "sheet-words" and
    /// "font" of <see cref="With"/> say where they hang and in which language.
    /// </summary>
    public bool WritesSheets { get; init; }

    /// <summary>Whether a folder is written too, from which JuPedSim runs the plan. It needs people.</summary>
    public bool WritesJuPedSim { get; init; }

    /// <summary>None for an escape plan in each zone.</summary>
    internal IReadOnlyList<SheetPlace> SheetPlaces { get; init; } = [];

    internal string? SheetWordsFile { get; init; }

    internal IReadOnlyList<string> FontFiles { get; init; } = [];

    internal bool WantsSheets => !IsTrial && (WritesSheets || SheetPlaces.Count > 0);

    /// <summary>Exits beside the tagged or the given ones.</summary>
    internal IReadOnlyList<AddedExit> AddedExits { get; init; } = [];

    /// <summary>They win over the lists of layers, and leave the automatic choice to the other layers.</summary>
    internal IReadOnlyList<LayerRole> LayerRoles { get; init; } = [];

    /// <summary>The changes to the building that the plan takes as made, in order.</summary>
    internal IReadOnlyList<Alteration> Alterations { get; init; } = [];

    /// <summary>Set if only the time and the checks are wanted, and so no signs and no plan without rules.</summary>
    internal bool IsTrial { get; init; }

    internal bool WantsAdvice => Advises || TargetSeconds is not null;

    /// <summary>The rooms file is read through these.</summary>
    internal Drafts Drafts { get; init; } = Drafts.None;

    /// <summary>The path of the user's own table of limits; null for none, or for a table that is built in.</summary>
    internal string? CodeFile => Code?.ToLowerInvariant() is null or "ibc" or "adb" ? null : Code;

    /// <summary>Whether a layer is given a role, or a unit is given. Only a drawing has a use for those.</summary>
    internal bool GivesRolesOrUnit =>
        MetresPerUnit is not null
        || LayerRoles.Count > 0
        || WallLayers.Concat(GlazingLayers).Concat(DoorLayers).Concat(ObstacleLayers).Any();

    /// <summary>The files, other than the drawing, that a plan is made from.</summary>
    internal IEnumerable<string> OtherFiles =>
        new[] { RoomsFile, CodeFile, SheetWordsFile }.OfType<string>().Concat(FontFiles);

    /// <summary>The exits, barriers and openings that are given.</summary>
    internal IEnumerable<DrawingLine> Lines =>
        [.. Exits, .. AddedExits.Select(exit => exit.Line), .. Barriers, .. Openings];

    internal bool HasRoutingRules => KeepsRooms || LongestTravel is not null;

    /// <summary>
    /// The searches for one storey's plan: the plan, the same without its rules, and the losses of its exits.
    /// </summary>
    internal int SearchesPerStorey => 1 + (HasRoutingRules ? 1 : 0) + (LosesEachExit ? 1 : 0);

    /// <summary>The search's effort. The nearest exits need none.</summary>
    internal double Effort => Method == PlanMethod.Nearest ? 0 : Search.Effort;

    internal bool CountsPeople => Occupancy is not null || People is not null || RoomsFile is not null;

    /// <summary>
    /// The settings that the command would use for a drawing: those of <c>evac.ini</c> in its folder, and over them
    /// those of its own <c>NAME.evac.ini</c>. Neither file need exist.
    /// </summary>
    /// <exception cref="BadInputException">
    /// A settings file cannot be used. The message names it and the line.
    /// </exception>
    public static PlanSettings ForDrawing(string drawingPath)
    {
        ArgumentNullException.ThrowIfNull(drawingPath);
        return SettingsFile.LoadBeside(drawingPath);
    }

    /// <summary>These settings with some replaced, by the names and in the words of a settings file.</summary>
    /// <param name="values">Such as "cell" and "0.25". Give a name again for a setting that repeats.</param>
    /// <exception cref="BadInputException">A name or a value is wrong.</exception>
    public PlanSettings With(IEnumerable<KeyValuePair<string, string>> values)
    {
        ArgumentNullException.ThrowIfNull(values);
        return GivenSettings.ByName(values).Over(this);
    }
}
