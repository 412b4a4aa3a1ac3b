namespace Evacuation.Engine;

/// <summary>The whole search for a confluent plan.</summary>
/// <remarks>
/// Idea: bound, balance, raise the bound, settle small floors exactly, tidy, and draw the arrows.
/// Guarantee: never worse than the nearest-lane plan, and the same on any number of cores unless it is cut short.
/// Cost: about linear in the cells, times the effort.
/// </remarks>
internal sealed class PlanSearch
{
    // Work is counted in cells walked along a route.
    private const double WorkPerCell = 1200;

    // Small floors get more work for each cell, up to a total that costs no noticeable time.
    private const double WorkPerCellIfSmall = 20_000;
    private const double MostWorkIfSmall = 8e6;

    // A floor with more cells outgrows the caches. To keep its time about linear, its work for each cell falls with
    // its size, to the power of the taper.
    private const double HugeFloorCells = 100_000;
    private const double HugeFloorTaper = 0.25;

    // A plan more than this share over its bound has probably been unlucky. It earns a longer second try, unless the
    // first was already as long as a second may be.
    private const double SuspectGap = 0.03;
    private const double SecondTryFactor = 4;
    private const double MostSecondTryWork = 2.5e8;

    // A huge floor's search ends before it has settled. A plan still this share over its bound gets as long again.
    private const double HugeFloorGap = 0.08;

    // Above this effort a quick search is worth its small share of the time.
    private const double LongEffort = 2;

    // How far through the time limit, and the progress bar, each stage must end so that the next has its turn.
    private const double BoundEnds = 0.3;
    private const double FirstTryEnds = 0.6;
    private const double SearchEnds = 0.8;

    // The two tries share no seed.
    private const int FirstTrySeed = 0;
    private const int SecondTrySeed = MultiStart.MostRuns;

    private readonly Floor floor;
    private readonly SearchOptions options;
    private readonly IProgress<SearchProgress>? progress;
    private readonly DeadEnds deadEnds;
    private Bound bound;
    private Partition best;

    private PlanSearch(Floor floor, SearchOptions options, IProgress<SearchProgress>? progress, CancellationToken stop)
    {
        this.floor = floor;
        this.options = options;
        this.progress = progress;
        deadEnds = new DeadEnds(floor);
        bound = ConfluentBound.Of(floor, deadEnds, stop);
        best = NearestLanes.Divide(floor);
    }

    public static (int[] Next, Bound Bound) Run(
        Floor floor,
        SearchOptions options,
        IProgress<SearchProgress>? progress,
        CancellationToken cancellation
    )
    {
        using var bounding = options.Deadline(BoundEnds, cancellation);
        using var searching = options.Deadline(SearchEnds, cancellation);
        using var tidying = options.Deadline(share: 1, cancellation);
        var search = new PlanSearch(floor, options, progress, bounding.Token);
        return search.Run(searching.Token, tidying.Token);
    }

    private (int[] Next, Bound Bound) Run(CancellationToken stopSearching, CancellationToken stopTidying)
    {
        Report(best.Steps, fraction: 0);
        if (options.Effort > 0)
        {
            int[] nearest = StraightRoutes.Through(best);
            double work = DefaultWork(floor.CellCount);
            FirstTry(nearest, work, stopSearching);
            CloseGap(stopSearching);
            SecondTry(nearest, work, stopSearching);
            Report(best.Steps, SearchEnds);
            best = Tidying.Tidy(best, bound.Steps, options.Effort, stopTidying);
        }

        Report(best.Steps, fraction: 1);
        return (StraightRoutes.Through(best), bound);
    }

    private void FirstTry(int[] nearest, double work, CancellationToken stop)
    {
        // A long schedule is still hot when it is interrupted, so a search of the default length goes first.
        double quickEnds = 0;
        if (options.Effort > LongEffort)
        {
            quickEnds = FirstTryEnds / options.Effort;
            Balance(nearest, work / options.Effort, FirstTrySeed, (0, quickEnds), stop);
        }

        Balance(nearest, work, FirstTrySeed, (quickEnds, FirstTryEnds), stop);
    }

    private void CloseGap(CancellationToken stop)
    {
        if (best.Steps > bound.Steps)
            bound = new RegionBound(floor, deadEnds).Raise(bound, best, options.Effort, stop);
        if (best.Steps > bound.Steps)
            (best, bound) = ExactSearch.Improve(best, bound, deadEnds, options.Effort, stop);
    }

    private void SecondTry(int[] nearest, double work, CancellationToken stop)
    {
        if (GapExceeds(SuspectGap) && work < MostSecondTryWork)
        {
            double longerWork = Math.Min(SecondTryFactor * work, MostSecondTryWork);
            Balance(nearest, longerWork, SecondTrySeed, (FirstTryEnds, SearchEnds), stop);
        }
        else if (GapExceeds(HugeFloorGap))
        {
            Balance(StraightRoutes.Through(best), work, SecondTrySeed, (FirstTryEnds, SearchEnds), stop);
        }
    }

    private bool GapExceeds(double share) => best.Steps > (1 + share) * bound.Steps;

    // The work is that for an effort of one. The stage is the part of the progress bar that the runs fill.
    private void Balance(
        int[] start,
        double work,
        int firstSeed,
        (double From, double To) stage,
        CancellationToken stop
    )
    {
        if (best.Steps == bound.Steps)
            return;
        double totalWork = work * options.Effort;
        int runs = RunCount(totalWork);
        var attempt = new BalanceRun(floor, start, bound.Steps, totalWork / runs);
        var multiStart = new MultiStart(best, runs, ReportStage) { Threads = options.Threads };
        best = multiStart.Run(attempt, firstSeed, stop);

        void ReportStage(int steps, double fraction) =>
            Report(steps, stage.From + (fraction * (stage.To - stage.From)));
    }

    // More work buys more runs and longer runs in equal measure. They come in pairs, to keep two cores busy.
    private int RunCount(double totalWork)
    {
        double timesUsualWork = totalWork / (WorkPerCell * floor.CellCount);
        int pairs = (int)Math.Clamp(Math.Sqrt(timesUsualWork), 1, MultiStart.MostRuns / 2);
        return 2 * pairs;
    }

    private void Report(int steps, double fraction) =>
        progress?.Report(new SearchProgress(steps, bound.Steps, fraction));

    private static double DefaultWork(int cells)
    {
        double usualWork = WorkPerCell * cells;
        if (cells > HugeFloorCells)
            return usualWork * Interpolation.Geometric(1, HugeFloorCells / cells, HugeFloorTaper);
        double workIfSmall = Math.Min(MostWorkIfSmall, WorkPerCellIfSmall * cells);
        return Math.Max(usualWork, workIfSmall);
    }
}
