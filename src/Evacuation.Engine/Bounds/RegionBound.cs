namespace Evacuation.Engine;

/// <summary>A bound on confluent plans from the few classes that can reach a region.</summary>
/// <remarks>
/// Idea: if m classes share a region, they reach it by m routes that share no cell, and hold everyone in the region
/// and on those routes. So m times the steps is at least that many people, for some m. Regions are grown from seeds,
/// one narrowest cut after another.
/// Guarantee: the argument holds for any region, so a poor choice only gives a weak bound.
/// Cost: the work allowed.
/// </remarks>
internal sealed class RegionBound
{
    // In nodes visited.
    private const double DefaultWork = 4e6;

    // As a share of the bound. A narrower gap has less to gain, and gets much less work.
    private const double WideGap = 0.05;

    // A region that more classes than this can share is little affected by their not being able to split.
    private const int MostRoutes = 12;

    private readonly Floor floor;
    private readonly DeadEnds deadEnds;
    private readonly bool[] region;
    private readonly DisjointRoutes anyRoutes;
    private readonly DisjointRoutes lightestRoutes;

    public RegionBound(Floor floor, DeadEnds deadEnds)
    {
        this.floor = floor;
        this.deadEnds = deadEnds;
        region = new bool[floor.CellCount];
        anyRoutes = new DisjointRoutes(floor, deadEnds.Weight, region, lightest: false);
        lightestRoutes = new DisjointRoutes(floor, deadEnds.Weight, region, lightest: true);
    }

    /// <summary>Returns the best bound found, which is the given one if no region beats it.</summary>
    public Bound Raise(Bound bound, Partition plan, double effort, CancellationToken stop)
    {
        double gap = Math.Min(1, (plan.Steps - bound.Steps) / (WideGap * bound.Steps));
        double work = effort * DefaultWork * gap * gap;
        foreach (int[] seed in Seeds(bound, plan))
        {
            Start(seed);
            while (bound.Steps < plan.Steps && !stop.IsCancellationRequested && TryGrowToCut(work))
            {
                bound = RaiseByRegion(bound);
                if (!TryStepThroughCut())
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

    // The bottleneck, then the far end of each class that is over the bound, fullest first.
    private List<int[]> Seeds(Bound bound, Partition plan)
    {
        var farthest = new int[floor.LaneCount];
        foreach (int cell in plan.Order)
            farthest[plan.LaneOf[cell]] = cell;
        List<int[]> seeds = [bound.Bottleneck];
        var overloaded = Enumerable.Range(0, floor.LaneCount).Where(lane => plan.Loads[lane] > bound.Steps);
        foreach (int lane in overloaded.OrderByDescending(lane => plan.Loads[lane]))
            seeds.Add([farthest[lane]]);
        return seeds;
    }

    private void Start(IEnumerable<int> cells)
    {
        Array.Clear(region);
        foreach (int cell in cells)
            region[deadEnds.Host[cell]] = true;
        anyRoutes.Clear();
    }

    private Bound RaiseByRegion(Bound bound)
    {
        // The routes at hand pick up no fewer people than the lightest, which rules most regions out cheaply.
        long mostPeople = PeopleInRegion() + anyRoutes.PickedUp();
        long capacity = (long)bound.Steps * anyRoutes.Ends.Count;
        if (mostPeople <= capacity)
            return bound;
        var proven = Prove();
        return proven.Steps > bound.Steps ? proven : bound;
    }

    // A plan may share the region among any number of classes, so the bound is the least over those numbers.
    private Bound Prove()
    {
        long people = PeopleInRegion();
        long steps = people;
        lightestRoutes.Clear();
        while (lightestRoutes.TryAdd())
        {
            int classes = lightestRoutes.Ends.Count;
            long needed = Bound.StepsToPass(people + lightestRoutes.PickedUp(), classes);
            steps = classes == 1 ? needed : Math.Min(steps, needed);
        }

        return new Bound((int)steps, [.. lightestRoutes.Ends.Order()]);
    }

    private long PeopleInRegion()
    {
        long people = 0;
        for (int cell = 0; cell < region.Length; cell++)
            people += region[cell] ? deadEnds.Weight[cell] : 0;
        return people;
    }

    // Grows the region as far as it can go without letting a further route in: up to the narrowest cut that is nearest
    // the lanes.
    private bool TryGrowToCut(double work)
    {
        do
        {
            if (anyRoutes.Ends.Count > MostRoutes || anyRoutes.Work + lightestRoutes.Work > work)
                return false;
        } while (anyRoutes.TryAdd());

        for (int cell = 0; cell < region.Length; cell++)
            region[cell] |= deadEnds.IsInCore(cell) && !anyRoutes.CanPass(cell);
        anyRoutes.Trim();
        return true;
    }

    // Adds a cell beyond the cut, away from the lanes if it can, so that the next cut is wider.
    private bool TryStepThroughCut()
    {
        int chosen = Floor.None;
        foreach (int end in anyRoutes.Ends)
        {
            foreach (int other in floor.Around(end))
            {
                if (!deadEnds.IsInCore(other) || region[other])
                    continue;
                if (chosen == Floor.None || floor.LaneDistance[other] > floor.LaneDistance[chosen])
                    chosen = other;
            }
        }

        if (chosen == Floor.None)
            return false;
        region[chosen] = true;
        anyRoutes.Trim();
        return true;
    }
}
