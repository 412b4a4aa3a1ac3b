namespace Evacuation.Engine;

/// <summary>The whole search, in order: bound, balance, raise the bound, settle small floors exactly, tidy, and draw the arrows.</summary>
/// <remarks>
/// Guarantee: never worse than the nearest-lane plan, and the same on any number of cores unless it is cut short.
/// Cost: about linear in the cells, times the effort.
/// </remarks>
internal static class PlanSearch
{
    // Work is counted in cells walked along a route. Small floors get more for each cell, since it costs no noticeable time.
    private const double WorkPerCell = 1200,
        WorkPerCellIfSmall = 20_000,
        SmallWork = 8e6;

    // Beyond this many cells a floor outgrows the caches, and gets less work for each cell so that time stays about linear.
    private const double HugeFloor = 100_000,
        HugeFloorTaper = 0.25;

    // A plan further than this over its bound has probably been unlucky, and earns a longer second try unless the floor is huge.
    private const double SuspectGap = 0.03,
        SecondTryFactor = 4,
        MostSecondTryWork = 2.5e8;

    // A huge floor's search ends before it has settled. If the plan is still this far out, it is carried on for as long again.
    private const double HugeFloorGap = 0.08;

    // Above this effort a quick search is worth its small share of the time.
    private const double LongEffort = 2;

    // How far through the time limit, and the progress bar, each stage must end so that the next has its turn.
    private const double BoundEnds = 0.3,
        FirstTryEnds = 0.6,
        SearchEnds = 0.8;

    public static (int[] Next, Bound Bound) Run(
        Floor floor,
        SearchOptions options,
        IProgress<SearchProgress>? progress,
        CancellationToken cancellation
    )
    {
        using CancellationTokenSource bounding = options.Deadline(BoundEnds, cancellation),
            searching = options.Deadline(SearchEnds, cancellation),
            tidying = options.Deadline(1, cancellation);
        var deadEnds = new DeadEnds(floor);
        var bound = ConfluentBound.Of(floor, deadEnds, bounding.Token);
        var best = NearestLanes.Divide(floor);
        Report(best.Steps, 0);
        if (options.Effort > 0)
        {
            int[] start = StraightRoutes.Through(best);
            double work = DefaultWork(floor.CellCount);

            // A long schedule is still hot when it is interrupted, so a search of the default length goes first.
            double quickEnds = options.Effort > LongEffort ? FirstTryEnds / options.Effort : 0;
            if (quickEnds > 0)
                Balance(start, work / options.Effort, firstSeed: 0, 0, quickEnds);
            Balance(start, work, firstSeed: 0, quickEnds, FirstTryEnds);
            if (best.Steps > bound.Steps)
                bound = new RegionBound(floor, deadEnds).Raise(bound, best, options.Effort, searching.Token);
            if (best.Steps > bound.Steps)
                (best, bound) = ExactSearch.Improve(best, bound, deadEnds, options.Effort, searching.Token);
            if (best.Steps > (1 + SuspectGap) * bound.Steps && work < MostSecondTryWork)
            {
                Balance(
                    start,
                    Math.Min(SecondTryFactor * work, MostSecondTryWork),
                    BalanceRace.MostRuns,
                    FirstTryEnds,
                    SearchEnds
                );
            }
            else if (best.Steps > (1 + HugeFloorGap) * bound.Steps)
            {
                Balance(StraightRoutes.Through(best), work, BalanceRace.MostRuns, FirstTryEnds, SearchEnds);
            }

            Report(best.Steps, SearchEnds);
            best = Tidying.Tidy(best, bound.Steps, options.Effort, tidying.Token);
        }

        Report(best.Steps, 1);
        return (StraightRoutes.Through(best), bound);

        void Balance(int[] start, double work, int firstSeed, double from, double to)
        {
            if (best.Steps == bound.Steps)
                return;
            double effortWork = work * options.Effort;
            int runs =
                2
                * (int)Math.Clamp(Math.Sqrt(effortWork / (WorkPerCell * floor.CellCount)), 1, BalanceRace.MostRuns / 2);
            var race = new BalanceRace(best, runs, (steps, fraction) => Report(steps, from + (fraction * (to - from))))
            {
                Threads = options.Threads,
            };
            best = race.Run(new BalanceRun(floor, start, bound.Steps, effortWork / runs), firstSeed, searching.Token);
        }

        void Report(int steps, double fraction) => progress?.Report(new SearchProgress(steps, bound.Steps, fraction));
    }

    private static double DefaultWork(int cells) =>
        cells > HugeFloor
            ? WorkPerCell * cells * Dice.Glide(1, HugeFloor / cells, HugeFloorTaper)
            : Math.Max(WorkPerCell * cells, Math.Min(SmallWork, WorkPerCellIfSmall * cells));
}
