using Evacuation.Cad.Elements;

namespace Evacuation.Cad.Snapping;

/// <summary>
/// Keeps narrow doorways and aisles passable at any angle to the grid. It walks through each throat along the line that
/// is farthest from the walls, and where the grid has no way beside that walk, it opens the cells that the walk passes.
/// A person fits all along the walk, so this never opens a wall; at worst a passage grazes a jamb.
/// </summary>
internal sealed class ThroatKeeper(CellGridDraft grid)
{
    /// <summary>In metres.</summary>
    private const double Stride = 0.1;
    private const int MostStrides = 400;

    /// <summary>Doorways of this width, in metres, must survive the snapping.</summary>
    private const double PromisedWidth = 0.59;

    /// <summary>A way round that is at most this many passages longer will do.</summary>
    private const int Detour = 4;

    /// <summary>A walk has come out into a room where it is this many cells from any wall.</summary>
    private const double OpenCells = 0.75;

    /// <summary>Clearances this close, in metres, are the same.</summary>
    private const double Slack = 1e-6;

    /// <summary>
    /// The turns tried at each stride, in radians: straight on first, then 20 and 40 degrees either way.
    /// </summary>
    private static readonly Vec2[] Turns = Array.ConvertAll([0, 0.35, -0.35, 0.7, -0.7], Vec2.AtAngle);

    /// <summary>For each cell that was opened although its centre is in a wall: where in it people stand.</summary>
    private readonly Dictionary<int, Vec2> standingPlaces = [];
    private readonly HashSet<long> walked = [];

    private GridFrame Frame => grid.Frame;

    /// <summary>Returns the doorways that could not be kept.</summary>
    public static List<Segment> KeepOpen(CellGridDraft grid, List<Segment> throats)
    {
        var keeper = new ThroatKeeper(grid);
        var lost = new List<Segment>();
        foreach (Segment throat in throats.OrderByDescending(throat => Rounded.ToTenthOfMillimetre(throat.Length)))
        {
            bool isKept = keeper.Keep(throat);
            if (!isKept && throat.Length >= PromisedWidth)
                lost.Add(throat);
        }

        return lost;
    }

    private bool Keep(Segment throat)
    {
        if (!walked.Add(Paths.Spot(throat.Middle, Stride)))
            return true;

        List<Vec2> walk = Walk(throat.Middle, throat.Direction.Left);
        walk.Reverse();
        walk.AddRange(Walk(throat.Middle, -throat.Direction.Left).Skip(1));

        List<Link> chain = CellsAlong(walk);
        bool isKept = true;
        int? lastGood = null;
        for (int i = 0; i < chain.Count; i++)
        {
            if (!grid.Has(chain[i].Cell) || !Sees(chain[i]))
                continue;
            if (lastGood is { } last && !AreNear(chain[last].Cell, chain[i].Cell, i - last + Detour))
                isKept &= TryOpen(chain[last..(i + 1)]);
            lastGood = i;
        }

        return isKept;
    }

    /// <summary>Goes on until the way opens into a room or becomes too narrow.</summary>
    private List<Vec2> Walk(Vec2 from, Vec2 heading)
    {
        double open = (OpenCells * Frame.CellSize) + CellGrid.LeastClearance;
        double clearance = grid.Barriers.Clearance(from, open);
        List<Vec2> walk = [from];
        do
        {
            (heading, clearance) = BestStride(walk[^1], heading, clearance, open);
            if (clearance < Body.NarrowestWay / 2)
                break;

            walk.Add(walk[^1] + (heading * Stride));
            walked.Add(Paths.Spot(walk[^1], Stride));
        } while (clearance < open && walk.Count < MostStrides);
        return walk;
    }

    /// <summary>Straight on while the way is no narrower, and otherwise along the ridge of clearance.</summary>
    private (Vec2 Heading, double Clearance) BestStride(Vec2 from, Vec2 heading, double clearanceHere, double open)
    {
        (Vec2 Heading, double Clearance) best = (heading, 0);
        foreach (Vec2 turn in Turns)
        {
            Vec2 trial = (heading * turn.X) + (heading.Left * turn.Y);
            double clearance = grid.Barriers.Clearance(from + (trial * Stride), open);
            if (clearance > best.Clearance + Slack)
                best = (trial, clearance);

            bool isStraightOn = turn.Y == 0;
            if (isStraightOn && clearance >= clearanceHere - Slack)
                break;
        }

        return best;
    }

    /// <summary>The cells that a walk passes, each a side neighbour of the last.</summary>
    private List<Link> CellsAlong(List<Vec2> walk)
    {
        List<Link> chain = [new(Frame.IndexAt(walk[0]), walk[0])];
        foreach (Vec2 point in walk)
        {
            int target = Frame.IndexAt(point);
            while (chain[^1].Cell != target)
                chain.Add(new Link(StepTowards(Frame.CellOf(chain[^1].Cell), Frame.CellOf(target), point), point));
        }

        return chain;
    }

    /// <summary>Of the two ways round a corner, the one that stays nearer to the walk.</summary>
    private int StepTowards(Cell at, Cell to, Vec2 point)
    {
        int alongX = Frame.IndexOf(at with { X = at.X + Math.Sign(to.X - at.X) });
        int alongY = Frame.IndexOf(at with { Y = at.Y + Math.Sign(to.Y - at.Y) });
        if (at.X == to.X)
            return alongY;
        if (at.Y == to.Y)
            return alongX;
        return Frame.Centre(alongY).DistanceTo(point) < Frame.Centre(alongX).DistanceTo(point) ? alongY : alongX;
    }

    private bool Sees(Link link)
    {
        Vec2 standingPlace = standingPlaces.GetValueOrDefault(link.Cell, Frame.Centre(link.Cell));
        return !grid.Barriers.Blocks(new Segment(standingPlace, link.Place));
    }

    private bool AreNear(int from, int to, int mostPassages)
    {
        bool areJoined = Enumerable.Range(0, Side.Count).Any(side => grid.Through(from, side) == to);
        return areJoined || grid.Spread([from], (_, passages) => passages <= mostPassages).Contains(to);
    }

    private bool TryOpen(List<Link> chain)
    {
        // A cell that exists but does not see the walk belongs to the room behind the wall.
        if (chain.Exists(link => grid.Has(link.Cell) && !Sees(link)))
            return false;

        foreach (var (cell, place) in chain.Where(link => !grid.Has(link.Cell)))
            standingPlaces.TryAdd(cell, place);
        foreach (var (from, to) in chain.Zip(chain.Skip(1)))
        {
            int side = Enumerable.Range(0, Side.Count).First(side => from.Cell + Frame.Step(side) == to.Cell);
            grid.Open(from.Cell, side);
        }

        return true;
    }

    /// <summary>A cell that a walk passes, with a point of the walk in it.</summary>
    private readonly record struct Link(int Cell, Vec2 Place);
}
