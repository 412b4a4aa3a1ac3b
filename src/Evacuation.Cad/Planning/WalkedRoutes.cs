using Evacuation.Cad.Model;
using Evacuation.Cad.Snapping;

namespace Evacuation.Cad.Planning;

/// <summary>
/// A plan's routes as people walk them. A staircase of cells overstates a diagonal by up to 41%, so each cell aims at a
/// later cell of its route that it can see, and distances are summed from aim to aim.
/// </summary>
internal sealed class WalkedRoutes
{
    // In cells. Looking no further bounds the cost, and can only make a distance longer.
    private const int LongestSight = 400;
    private const int LongestSearch = 32;

    /// <summary>
    /// Distances fall by at least this many metres with every step, even where a route bends away, so that signs count
    /// down.
    /// </summary>
    private const double LeastProgress = 0.001;

    /// <summary>A route of up to this many times a limit may be within it when it is taut.</summary>
    private const double NearLimit = 1.06;

    /// <summary>The cells that reach an exit, each after its successor.</summary>
    private readonly List<int> order;
    private readonly SnappedFloor floor;
    private readonly Floor graph;

    public WalkedRoutes(Storey storey, int[] next, int? closedExit = null)
    {
        floor = storey.Floor;
        graph = floor.Graph;
        Next = next;
        Aim = new int[graph.CellCount];
        Distance = new double[graph.CellCount];
        Array.Fill(Distance, double.PositiveInfinity);

        order = new List<int>(graph.CellCount);
        foreach (Lane lane in graph.Lanes.Where(lane => lane.Exit != closedExit))
        {
            Aim[lane.Cell] = Floor.None;
            Distance[lane.Cell] = storey.Exits[lane.Exit].Line.DistanceTo(floor.Centre(lane.Cell));
            order.Add(lane.Cell);
        }

        for (int head = 0; head < order.Count; head++)
        {
            foreach (int cell in graph.Around(order[head]))
            {
                if (cell == Floor.None || next[cell] != order[head])
                    continue;
                Measure(cell);
                order.Add(cell);
            }
        }
    }

    /// <summary>Each cell's successor; <see cref="Floor.None"/> on a lane.</summary>
    public int[] Next { get; }

    /// <summary>The cell that each cell walks straight to; <see cref="Floor.None"/> on a lane.</summary>
    public int[] Aim { get; }

    /// <summary>Metres from each cell to its exit; infinity if it has none.</summary>
    public double[] Distance { get; }

    /// <summary>All cells, by falling distance. It is sorted when it is first asked for.</summary>
    public IReadOnlyList<int> FarthestFirst => field ??= [.. floor.AllCells.OrderByDescending(cell => Distance[cell])];

    /// <summary>A search keeps a limit by its own walks, so no distance is reported as longer than those.</summary>
    /// <param name="storey">The storey.</param>
    /// <param name="next">Each cell's successor.</param>
    /// <param name="walks">The search's, in cells. They too fall with every step.</param>
    /// <param name="limit">In metres; null for none.</param>
    public static WalkedRoutes Within(Storey storey, int[] next, float[] walks, double? limit)
    {
        var routes = new WalkedRoutes(storey, next);
        for (int cell = 0; cell < walks.Length; cell++)
            routes.Distance[cell] = Math.Min(routes.Distance[cell], walks[cell] * storey.Frame.CellSize);
        if (limit is { } metres)
            routes.TightenNear(metres);
        return routes;
    }

    /// <summary>
    /// Pulls taut the routes that are just over a limit, by trying every later cell as each one's aim. The quick
    /// straightening may leave a route a few per cent long, which must not make it look illegal.
    /// </summary>
    public void TightenNear(double limit)
    {
        var isOnRoute = new bool[Next.Length];
        foreach (int start in order.Where(cell => Distance[cell] > limit && Distance[cell] <= NearLimit * limit))
        {
            for (int cell = start; cell != Floor.None && !isOnRoute[cell]; cell = Next[cell])
                isOnRoute[cell] = true;
        }

        foreach (int cell in order.Where(cell => isOnRoute[cell] && Next[cell] != Floor.None))
            Tighten(cell);
    }

    /// <summary>The unit vector along which someone in a cell sets off.</summary>
    public Vec2 Heading(int cell, Exit exit)
    {
        Vec2 here = floor.Centre(cell);
        if (Aim[cell] != Floor.None)
            return (floor.Centre(Aim[cell]) - here).Unit;
        return exit.IsInWall ? exit.Outwards : (exit.Line.Nearest(here) - here).Unit;
    }

    /// <summary>The corners of the walk from a cell's centre to its exit's line.</summary>
    public List<Vec2> Corners(int cell, Exit exit)
    {
        var corners = new List<Vec2>();
        for (; cell != Floor.None; cell = Aim[cell])
            corners.Add(floor.Centre(cell));
        corners.Add(exit.Line.Nearest(corners[^1]));
        return corners;
    }

    private void Measure(int cell)
    {
        int aim = FarthestInSight(cell);
        double byAim = Distance[aim] + floor.Centre(cell).DistanceTo(floor.Centre(aim));
        Aim[cell] = aim;
        Distance[cell] = Math.Max(byAim, Distance[Next[cell]] + LeastProgress);
    }

    private void Tighten(int cell)
    {
        double least = Distance[Next[cell]] + LeastProgress;
        int hidden = 0;
        for (int aim = Next[cell]; aim != Floor.None && hidden < LongestSearch; aim = Next[aim])
        {
            double byAim = Math.Max(least, Distance[aim] + floor.Centre(cell).DistanceTo(floor.Centre(aim)));
            if (byAim >= Distance[cell])
                continue;

            hidden = CanAim(cell, aim) ? 0 : hidden + 1;
            if (hidden == 0)
                (Aim[cell], Distance[cell]) = (aim, byAim);
        }
    }

    /// <summary>Hops from aim to aim. If the first hop is hidden, it first goes cell by cell.</summary>
    private int FarthestInSight(int cell)
    {
        int aim = Next[cell];
        if (Aim[aim] != Floor.None && !CanAim(cell, Aim[aim]))
        {
            for (int steps = 0; steps < LongestSearch && CanAim(cell, Next[aim]); steps++)
                aim = Next[aim];
        }

        while (CanAim(cell, Aim[aim]))
            aim = Aim[aim];
        return aim;
    }

    private bool CanAim(int from, int to)
    {
        if (to == Floor.None)
            return false;
        int passages =
            Math.Abs(graph.Cells[to].X - graph.Cells[from].X) + Math.Abs(graph.Cells[to].Y - graph.Cells[from].Y);
        return passages <= LongestSight && Sight.IsClear(graph, from, to);
    }
}
