namespace Evacuation.Cad.Sources.Models;

/// <summary>What stands in the way on one storey. Each tier is cut at its own knee, chest and head.</summary>
internal sealed class LevelSection
{
    /// <summary>In metres. A tier is cut this far beyond its edge, to take in its walls.</summary>
    private const double WallReach = 0.8;

    /// <summary>In metres. A pitched roof is cut this often, so that no gap under it is left open.</summary>
    private const double RoofStride = 0.1;

    /// <summary>
    /// In metres. Something unnamed that is this broad throughout is a massing study or a zone, and no wall.
    /// </summary>
    private const double BroadestUnknown = 4;

    private readonly ModelParts parts;
    private readonly Footprint ramps;
    private readonly IReadOnlyList<Deck> tiers;

    /// <summary>For each tier, the part of the plan in which its cuts count; null for all of it.</summary>
    private readonly List<Footprint?> zones;
    private readonly Dictionary<(ModelPart, double), Footprint> cuts = [];

    /// <param name="parts">The model.</param>
    /// <param name="tiers">At least one, the largest first.</param>
    /// <param name="ramps">The storey's own, which are floor and not in the way.</param>
    public LevelSection(ModelParts parts, IReadOnlyList<Deck> tiers, Footprint ramps)
    {
        this.ramps = ramps;
        this.parts = parts;
        this.tiers = tiers;
        zones = [null, .. tiers.Skip(1).Select(tier => tier.Area.Grown(WallReach))];

        Walls = OnEachTier((floor, box) => Cut([PartRole.Wall], floor, Heights.Chest, box));
        Columns = OnEachTier((floor, box) => Cut([PartRole.Column, PartRole.Unknown], floor, Heights.Chest, box));
        Glazing = OnEachTier((floor, box) => Glass(floor, Heights.Chest, box));
        Railings = OnEachTier((floor, box) => RailingTrace.Of(Near([PartRole.Railing], box), floor));
        Shell = OnEachTier((floor, box) => AllAt(floor, Heights.Head, box));
        Footprint low = OnEachTier((floor, box) => AllAt(floor, Heights.Knee, box) | UnderRoofs(floor, box));
        AtChest = Footprint.Union([Walls, Columns, Glazing]);
        Fabric = Footprint.Union([AtChest, Shell, low]);
    }

    // At chest height.
    public Footprint Walls { get; }
    public Footprint Columns { get; }
    public Footprint Glazing { get; }
    public Footprint AtChest { get; }

    public Footprint Railings { get; }

    /// <summary>What keeps the weather out, at head height. A parapet does not.</summary>
    public Footprint Shell { get; }

    /// <summary>All that is in the way, but for railings.</summary>
    public Footprint Fabric { get; }

    /// <summary>The unnamed elements that were too broad to be taken as being in the way.</summary>
    public HashSet<ModelPart> Ignored { get; } = [];

    private Footprint OnEachTier(Func<double, Box?, Footprint> cut)
    {
        return Footprint.Union(tiers.Zip(zones, Of));

        Footprint Of(Deck tier, Footprint? zone)
        {
            Footprint all = cut(tier.Height, zone?.Box);
            Footprint own = zone is null ? all : all & zone;
            return tiers.Where(other => other != tier).Aggregate(own, (rest, other) => rest - other.Area);
        }
    }

    private IEnumerable<ModelPart> Near(PartRole[] roles, Box? box) =>
        parts[roles].Where(part => box?.Overlaps(part.Box) ?? true);

    private Footprint AllAt(double floor, double height, Box? box) =>
        Cut(
            [PartRole.Wall, PartRole.Column, PartRole.Unknown, PartRole.Roof, PartRole.Slab, PartRole.Ramp],
            floor,
            height,
            box
        ) | Glass(floor, height, box);

    private Footprint Cut(PartRole[] roles, double floor, double height, Box? box) =>
        Near(roles, box)
            .Where(part => part.Spans(floor + height, floor + height))
            .Select(part => Cut(part, floor + height))
            .Union();

    private Footprint Cut(ModelPart part, double height)
    {
        if (!cuts.TryGetValue((part, height), out Footprint? cut))
        {
            cuts[(part, height)] = cut =
                part.Solid.Cut(height) - (part.Role is PartRole.Slab or PartRole.Ramp ? ramps : Footprint.Empty);
        }
        if (part.Role != PartRole.Unknown || cut.WithoutSlivers(BroadestUnknown).IsEmpty)
            return cut;

        Ignored.Add(part);
        return Footprint.Empty;
    }

    private Footprint Glass(double floor, double height, Box? box) =>
        Cut([PartRole.Glazing], floor, height, box)
        | parts.Windows.Select(window => window.Cut(floor + height)).Union();

    private Footprint UnderRoofs(double floor, Box? box)
    {
        List<ModelPart> low =
        [
            .. Near([PartRole.Roof, PartRole.Slab, PartRole.Ramp], box)
                .Where(part => part.Spans(floor + Heights.Knee, floor + Heights.Head)),
        ];
        int strides = (int)((Heights.Head - Heights.Knee) / RoofStride);
        return Footprint.Union(
            from part in low
            from stride in Enumerable.Range(0, strides + 1)
            select Cut(part, floor + Heights.Head - (stride * RoofStride))
        );
    }
}
