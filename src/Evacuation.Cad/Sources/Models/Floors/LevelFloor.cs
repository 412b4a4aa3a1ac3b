namespace Evacuation.Cad.Sources.Models;

/// <summary>Where one can stand on a storey, before its stairs are known. Lengths are in metres.</summary>
internal sealed class LevelFloor
{
    /// <summary>A narrower way is a crack between two elements.</summary>
    public const double WidestCrack = 0.24;

    /// <summary>A narrower gap between a floor and a wall is floor too.</summary>
    private const double WidestJoint = 0.38;

    /// <summary>A door belongs to a floor that lies between these heights below and above its sill.</summary>
    private const double DeepestBelowSill = 0.5;
    private const double HighestAboveSill = 0.7;

    /// <summary>The floor before a door is looked for this far from its middle.</summary>
    private const double DoorReach = 0.5;

    /// <param name="level">The storey.</param>
    /// <param name="tiers">Its floors, of which it has at least one.</param>
    /// <param name="parts">The model.</param>
    /// <param name="cover">What the slabs and roofs above it cover.</param>
    /// <param name="openings">The doorways that the user gives.</param>
    public LevelFloor(ModelLevel level, Tiers tiers, ModelParts parts, Footprint cover, IEnumerable<Segment> openings)
    {
        Level = level;
        Tiers = tiers;
        Footprint ramps = level.Ramps.Select(ramp => ramp.Area).Union();
        Section = new LevelSection(parts, tiers.All, ramps);
        IEnumerable<DoorFrame> given = openings.Select(line =>
            DoorFrame.Given(line, tiers.HeightAt(line.Middle) ?? Height)
        );
        Doorways = new DoorFitter(Section.AtChest).Fit([.. given, .. parts.Doors.Where(IsOnThisFloor)]);

        Footprint thresholds = Doorways.Select(doorway => doorway.Threshold).Union();
        Fabric = Section.Fabric - thresholds;
        Solids = Fabric | Section.Railings;
        Walls = new SegmentIndex(Fabric.Edges);
        Leaves = Doorways.Select(doorway => doorway.Leaf).Union();
        Shell = Footprint.Union([
            Section.Shell - thresholds,
            Leaves,
            .. parts.Doors.Where(IsInShell).Select(door => Footprints.Of(door.Axis, door.Box)),
        ]);
        Footprint floor = UpToWalls(Footprint.Union([tiers.Joined(), ramps, thresholds]));
        Footprint drops = (tiers.Drops() - ramps.Grown(WidestCrack)) | SidesOf(ramps);
        Open = (floor - drops - Solids).WithoutSlivers(WidestCrack);

        var judge = new IndoorJudge(this, cover);
        Pieces = [.. (Open - Leaves).Pieces().SelectMany(judge.Sort)];
        Indoors = Pieces.Where(piece => piece.IsIndoors).Select(piece => piece.Area).Union();
    }

    public ModelLevel Level { get; }
    public Tiers Tiers { get; }

    /// <summary>That of its largest floor.</summary>
    public double Height => Tiers.All[0].Height;

    public LevelSection Section { get; }
    public List<Doorway> Doorways { get; }

    /// <summary>All that is in the way, with the doors open.</summary>
    public Footprint Solids { get; }

    /// <summary>The same without railings.</summary>
    public Footprint Fabric { get; }

    /// <summary>The faces of that.</summary>
    public SegmentIndex Walls { get; }

    /// <summary>The doors when they are shut.</summary>
    public Footprint Leaves { get; }

    /// <summary>What keeps the weather out, with all doors shut.</summary>
    public Footprint Shell { get; }

    /// <summary>Where one can stand, indoors and out.</summary>
    public Footprint Open { get; }

    /// <summary>The same, divided at the doors.</summary>
    public List<FloorPiece> Pieces { get; }

    public Footprint Indoors { get; }

    public FloorPiece? PieceAt(Vec2 point) => Pieces.Find(piece => piece.Area.Contains(point));

    /// <summary>Nobody steps off the side of a ramp. A broad one is a raked floor, whose fall is not known.</summary>
    private static Footprint SidesOf(Footprint ramps)
    {
        IEnumerable<Vec2[]> sides =
            from ramp in ramps.Pieces()
            let strip = ramp.Strip
            where strip.Length >= 2 * strip.Width
            from edge in ramp.Edges
            where edge.Length > strip.Width + WidestCrack
            select edge.Ends;
        return Footprint.OfLines(sides, Doorway.HalfLeaf);
    }

    /// <summary>A slab may stop short of a curtain wall or a door.</summary>
    private Footprint UpToWalls(Footprint floor) =>
        floor | ((floor | Solids).WithoutGaps(WidestJoint) & floor.Grown(WidestJoint));

    /// <summary>In a split-level building, this storey's cut runs through the doors of the other half.</summary>
    private bool IsInShell(DoorFrame door) =>
        Tiers.All.Any(tier => door.Sill < tier.Height + Heights.Head && door.Top > tier.Height + Heights.Head)
        && !IsOnThisFloor(door);

    private bool IsOnThisFloor(DoorFrame door)
    {
        List<Deck> atSill =
        [
            .. Tiers.All.Where(tier =>
                tier.Height >= door.Sill - DeepestBelowSill && tier.Height <= door.Sill + HighestAboveSill
            ),
        ];
        if (atSill.Count == 0)
            return false;

        Footprint around = Footprints.Of(door.Axis, door.Box.Grown(DoorReach));
        return atSill.Exists(tier => door.Top >= tier.Height + Heights.Chest && tier.Area.Overlaps(around));
    }
}
