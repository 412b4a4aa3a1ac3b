using Evacuation.Cad.Assessment;

namespace Evacuation.Cad.Signage;

/// <summary>Which signs someone can read and should follow. Doors count as shut, and bare doorways as open.</summary>
internal sealed class SignSight
{
    /// <summary>How far someone goes, in metres, to get a view past a column or out of a corner.</summary>
    public const double StepOrTwo = 1.5;

    /// <summary>A sign is on the way if going by it is no more than this many metres longer.</summary>
    private const double Detour = 4;

    private readonly SitePlan plan;
    private readonly Vec2[] centres;

    public SignSight(SitePlan plan, double range)
    {
        (this.plan, Range) = (plan, range);
        centres = [.. Enumerable.Range(0, plan.Floor.CellCount).Select(plan.Site.Centre)];
        var joined = new DisjointSets(plan.Floor.CellCount);
        foreach (int passage in plan.Gates.All.Where(gate => gate.IsBare).SelectMany(gate => gate.Passages))
            joined.Join(plan.Gates.RoomOf[passage / Side.Count], plan.Gates.RoomOf[plan.Floor.Neighbours[passage]]);
        ViewOf = Array.ConvertAll(plan.Gates.RoomOf, joined.Find);
    }

    /// <summary>The most metres from which a sign can be read.</summary>
    public double Range { get; }

    /// <summary>For each cell, a number that it shares with all that no shut door hides from it.</summary>
    public int[] ViewOf { get; }

    /// <summary>The cell and those a step or two along its route.</summary>
    public IEnumerable<int> Viewpoints(int cell)
    {
        for (
            int steps = 0;
            cell != Floor.None && steps * plan.Site.Frame.CellSize <= StepOrTwo;
            steps++, cell = plan.Plan.Next[cell]
        )
        {
            yield return cell;
        }
    }

    public bool CanSee(int from, int to) =>
        ViewOf[from] == ViewOf[to]
        && centres[from].DistanceTo(centres[to]) <= Range
        && !plan.Site.Grid.Barriers.Blocks(new Segment(centres[from], centres[to]));

    public bool IsOnWay(int from, int to) =>
        centres[from].DistanceTo(centres[to]) + plan.Routes.Distance[to] <= plan.Routes.Distance[from] + Detour;

    /// <summary>Whether a sign, read from a viewpoint of a cell, is for that cell's exit, on its way and nearer to it.</summary>
    public bool Guides(Sign sign, int cell, int from)
    {
        double[] walks = plan.Routes.Distance;
        return (centres[from] - centres[sign.Cell]).LengthSquared <= Range * Range
            && plan.ExitOf(sign.Cell) == plan.ExitOf(cell)
            && (sign.Mounting == Sign.AtExit || walks[sign.Cell] < walks[cell])
            && centres[from].DistanceTo(sign.Place) + walks[sign.Cell]
                <= walks[from]
                    + Detour
                    + (sign.Mounting == Sign.AtExit ? plan.Site.Exits[plan.ExitOf(cell)].Line.Length / 2 : 0)
            && (centres[from] - sign.Place).Dot(sign.Facing) >= -1e-6
            && CanSee(from, sign.Cell);
    }
}
