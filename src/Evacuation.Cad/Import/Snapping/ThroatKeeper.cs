namespace Evacuation.Cad.Import;

/// <summary>
/// Keeps narrow doorways and aisles passable at any angle to the grid. It walks through each throat along the line
/// that is farthest from the walls, and where the grid has no way beside that walk, it opens the cells that the walk
/// passes. A person fits all along the walk, so this never opens a wall; at worst a passage grazes a jamb.
/// </summary>
internal sealed class ThroatKeeper
{
    private const double Stride = 0.1;
    private const int LongestWalk = 400;

    /// <summary>Doorways of this width, in metres, must survive the snapping.</summary>
    private const double PromisedWidth = 0.59;

    /// <summary>A way round that is at most this many passages longer will do.</summary>
    private const int Detour = 4;

    private static readonly Vec2[] Turns = [.. new[] { 0, 0.35, -0.35, 0.7, -0.7 }.Select(Vec2.AtAngle)];

    private readonly CellGrid grid;

    /// <summary>For each cell that was opened although its centre is in a wall: where in it people stand.</summary>
    private readonly Dictionary<int, Vec2> standingPlaces = [];

    private readonly HashSet<long> walked = [];

    private ThroatKeeper(CellGrid grid) => this.grid = grid;

    /// <summary>Returns the doorways that could not be kept.</summary>
    public static List<Segment> KeepOpen(CellGrid grid, List<Segment> throats)
    {
        var keeper = new ThroatKeeper(grid);
        return
        [
            .. throats
                .OrderByDescending(throat => Math.Round(throat.Length, 4))
                .Where(throat => !keeper.Keep(throat) && throat.Length >= PromisedWidth),
        ];
    }

    private bool Keep(Segment throat)
    {
        if (!walked.Add(Paths.Spot(throat.Middle, Stride)))
            return true;
        List<Vec2> walk = Walk(throat.Middle, throat.Direction.Left);
        walk.Reverse();
        walk.AddRange(Walk(throat.Middle, -throat.Direction.Left).Skip(1));

        List<(int Cell, Vec2 Place)> chain = CellsAlong(walk);
        bool kept = true;
        for (int i = 0, lastGood = -1; i < chain.Count; i++)
        {
            if (!grid.Has(chain[i].Cell) || !Sees(chain[i]))
                continue;
            if (lastGood >= 0 && !AreNear(chain[lastGood].Cell, chain[i].Cell, i - lastGood + Detour))
                kept &= TryOpen(chain[lastGood..(i + 1)]);
            lastGood = i;
        }

        return kept;
    }

    /// <summary>Goes straight on while the way is no narrower, and otherwise along the ridge of clearance, until it opens into a room or becomes too narrow.</summary>
    private List<Vec2> Walk(Vec2 from, Vec2 heading)
    {
        double open = (0.75 * grid.Frame.CellSize) + CellGrid.LeastClearance;
        List<Vec2> walk = [from];
        for (double clearance = 0; clearance < open && walk.Count < LongestWalk; )
        {
            Vec2 best = heading;
            double before = walk.Count == 1 ? grid.Barriers.Clearance(from, open) : clearance;
            clearance = 0;
            foreach (Vec2 turn in Turns)
            {
                Vec2 trial = (heading * turn.X) + (heading.Left * turn.Y);
                double room = grid.Barriers.Clearance(walk[^1] + (trial * Stride), open);
                if (room > clearance + 1e-6)
                    (best, clearance) = (trial, room);
                if (turn.Y == 0 && room >= before - 1e-6)
                    break;
            }

            if (clearance < NarrowGaps.NarrowestWay / 2)
                break;
            heading = best;
            walk.Add(walk[^1] + (heading * Stride));
            walked.Add(Paths.Spot(walk[^1], Stride));
        }

        return walk;
    }

    /// <summary>The cells that a walk passes, each a side neighbour of the last, with a point of the walk in each.</summary>
    private List<(int Cell, Vec2 Place)> CellsAlong(List<Vec2> walk)
    {
        List<(int Cell, Vec2 Place)> chain = [(grid.Frame.IndexAt(walk[0]), walk[0])];
        foreach (Vec2 point in walk)
        {
            Cell to = grid.Frame.CellOf(grid.Frame.IndexAt(point));
            for (Cell at = grid.Frame.CellOf(chain[^1].Cell); at != to; at = grid.Frame.CellOf(chain[^1].Cell))
            {
                int[] options =
                [
                    .. new[]
                    {
                        at with
                        {
                            X = at.X + Math.Sign(to.X - at.X),
                        },
                        at with
                        {
                            Y = at.Y + Math.Sign(to.Y - at.Y),
                        },
                    }
                        .Where(cell => cell != at)
                        .Select(grid.Frame.IndexOf),
                ];
                chain.Add((options.MinBy(cell => grid.Frame.Centre(cell).DistanceTo(point)), point));
            }
        }

        return chain;
    }

    private bool Sees((int Cell, Vec2 Place) link) =>
        !grid.Barriers.Blocks(
            new Segment(
                standingPlaces.TryGetValue(link.Cell, out Vec2 place) ? place : grid.Frame.Centre(link.Cell),
                link.Place
            )
        );

    private bool AreNear(int from, int to, int passages) =>
        Enumerable.Range(0, Side.Count).Any(side => grid.Through(from, side) == to)
        || grid.Spread([from], (_, depth) => depth <= passages).Contains(to);

    private bool TryOpen(List<(int Cell, Vec2 Place)> chain)
    {
        // A cell that exists but does not see the walk belongs to the room behind the wall.
        if (chain.Exists(link => grid.Has(link.Cell) && !Sees(link)))
            return false;
        foreach (var (cell, place) in chain.Where(link => !grid.Has(link.Cell)))
            standingPlaces.TryAdd(cell, place);
        for (int i = 1; i < chain.Count; i++)
        {
            grid.Open(
                chain[i - 1].Cell,
                Enumerable
                    .Range(0, Side.Count)
                    .First(side => chain[i - 1].Cell + grid.Frame.Step(side) == chain[i].Cell)
            );
        }

        return true;
    }
}
