namespace Evacuation.Cad;

/// <summary>The values of <see cref="Finding.Code"/>. Later releases may add more.</summary>
public static class FindingCodes
{
    /// <summary>The file breaks the format in a way that could be read past.</summary>
    public const string FileRepaired = "file-repaired";

    /// <summary>Proxies, solids or images may hold walls.</summary>
    public const string UnreadableEntities = "unreadable-entities";

    /// <summary>An external reference is absent, was left out, or may be another file.</summary>
    public const string MissingXref = "missing-xref";

    /// <summary>A block is inserted but not defined.</summary>
    public const string MissingBlock = "missing-block";

    /// <summary>Layers named for barriers, doors or exits are off or frozen, or every layer is off.</summary>
    public const string HiddenLayers = "hidden-layers";

    /// <summary>A layer setting matches nothing.</summary>
    public const string LayerNotFound = "layer-not-found";

    /// <summary>The unit is not the header's.</summary>
    public const string UnitInferred = "unit-inferred";

    /// <summary>The unit makes unusual sizes, or rests on little evidence.</summary>
    public const string UnitDoubtful = "unit-doubtful";

    /// <summary>Lines on nameless layers were taken as walls or windows.</summary>
    public const string WallsByShape = "walls-by-shape";

    /// <summary>Nameless layers hold long lines that were not taken as walls.</summary>
    public const string LayersNotUsed = "layers-not-used";

    /// <summary>Wall lines of 3 km or more were left out.</summary>
    public const string LongLines = "long-lines";

    /// <summary>An outline round the plan was taken as a sheet frame.</summary>
    public const string FrameIgnored = "frame-ignored";

    /// <summary>The edge of the region runs through walls.</summary>
    public const string RegionCutsWalls = "region-cuts-walls";

    /// <summary>A swing could belong to either of two walls, and opened neither.</summary>
    public const string DoorUnclear = "door-unclear";

    /// <summary>A symbol that may be a window was opened, being a room's only way out, or taken as an exit.</summary>
    public const string DoorAssumed = "door-assumed";

    /// <summary>Wall lines were cut for door symbols.</summary>
    public const string WallsOpened = "walls-opened";

    /// <summary>Symbols that may be doors or windows stayed shut.</summary>
    public const string OpeningsClosed = "openings-closed";

    /// <summary>A given opening leads outdoors.</summary>
    public const string OpeningNotUsed = "opening-not-used";

    /// <summary>A gap of 0.6 m or more does not fit a coarse grid.</summary>
    public const string DoorwayLost = "doorway-lost";

    /// <summary>Openings to the outdoors stayed shut, not being exits.</summary>
    public const string OuterOpeningsClosed = "outer-openings-closed";

    /// <summary>Outer doors were taken as exits, as asked.</summary>
    public const string ExitsAssumed = "exits-assumed";

    /// <summary>Two exits had one name.</summary>
    public const string ExitRenamed = "exit-renamed";

    /// <summary>A block was taken as a sign, or an exit is marked twice.</summary>
    public const string ExitIgnored = "exit-ignored";

    /// <summary>An exit is given as wider than its opening.</summary>
    public const string ExitWidth = "exit-width";

    /// <summary>The drawing shows no opening at an exit.</summary>
    public const string ExitInWall = "exit-in-wall";

    /// <summary>People can walk round an exit.</summary>
    public const string ExitInsideFloor = "exit-inside-floor";

    /// <summary>Over 100 m² beyond an exit was taken as a place of safety.</summary>
    public const string BeyondExit = "beyond-exit";

    /// <summary>An exit leads into a closed room or a lift.</summary>
    public const string ExitLeadsNowhere = "exit-leads-nowhere";

    /// <summary>A likely entrance did not become an exit.</summary>
    public const string EntranceShut = "entrance-shut";

    /// <summary>The plan covers only a small part of the building.</summary>
    public const string LittlePlanned = "little-planned";

    /// <summary>A porch, a court, a terrace or a lift car was left out of the floor.</summary>
    public const string NotFloor = "not-floor";

    /// <summary>What may be a court or a terrace was planned as floor.</summary>
    public const string MaybeOutdoors = "maybe-outdoors";

    /// <summary>A room reaches no exit.</summary>
    public const string CutOff = "cut-off";

    /// <summary>Closed spaces too narrow for rooms were taken as the inside of walls, piers or ducts.</summary>
    public const string NarrowSpaces = "narrow-spaces";

    /// <summary>A separate drawing or building has no exit.</summary>
    public const string PlanWithoutExit = "plan-without-exit";

    /// <summary>Floor that the rooms file does not cover was taken as empty, or full if it gives no people.</summary>
    public const string PeopleAssumed = "people-assumed";

    /// <summary>Rows or columns of a table were not used.</summary>
    public const string RowsSkipped = "rows-skipped";

    /// <summary>Some floor has no exit within the longest travel allowed.</summary>
    public const string TravelTooFar = "travel-too-far";

    /// <summary>Losing an exit cuts floor off.</summary>
    public const string OnlyExit = "only-exit";

    /// <summary>Followed by the <see cref="CodeCheck.Name"/> of a check that fails.</summary>
    public const string CodePrefix = "code-";

    /// <summary>People bound for different exits share a doorway.</summary>
    public const string RoomsDivided = "rooms-divided";

    /// <summary>A plan that is to be signed leads people through a room.</summary>
    public const string RoomsCrossed = "rooms-crossed";

    /// <summary>A room holds so many people that nobody could move.</summary>
    public const string Overcrowded = "overcrowded";

    /// <summary>The code's table or the drawing did not allow some checks.</summary>
    public const string NotChecked = "not-checked";

    /// <summary>The search was interrupted.</summary>
    public const string SearchStopped = "search-stopped";

    /// <summary>The order of the storeys, their height, or which is the ground floor was assumed.</summary>
    public const string StoreysAssumed = "storeys-assumed";

    /// <summary>A storey does not fit on the one below it, or fits in several places.</summary>
    public const string StoreysDoNotFit = "storeys-do-not-fit";

    /// <summary>A stair meets none on the next storeys, or leads to no exit.</summary>
    public const string StairLeadsNowhere = "stair-leads-nowhere";

    /// <summary>Which end of a stair is its foot, how wide it is, or how fast a spiral is, was assumed.</summary>
    public const string StairAssumed = "stair-assumed";

    /// <summary>A tagged exit leads on to a stair, and so is no place of safety.</summary>
    public const string StairDoor = "stair-door";

    /// <summary>An exit above the ground floor was taken as a place of safety.</summary>
    public const string ExitAboveGround = "exit-above-ground";

    /// <summary>A storey has no exit, and no stair that leads to one.</summary>
    public const string NoWayOut = "no-way-out";

    /// <summary>The queue for a stair does not fit on it.</summary>
    public const string StairFull = "stair-full";

    /// <summary>An element of a model could not be cut, and may be a wall.</summary>
    public const string ElementNotCut = "element-not-cut";

    /// <summary>A model has no slab under some rooms, which were taken to have a floor all the same.</summary>
    public const string FloorAssumed = "floor-assumed";

    /// <summary>A space of a model has no indoor floor, so nobody in it is planned.</summary>
    public const string RoomWithoutFloor = "room-without-floor";

    /// <summary>The plan is for the building once it is altered, and not as it is drawn.</summary>
    public const string Altered = "altered";

    /// <summary>No font has some letters of the escape plans.</summary>
    public const string FontMissing = "font-missing";
}
