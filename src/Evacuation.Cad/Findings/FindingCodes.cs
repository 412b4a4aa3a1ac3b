namespace Evacuation.Cad;

/// <summary>Every finding's code. Scripts depend on them, and docs/findings.md explains each.</summary>
internal static class FindingCodes
{
    public const string FileRepaired = "file-repaired";
    public const string UnreadableEntities = "unreadable-entities";
    public const string MissingXref = "missing-xref";
    public const string MissingBlock = "missing-block";
    public const string HiddenLayers = "hidden-layers";
    public const string LayerNotFound = "layer-not-found";
    public const string UnitInferred = "unit-inferred";
    public const string UnitDoubtful = "unit-doubtful";
    public const string WallsByShape = "walls-by-shape";
    public const string LayersNotUsed = "layers-not-used";
    public const string LongLines = "long-lines";
    public const string FrameIgnored = "frame-ignored";
    public const string RegionCutsWalls = "region-cuts-walls";
    public const string DoorUnclear = "door-unclear";
    public const string DoorAssumed = "door-assumed";
    public const string WallsOpened = "walls-opened";
    public const string OpeningsClosed = "openings-closed";
    public const string OpeningNotUsed = "opening-not-used";
    public const string DoorwayLost = "doorway-lost";
    public const string OuterOpeningsClosed = "outer-openings-closed";
    public const string ExitsAssumed = "exits-assumed";
    public const string ExitRenamed = "exit-renamed";
    public const string ExitIgnored = "exit-ignored";
    public const string ExitWidth = "exit-width";
    public const string ExitInWall = "exit-in-wall";
    public const string ExitInsideFloor = "exit-inside-floor";
    public const string BeyondExit = "beyond-exit";
    public const string CutOff = "cut-off";
    public const string NarrowSpaces = "narrow-spaces";
    public const string PlanWithoutExit = "plan-without-exit";
    public const string PeopleAssumed = "people-assumed";
    public const string TravelTooFar = "travel-too-far";
    public const string OnlyExit = "only-exit";

    /// <summary>Followed by the name of the check that failed.</summary>
    public const string CodePrefix = "code-";

    public const string RoomsDivided = "rooms-divided";
    public const string SearchStopped = "search-stopped";
}
