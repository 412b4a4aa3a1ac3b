namespace Evacuation.Engine;

/// <summary>
/// Closes the gap between a plan and its bound by exhaustive search, in those parts of the floor that are small enough.
/// </summary>
/// <remarks>
/// Idea: ask whether the bound can be met. Each "no" raises it, and a "yes" is a plan that meets it.
/// Guarantee: when the work runs out, the plan is no worse and the bound is still proven.
/// Cost: the work allowed.
/// </remarks>
internal static class ExactSearch
{
    // Beyond this the search hardly ever ends, and its recursion would need too deep a stack.
    private const int MostNodes = 200;

    // A core of up to this many nodes is nearly always settled, so it gets the most work.
    private const int SmallNodes = 100;

    // In checks of one node against one lane.
    private const double WorkForSmall = 2e8;
    private const double WorkForOthers = 1e7;

    // Keeps the work within a long at any effort.
    private const double MostWork = 1e18;

    public static (Partition Best, Bound Bound) Improve(
        Partition best,
        Bound bound,
        DeadEnds deadEnds,
        double effort,
        CancellationToken stop
    )
    {
        var floor = best.Floor;
        foreach (var core in WeightedCore.SmallParts(floor, deadEnds, MostNodes))
        {
            if (core.Lanes.Length > PartitionSearch.MostLanes)
                continue;
            var search = new PartitionSearch(core, WorkFor(core, effort), stop);
            while (core.Lanes.Any(lane => best.Loads[lane] > bound.Steps))
            {
                var verdict = search.Decide(bound.Steps);
                if (verdict == PartitionSearch.Verdict.Unknown)
                    break;
                if (verdict == PartitionSearch.Verdict.Possible)
                    best = Adopt(best, core, search.Solution, deadEnds);
                else
                    bound = new Bound(bound.Steps + 1, BottleneckIn(floor, core, bound, deadEnds));
            }
        }

        return (best, bound);
    }

    private static long WorkFor(WeightedCore core, double effort)
    {
        double defaultWork = core.Cells.Length <= SmallNodes ? WorkForSmall : WorkForOthers;
        return (long)Math.Min(effort * defaultWork, MostWork);
    }

    // An exhaustive proof has no one cut to show. The tightest cut stands for it if it is in this part; otherwise the
    // part's lanes do.
    private static int[] BottleneckIn(Floor floor, WeightedCore core, Bound bound, DeadEnds deadEnds)
    {
        int[] cut = bound.Bottleneck;
        bool isWholeFloor = core.Lanes.Length == floor.LaneCount;
        bool holdsCut = cut.Length > 0 && core.Cells.Contains(deadEnds.Host[cut[0]]);
        if (isWholeFloor || holdsCut)
            return cut;
        var laneCells = core.Cells.Take(core.Lanes.Length);
        return [.. laneCells.Order()];
    }

    private static Partition Adopt(Partition old, WeightedCore core, ReadOnlySpan<int> solution, DeadEnds deadEnds)
    {
        int[] laneOfHost = [.. old.LaneOf];
        for (int node = 0; node < solution.Length; node++)
            laneOfHost[core.Cells[node]] = core.Lanes[solution[node]];
        int[] laneOf = Array.ConvertAll(deadEnds.Host, host => laneOfHost[host]);
        return new Partition(old.Floor, laneOf);
    }
}
