using Evacuation.Cad.Import;

namespace Evacuation.Cad.Assessment;

/// <summary>
/// A plan's routes as people walk them. A staircase of cells overstates a diagonal by up to 41%, so each cell aims at
/// a later cell of its route that it can see, and distances are summed from aim to aim.
/// </summary>
internal sealed class StraightRoutes
{
    /// <summary>Looking no further than this many cells bounds the cost, and bends a long diagonal by a few degrees at most.</summary>
    private const int LongestSight = 64;

    private readonly Site site;
    private readonly Floor floor;

    public StraightRoutes(Site site, ConfluentPlan plan)
    {
        (this.site, floor) = (site, plan.Floor);
        Aim = new int[floor.CellCount];
        Distance = new double[floor.CellCount];
        Order = new List<int>(floor.CellCount);
        foreach (Lane lane in floor.Lanes)
        {
            (Aim[lane.Cell], Distance[lane.Cell]) = (Floor.None, site.Exits[lane.Exit].Line.DistanceTo(site.Centre(lane.Cell)));
            Order.Add(lane.Cell);
        }

        for (int head = 0; head < Order.Count; head++)
        {
            foreach (int cell in floor.Around(Order[head]))
            {
                if (cell == Floor.None || plan.Next[cell] != Order[head])
                    continue;
                Aim[cell] = FarthestInSight(cell, plan.Next);
                Distance[cell] = Distance[Aim[cell]] + site.Centre(cell).DistanceTo(site.Centre(Aim[cell]));
                Order.Add(cell);
            }
        }
    }

    /// <summary>The cell that each cell walks straight to; <see cref="Floor.None"/> on a lane.</summary>
    public int[] Aim { get; }

    /// <summary>Metres from each cell to its exit.</summary>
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
        int inherited = Aim[next[cell]];
        if (inherited == Floor.None)
            return next[cell];
        if (Math.Abs(floor.Cells[inherited].X - floor.Cells[cell].X) + Math.Abs(floor.Cells[inherited].Y - floor.Cells[cell].Y) <= LongestSight && Sight.IsClear(floor, cell, inherited))
            return inherited;
        int aim = next[cell];
        for (int ahead = next[aim], steps = 2; ahead != Floor.None && steps <= LongestSight / 2 && Sight.IsClear(floor, cell, ahead); ahead = next[ahead], steps++)
            aim = ahead;
        return aim;
    }
}
