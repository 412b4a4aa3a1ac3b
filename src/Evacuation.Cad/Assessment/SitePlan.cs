using Evacuation.Cad.Import;
using Evacuation.Cad.Signage;

namespace Evacuation.Cad.Assessment;

/// <summary>One floor's plan, with its routes measured and its zones laid out.</summary>
internal sealed class SitePlan
{
    public SitePlan(
        Site site,
        SiteGates gates,
        ConfluentPlan plan,
        ConfluentPlan nearest,
        double zoneSize,
        string zonePrefix
    )
    {
        (Site, Gates, Plan, Nearest) = (site, gates, plan, nearest);
        CellsByExit = [.. site.Exits.Select(_ => new List<int>())];
        for (int cell = 0; cell < Floor.CellCount; cell++)
            CellsByExit[ExitOf(cell)].Add(cell);
        Routes = new StraightRoutes(site, plan.Next);
        Zones = new ZoneGrid(site, zoneSize, zonePrefix);
        ZoneParts = ZonePart.Of(this);
    }

    public Site Site { get; }

    public Floor Floor => Plan.Floor;

    public ConfluentPlan Plan { get; }

    public ConfluentPlan Nearest { get; }

    /// <summary>The fastest evacuation without fixed signs, if it was asked for.</summary>
    public Schedule? FreeFlow { get; set; }

    public SiteGates Gates { get; }

    /// <summary>Null unless the floor was given people.</summary>
    public Timing? Timing { get; init; }

    /// <summary>What the plan minimises: seconds if the floor was given people, otherwise steps.</summary>
    public double Time => Timing?.Run.Time ?? Plan.Steps;

    /// <summary>The same without keeping rooms or capping travel; null if neither was asked for.</summary>
    public double? TimeWithoutRules { get; init; }

    public IReadOnlyList<Scenario> Scenarios { get; init; } = [];

    public IReadOnlyList<CodeCheck> Checks { get; set; } = [];

    public List<int>[] CellsByExit { get; }

    public StraightRoutes Routes { get; }

    public ZoneGrid Zones { get; }

    public List<ZonePart> ZoneParts { get; }

    /// <summary>The middles of the doorways and corridors, other than exits, whose width sets the lower bound.</summary>
    public List<Vec2> Bottlenecks()
    {
        if (Timing is not null)
        {
            return
            [
                .. Timing
                    .Bound.Bottleneck.Select(gate => Gates.All[gate])
                    .Where(gate => gate.Kind != GateKind.Exit)
                    .Select(gate => gate.Line.Middle),
            ];
        }

        HashSet<int> lanes = [.. Floor.Lanes.Select(lane => lane.Cell)];
        var centres = new SegmentIndex(
            Plan.Bottleneck.Where(cell => !lanes.Contains(cell))
                .Select(cell => new Segment(Site.Centre(cell), Site.Centre(cell)))
        );
        return
        [
            .. DisjointSets
                .OfTouching(centres, 1.5 * Site.Frame.CellSize)
                .Groups(centres.Segments)
                .Select(group => Box.Of(group).Middle),
        ];
    }

    /// <summary>The doorways through which routes to more than one exit pass.</summary>
    public List<SiteGate> DividedDoorways()
    {
        return
        [
            .. Gates.All.Where(gate =>
                gate.Kind == GateKind.Door
                && gate.Passages.Where(IsWalked).DistinctBy(passage => ExitOf(passage / Side.Count)).Count() > 1
            ),
        ];

        bool IsWalked(int passage) =>
            Plan.Next[passage / Side.Count] == Floor.Neighbours[passage]
            || Plan.Next[Floor.Neighbours[passage]] == passage / Side.Count;
    }

    /// <summary>The pairs of exits whose regions meet, both ways round.</summary>
    public HashSet<(int, int)> TouchingExits()
    {
        var touching = new HashSet<(int, int)>();
        for (int cell = 0; cell < Floor.CellCount; cell++)
        {
            foreach (int other in Floor.Around(cell))
            {
                if (other != Floor.None && ExitOf(other) != ExitOf(cell))
                    touching.Add((ExitOf(cell), ExitOf(other)));
            }
        }

        return touching;
    }

    /// <summary>The index among the site's exits of the one that a cell is sent to.</summary>
    public int ExitOf(int cell) => Floor.Lanes[Plan.LaneOf[cell]].Exit;
}
