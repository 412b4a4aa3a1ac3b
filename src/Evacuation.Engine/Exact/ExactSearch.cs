namespace Evacuation.Engine;

/// <summary>
/// Closes the gap between a plan and its bound by exhaustive search, in those parts of the floor that are small, or
/// whose classes are.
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

    // In checks of one node against one lane or tile.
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
        foreach (var core in WeightedCore.Parts(floor, deadEnds, part => IsSmall(part) || IsTiled(part)))
        {
            if (IsTiled(core.Cells))
                Settle(core, new TilingSearch(core, WorkFor(isLikelySettled: true, effort), stop));
            if (IsSmall(core.Cells))
                Settle(core, new PartitionSearch(core, WorkFor(core.Cells.Length <= SmallNodes, effort), stop));
        }

        return (best, bound);

        void Settle(WeightedCore core, ICoreSearch search)
        {
            while (core.Lanes.Any(lane => best.Loads[lane] > bound.Steps))
            {
                var answer = search.Decide(bound.Steps);
                if (answer == Answer.Unknown)
                    break;
                if (answer == Answer.Possible)
                    best = Adopt(best, core, search.Solution, deadEnds);
                else
                    bound = new Bound(bound.Steps + 1, BottleneckIn(floor, core, bound, deadEnds));
            }
        }

        int LanesIn(IEnumerable<int> part) => part.Count(cell => floor.LaneDistance[cell] == 0);

        bool IsSmall(IReadOnlyList<int> part) => part.Count <= MostNodes && LanesIn(part) <= PartitionSearch.MostLanes;

        bool IsTiled(IReadOnlyList<int> part) =>
            TilingSearch.Suits(bound.Steps, part.Sum(cell => deadEnds.Weight[cell]), LanesIn(part));
    }

    private static long WorkFor(bool isLikelySettled, double effort)
    {
        double defaultWork = isLikelySettled ? WorkForSmall : WorkForOthers;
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
