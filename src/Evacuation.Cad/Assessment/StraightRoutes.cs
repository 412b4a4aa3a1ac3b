using Evacuation.Cad.Import;

namespace Evacuation.Cad.Assessment;

/// <summary>
/// A plan's routes as people walk them. A staircase of cells overstates a diagonal by up to 41%, so each cell aims at
/// a later cell of its route that it can see, and distances are summed from aim to aim.
/// </summary>
internal sealed class StraightRoutes
{
    /// <summary>In cells. Looking no further bounds the cost, and can only make a distance longer.</summary>
    private const int LongestSight = 400,
        LongestSearch = 32;

    /// <summary>Distances fall by at least this many metres with every step, even where a route bends away, so that signs count down.</summary>
    private const double LeastProgress = 0.001;

    private readonly Site site;
    private readonly Floor floor;

    public StraightRoutes(Site site, int[] next, int closedExit = Floor.None)
    {
        (this.site, floor, Next) = (site, site.Floor!, next);
        Aim = new int[floor.CellCount];
        Distance = new double[floor.CellCount];
        Order = new List<int>(floor.CellCount);
        Array.Fill(Distance, double.PositiveInfinity);
        foreach (Lane lane in floor.Lanes.Where(lane => lane.Exit != closedExit))
        {
            (Aim[lane.Cell], Distance[lane.Cell]) = (
                Floor.None,
                site.Exits[lane.Exit].Line.DistanceTo(site.Centre(lane.Cell))
            );
            Order.Add(lane.Cell);
        }

        for (int head = 0; head < Order.Count; head++)
        {
            foreach (int cell in floor.Around(Order[head]))
            {
                if (cell == Floor.None || next[cell] != Order[head])
                    continue;
                Aim[cell] = FarthestInSight(cell, next);
                Distance[cell] = Math.Max(
                    Distance[Aim[cell]] + site.Centre(cell).DistanceTo(site.Centre(Aim[cell])),
                    Distance[next[cell]] + LeastProgress
                );
                Order.Add(cell);
            }
        }
    }

    public int[] Next { get; }

    /// <summary>The cell that each cell walks straight to; <see cref="Floor.None"/> on a lane.</summary>
    public int[] Aim { get; }

    /// <summary>Metres from each cell to its exit; infinity if it has none.</summary>
    public double[] Distance { get; }

    /// <summary>All cells, each after its successor.</summary>
    public List<int> Order { get; }

    /// <summary>The unit vector along which someone in a cell sets off.</summary>
    public Vec2 Heading(int cell, Exit exit) =>
        Aim[cell] != Floor.None ? (site.Centre(Aim[cell]) - site.Centre(cell)).Unit
        : exit.Area is null ? exit.Outwards
        : (exit.Line.Nearest(site.Centre(cell)) - site.Centre(cell)).Unit;

    private int FarthestInSight(int cell, int[] next)
    {
        int aim = next[cell];
        if (Aim[aim] != Floor.None && !CanAim(cell, Aim[aim]))
        {
            for (int steps = 0; steps < LongestSearch && next[aim] != Floor.None && CanAim(cell, next[aim]); steps++)
                aim = next[aim];
        }

        while (Aim[aim] != Floor.None && CanAim(cell, Aim[aim]))
            aim = Aim[aim];
        return aim;
    }

    private bool CanAim(int from, int to) =>
        Math.Abs(floor.Cells[to].X - floor.Cells[from].X) + Math.Abs(floor.Cells[to].Y - floor.Cells[from].Y)
            <= LongestSight
        && Sight.IsClear(floor, from, to);
}
