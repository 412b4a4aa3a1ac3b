using Evacuation.Cad.Import;
using Evacuation.Cad.Signage;

namespace Evacuation.Cad.Assessment;

/// <summary>One floor's plan, with its routes measured and its zones laid out.</summary>
internal sealed class SitePlan
{
    public SitePlan(Site site, ConfluentPlan plan, ConfluentPlan nearest, double zoneSize, string zonePrefix)
    {
        (Site, Plan, Nearest) = (site, plan, nearest);
        CellsByExit = [.. site.Exits.Select(_ => new List<int>())];
        for (int cell = 0; cell < Floor.CellCount; cell++)
            CellsByExit[ExitOf(cell)].Add(cell);
        Routes = new StraightRoutes(site, plan);
        Zones = new ZoneGrid(site, zoneSize, zonePrefix);
        ZoneParts = ZonePart.Of(this);
    }

    public Site Site { get; }

    public Floor Floor => Plan.Floor;

    public ConfluentPlan Plan { get; }

    public ConfluentPlan Nearest { get; }

    /// <summary>The fastest evacuation without fixed signs, if it was asked for.</summary>
    public Schedule? FreeFlow { get; init; }

    public List<int>[] CellsByExit { get; }

    public StraightRoutes Routes { get; }

    public ZoneGrid Zones { get; }

    public List<ZonePart> ZoneParts { get; }

    /// <summary>The middles of the doorways and corridors, other than exits, whose width sets the lower bound.</summary>
    public List<Vec2> Bottlenecks()
    {
        HashSet<int> lanes = [.. Floor.Lanes.Select(lane => lane.Cell)];
        var centres = new SegmentIndex(Plan.Bottleneck.Where(cell => !lanes.Contains(cell)).Select(cell => new Segment(Site.Centre(cell), Site.Centre(cell))));
        return [.. DisjointSets.OfTouching(centres, 1.5 * Site.Frame.CellSize).Groups(centres.Segments).Select(group => Box.Of(group).Middle)];
    }

    /// <summary>The index among the site's exits of the one that a cell is sent to.</summary>
    public int ExitOf(int cell) => Floor.Lanes[Plan.LaneOf[cell]].Exit;
}
