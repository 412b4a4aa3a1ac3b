namespace Evacuation.Engine;

/// <summary>A bound on confluent plans from the few classes that can reach a region.</summary>
/// <remarks>
/// Idea: if m classes share a region, they reach it by m routes that share no cell, and hold everyone in the region and on those
/// routes. So m T is at least that many people, for some m. Regions are grown from seeds, one narrowest cut after another.
/// Guarantee: the argument holds for any region, so a poor choice only gives a weak bound. Cost: the work allowed.
/// </remarks>
internal sealed class RegionBound
{
    // In nodes visited. A gap narrower than the wide one has less to gain, and gets much less work.
    private const double DefaultWork = 4e6,
        WideGap = 0.05;

    // A region that more classes than this can share is little affected by their not being able to split.
    private const int MostRoutes = 12;

    private readonly Floor floor;
    private readonly DeadEnds deadEnds;
    private readonly bool[] region;
    private readonly DisjointRoutes anyRoutes;
    private readonly DisjointRoutes lightestRoutes;

    public RegionBound(Floor floor, DeadEnds deadEnds)
    {
        (this.floor, this.deadEnds) = (floor, deadEnds);
        region = new bool[floor.CellCount];
        anyRoutes = new DisjointRoutes(floor, deadEnds.Weight, region, lightest: false);
        lightestRoutes = new DisjointRoutes(floor, deadEnds.Weight, region, lightest: true);
    }

    /// <summary>Tries the region behind the bottleneck, and regions round the far end of each class that is over the bound.</summary>
    public Bound Raise(Bound bound, Partition plan, double effort, CancellationToken stop)
    {
        double gap = Math.Min(1, (plan.Steps - bound.Steps) / (WideGap * bound.Steps)),
            work = effort * DefaultWork * gap * gap;
        var farthest = new int[floor.LaneCount];
        foreach (int cell in plan.Order)
            farthest[plan.LaneOf[cell]] = cell;
        var overloaded = Enumerable
            .Range(0, floor.LaneCount)
            .Where(lane => plan.Loads[lane] > bound.Steps)
            .OrderByDescending(lane => plan.Loads[lane]);
        foreach (int[] seed in overloaded.Select(lane => new[] { farthest[lane] }).Prepend(bound.Bottleneck).ToList())
        {
            Start(seed);
            while (bound.Steps < plan.Steps && !stop.IsCancellationRequested && TryClose(work))
            {
                // The routes at hand pick up no fewer people than the lightest, which rules most regions out cheaply.
                if (
                    People() + anyRoutes.PickedUp() > (long)bound.Steps * anyRoutes.Ends.Count
                    && Prove() is var proven
                    && proven.Steps > bound.Steps
                )
                {
                    bound = proven;
                }

                if (!TryPierce())
                    break;
            }
        }

        return bound;
    }

    /// <summary>The bound from exactly these cells and their dead ends.</summary>
    public Bound Of(IEnumerable<int> cells)
    {
        Start(cells);
        return Prove();
    }

    private void Start(IEnumerable<int> cells)
    {
        Array.Clear(region);
        foreach (int cell in cells)
            region[deadEnds.Host[cell]] = true;
        anyRoutes.Clear();
    }

    private Bound Prove()
    {
        long people = People(),
            steps = people;
        for (lightestRoutes.Clear(); lightestRoutes.TryAdd(); )
        {
            int classes = lightestRoutes.Ends.Count;
            long needed = (people + lightestRoutes.PickedUp() + classes - 1) / classes;
            steps = classes == 1 ? needed : Math.Min(steps, needed);
        }

        return new Bound((int)steps, [.. lightestRoutes.Ends.Order()]);
    }

    private long People()
    {
        long people = 0;
        for (int cell = 0; cell < region.Length; cell++)
            people += region[cell] ? deadEnds.Weight[cell] : 0;
        return people;
    }

    // Grows the region as far as it can go without letting a further route in: up to the narrowest cut that is nearest the lanes.
    private bool TryClose(double work)
    {
        do
        {
            if (anyRoutes.Ends.Count > MostRoutes || anyRoutes.Work + lightestRoutes.Work > work)
                return false;
        } while (anyRoutes.TryAdd());

        for (int cell = 0; cell < region.Length; cell++)
            region[cell] |= deadEnds.Weight[cell] > 0 && !anyRoutes.CanPass(cell);
        anyRoutes.Trim();
        return true;
    }

    // Steps through the cut, away from the lanes if it can, so that the next one is wider.
    private bool TryPierce()
    {
        int chosen = Floor.None;
        foreach (int end in anyRoutes.Ends)
        {
            foreach (int other in floor.Around(end))
            {
                if (
                    other != Floor.None
                    && !region[other]
                    && deadEnds.Weight[other] > 0
                    && (chosen == Floor.None || floor.LaneDistance[other] > floor.LaneDistance[chosen])
                )
                {
                    chosen = other;
                }
            }
        }

        if (chosen == Floor.None)
            return false;
        region[chosen] = true;
        anyRoutes.Trim();
        return true;
    }
}
