using Evacuation.Cad.Elements;
using static Evacuation.Cad.FindingCodes;

namespace Evacuation.Cad.Editing;

/// <summary>A button on a finding. It makes a change, takes up a tool, or goes to a control.</summary>
/// <param name="Label">What it says.</param>
internal sealed record Remedy(string Label)
{
    private static readonly Remedy MakeExit = new("Make it an exit") { AtPlace = EditKind.Exit };
    private static readonly Remedy Shut = new("Shut it") { AtPlace = EditKind.Barrier };
    private static readonly Remedy NoWayOutHere = Shut with { Label = "It is no way out" };
    private static readonly Remedy IsDoor = new("It is a door") { AtPlace = EditKind.Opening };
    private static readonly Remedy DrawOpening = new("Draw its doorway") { Tool = "opening" };
    private static readonly Remedy DrawBarrier = new("Draw a barrier") { Tool = "barrier" };
    private static readonly Remedy AddExit = new("Add an exit") { Tool = "exit" };
    private static readonly Remedy PickRegion = new("Pick the region") { Tool = "region" };
    private static readonly Remedy Measure = new("Measure a door") { Tool = "measure" };
    private static readonly Remedy SelectIt = new("Select it") { Tool = "select" };
    private static readonly Remedy CheckLayers = new("Check the layers") { Control = "layers" };
    private static readonly Remedy GivePeople = new("Give the people") { Control = "occupancy" };

    /// <summary>The change to make along the finding's line.</summary>
    public EditKind? AtPlace { get; init; }

    public Edit? Edit { get; init; }

    /// <summary>Its name on the page.</summary>
    public string? Tool { get; init; }

    /// <summary>Its id on the page.</summary>
    public string? Control { get; init; }

    /// <summary>None if it can only be mended in the drawing, or needs no mending.</summary>
    /// <param name="finding">The finding.</param>
    /// <param name="storey">The one that it is about.</param>
    /// <param name="cell">The side of a cell, in metres.</param>
    public static IReadOnlyList<Remedy> For(Finding finding, SceneStorey storey, double cell) =>
        finding.Code switch
        {
            CutOff => [DrawOpening, AddExit],
            NarrowSpaces or NotFloor or DoorUnclear => [DrawOpening],
            MaybeOutdoors => [DrawOpening, new("Shut it off") { Tool = "barrier" }],
            LittlePlanned => [AddExit, CheckLayers, Measure],
            BeyondExit or NoWayOut or TravelTooFar or OnlyExit => [AddExit],
            PlanWithoutExit => [AddExit, PickRegion],
            RegionCutsWalls => [PickRegion, DrawBarrier],
            FrameIgnored or LongLines or ElementNotCut or ExitInsideFloor => [DrawBarrier],
            UnitInferred or UnitDoubtful => [Measure],
            LayersNotUsed when finding.Segments.Count > 0 => [SelectIt with { Label = "Select the line" }, CheckLayers],
            WallsByShape or LayersNotUsed or HiddenLayers or LayerNotFound or UnreadableEntities => [CheckLayers],
            DoorAssumed when finding.Segments.Count == 0 => [],
            DoorAssumed when Door.IsAmong(finding.Segments[0], storey.Exits.Lines()) =>
            [
                MakeExit with
                {
                    Label = "It is a way out",
                },
                NoWayOutHere,
            ],
            DoorAssumed => [IsDoor, Shut with { Label = "It is a window" }],
            Altered => [new("Take back all alterations") { Edit = new Edit(EditKind.Setting, Name: "alter") }],
            OpeningsClosed => [IsDoor],
            WallsOpened => [Shut],
            OuterOpeningsClosed => [MakeExit],
            EntranceShut => [MakeExit, NoWayOutHere],
            OpeningNotUsed => [MakeExit, new("Remove it") { AtPlace = EditKind.Remove }],
            ExitLeadsNowhere or ExitInWall or ExitWidth or ExitRenamed or ExitAboveGround or ExitsAssumed => [SelectIt],
            DoorwayLost => [Setting("Use smaller cells", "cell", Invariant($"{Math.Max(0.1, cell / 2)}"))],
            RoomsDivided => [Setting("Keep rooms whole", "keep-rooms", "yes")],
            RoomsCrossed or Overcrowded => [SelectIt with { Label = "Select the room" }],
            PeopleAssumed => [GivePeople],
            _ when finding.Code.StartsWith("code-", StringComparison.Ordinal) => [SelectIt, AddExit],
            _ => [],
        };

    private static Remedy Setting(string label, string name, string value) =>
        new(label) { Edit = new Edit(EditKind.Setting, Name: name, Value: value) };
}
