namespace Evacuation.Cad.Sources.Models;

/// <summary>As much of a storey as one can walk over without passing a door.</summary>
internal sealed class FloorPiece(Footprint area, bool isIndoors)
{
    public Footprint Area => area;
    public bool IsIndoors => isIndoors;

    /// <summary>
    /// Set on open air that has walls all round and a door, as a room has whose roof is not modelled.
    /// </summary>
    public bool MayBeRoom { get; init; }
}

/// <summary>
/// Tells rooms from roofs, terraces, balconies and courts. It weighs whether a piece of floor has walls all round it,
/// something over it and a space on it, since a model may lack any one of the three.
/// </summary>
internal sealed class IndoorJudge
{
    /// <summary>In metres. A narrower gap in a facade is a slip of the modeller's.</summary>
    private const double WidestSlip = 0.5;

    /// <summary>A piece is enclosed, covered or a room if this share of it is.</summary>
    private const double Most = 0.5;

    /// <summary>A covered piece that is open to the air is indoors if this share of its outline is wall.</summary>
    private const double LeastWalled = 0.85;

    /// <summary>For spaces larger than a porch, in square metres, this share will do.</summary>
    private const double LeastWalledHall = 0.6;
    private const double LargestPorch = 30;

    /// <summary>In square metres. A smaller one is the recess before a door.</summary>
    private const double LargestRecess = 8;

    /// <summary>In metres. An edge that is this near to a wall runs along it.</summary>
    private const double WallReach = 0.3;

    /// <summary>
    /// A storey is modelled without its roof if less than this share of its enclosed floor is covered.
    /// </summary>
    private const double LeastRoofed = 0.1;

    private readonly Footprint cover;
    private readonly Footprint enclosed;
    private readonly Footprint rooms;

    /// <summary>The same without those that the model calls external, and joined across their walls.</summary>
    private readonly Footprint innerRooms;
    private readonly Footprint openAir;
    private readonly SegmentIndex walls;
    private readonly List<Doorway> doorways;
    private readonly bool lacksRoof;

    public IndoorJudge(LevelFloor floor, Footprint cover)
    {
        this.cover = cover;
        Footprint shell = floor.Shell;
        enclosed = shell.WithoutGaps(WidestSlip).WithoutHoles();
        ILookup<bool, Footprint> byIsOpenAir = floor.Level.Rooms.ToLookup(room => room.IsOpenAir, room => room.Area);
        rooms = byIsOpenAir[false].Union();
        openAir = byIsOpenAir[true].Union() - rooms;
        innerRooms = floor
            .Level.Rooms.Where(room => room is { IsOpenAir: false, IsExternal: false })
            .Select(room => room.Area)
            .Union()
            .WithoutGaps(WidestSlip);
        walls = new SegmentIndex(shell.Edges);
        doorways = floor.Doorways;
        lacksRoof = doorways.Count > 0 && (floor.Open & enclosed).ShareIn(cover) < LeastRoofed;
    }

    /// <summary>A piece that runs out through a gap in the facade is divided where its rooms end.</summary>
    public FloorPiece[] Sort(Footprint piece)
    {
        if (IsIndoors(piece))
            return [new FloorPiece(piece, isIndoors: true)];

        List<Footprint> inRooms = (piece & innerRooms & cover).WithoutSlivers(WidestSlip).Pieces().FindAll(IsNoPorch);
        return
        [
            .. inRooms.Select(area => new FloorPiece(area, isIndoors: true)),
            .. (piece - inRooms.Union())
                .Pieces()
                .Select(area => new FloorPiece(area, isIndoors: false) { MayBeRoom = MayBeRoom(area) }),
        ];
    }

    private bool MayBeRoom(Footprint area) =>
        area.Area > LargestRecess
        && area.ShareIn(enclosed) > Most
        && area.ShareIn(openAir) <= Most
        && doorways.Exists(doorway => doorway.Threshold.Overlaps(area));

    private bool IsNoPorch(Footprint room) =>
        room.Area > LargestRecess && WalledShare(room) >= (room.Area > LargestPorch ? LeastWalledHall : LeastWalled);

    private bool IsIndoors(Footprint piece)
    {
        if (IsConfirmed(piece))
            return true;
        if (piece.ShareIn(openAir) > Most)
            return false;

        bool isCovered = piece.ShareIn(cover) > Most;
        if (piece.ShareIn(enclosed) > Most)
            return isCovered || lacksRoof || piece.ShareIn(rooms) > Most;
        return isCovered && piece.Area > LargestRecess && WalledShare(piece) >= LeastWalled;
    }

    /// <summary>A doorway that the user gives says that there is floor on both sides.</summary>
    private bool IsConfirmed(Footprint piece) =>
        doorways.Exists(doorway => doorway.Frame.Element is null && doorway.Threshold.Overlaps(piece));

    private double WalledShare(Footprint piece)
    {
        List<Segment> outline = [.. piece.WithoutHoles().Edges];
        return outline.Sum(edge => edge.Length * walls.ShareAlong(edge, WallReach)) / outline.Sum(edge => edge.Length);
    }
}
