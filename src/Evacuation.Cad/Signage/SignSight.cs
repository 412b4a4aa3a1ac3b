using Evacuation.Cad.Model;
using Evacuation.Cad.Planning;
using Evacuation.Cad.Snapping;

namespace Evacuation.Cad.Signage;

/// <summary>Those who can be served by the same signs: no shut door parts them, and they make for one exit.</summary>
internal readonly record struct Readership(int View, int Exit);

/// <summary>Which signs someone can read and should follow. Doors count as shut, and bare doorways as open.</summary>
internal sealed class SignSight
{
    /// <summary>How far someone goes, in metres, to get a view past a column or out of a corner.</summary>
    public const double StepOrTwo = 1.5;

    /// <summary>In metres. Someone this far behind a sign's plane is level with it.</summary>
    public const double Level = 1e-6;

    /// <summary>A sign is on the way if going by it is no more than this many metres longer.</summary>
    private const double Detour = 4;

    private readonly StoreyPlan plan;
    private readonly double[] walks;
    private readonly Vec2[] centres;
    private readonly double[] halfWidths;

    /// <summary>For each cell, a number that it shares with all that no shut door hides from it.</summary>
    private readonly int[] viewOf;

    public SignSight(StoreyPlan plan, double range)
    {
        this.plan = plan;
        Range = range;
        walks = plan.Routes.Distance;
        centres = [.. plan.Floor.AllCells.Select(plan.Floor.Centre)];
        viewOf = Views(plan.Storey);
        halfWidths = [.. plan.Storey.Exits.Select((_, exit) => plan.Storey.BankLineOf(exit).Length / 2)];
    }

    /// <summary>The most metres from which a sign can be read.</summary>
    public double Range { get; }

    public bool ShareView(int cell, int other) => viewOf[cell] == viewOf[other];

    public Readership ReadershipOf(int cell) => new(viewOf[cell], plan.BankOf(cell));

    /// <summary>The cell and those a step or two along its route.</summary>
    public IEnumerable<int> Viewpoints(int cell)
    {
        for (int steps = 0; cell != Floor.None && steps * plan.Floor.Frame.CellSize <= StepOrTwo; steps++)
        {
            yield return cell;
            cell = plan.Plan.Next[cell];
        }
    }

    public bool CanSee(int from, int to) =>
        ShareView(from, to)
        && centres[from].DistanceTo(centres[to]) <= Range
        && !plan.Floor.Grid.Barriers.Blocks(new Segment(centres[from], centres[to]));

    public bool IsOnWay(int from, int to) => centres[from].DistanceTo(centres[to]) + walks[to] <= walks[from] + Detour;

    /// <summary>
    /// Whether a sign, read from a viewpoint of a cell, is for that cell's exit, on its way and nearer to it.
    /// </summary>
    public bool Guides(Sign sign, int cell, int from)
    {
        bool isInRange = (centres[from] - centres[sign.Cell]).LengthSquared <= Range * Range;
        if (!isInRange || plan.BankOf(sign.Cell) != plan.BankOf(cell))
            return false;

        // An exit's sign hangs at the middle of its bank, and serves its whole width.
        bool isAtExit = sign.Mounting == Mounting.Exit;
        double halfWidth = isAtExit ? halfWidths[plan.BankOf(cell)] : 0;
        bool isNearer = isAtExit || walks[sign.Cell] < walks[cell];
        bool isOnWay = centres[from].DistanceTo(sign.Place) + walks[sign.Cell] <= walks[from] + Detour + halfWidth;
        bool facesReader = (centres[from] - sign.Place).Dot(sign.Facing) >= -Level;
        return isNearer && isOnWay && facesReader && CanSee(from, sign.Cell);
    }

    private static int[] Views(Storey storey)
    {
        SnappedFloor floor = storey.Floor;
        var joined = new DisjointSets(storey.Spaces.All.Count);
        IEnumerable<GridPassage> bare = storey
            .Openings.Where(opening => opening.IsBare)
            .SelectMany(opening => opening.Passages);
        foreach (int passage in floor.PassagesOf(bare))
            joined.Join(storey.SpaceOf(SnappedFloor.From(passage)).Index, storey.SpaceOf(floor.To(passage)).Index);
        return [.. floor.AllCells.Select(cell => joined.Find(storey.SpaceOf(cell).Index))];
    }
}
