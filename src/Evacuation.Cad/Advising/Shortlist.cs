using Evacuation.Cad.Results;

namespace Evacuation.Cad.Advising;

/// <summary>Picks the few changes that are worth planning for their seconds, by the cut and the forecast.</summary>
internal sealed class Shortlist
{
    /// <summary>A smaller share of the time is no saving: the search alone varies by that.</summary>
    public const double LeastSaving = 0.01;

    /// <summary>The cut is that of a run which is shorter by this share, so that it holds near ties too.</summary>
    public const double CutMargin = 0.03;

    /// <summary>Where the queues are equal, a plan comes nearer to its forecast the shorter its walks are.</summary>
    private const double WalkWeight = 0.1;

    /// <summary>Changes belong together if they save this many times what they do one by one.</summary>
    private const double LeastSynergy = 1.25;

    /// <summary>A plan is slower than its forecast by up to this factor, whatever is changed.</summary>
    private const double LargestRounding = 1.02;

    private const int LargestGroup = 6;
    private const int BestFirst = 3;

    /// <summary>
    /// A second place in the same space is planned only if it is at least so many metres from the first.
    /// </summary>
    private const double OtherPlace = 4;

    /// <summary>The shares of the present time for which changes that belong together are looked for.</summary>
    private static readonly double[] GroupDeadlines = [0.9, 0.75];

    private readonly Prospects prospects;
    private readonly double time;

    public Shortlist(Prospects prospects)
    {
        this.prospects = prospects;
        time = prospects.Time;
        Cut = prospects.With().At((1 - CutMargin) * time);
    }

    /// <summary>What sets the present time.</summary>
    private Shortfall Cut { get; }

    /// <summary>Those at the cut that save something alone.</summary>
    private List<Forecast> Singles =>
        field ??= [
            .. prospects
                .WideningsFor(Cut)
                .Concat(prospects.NewWaysFor(Cut))
                .Select(proposal => ForecastOf([proposal.Sizes[0]]))
                .Where(single => SavingOf(single) >= LeastSaving),
        ];

    /// <summary>The best few that are not side by side, and the best of each other kind.</summary>
    public IReadOnlyList<List<Change>> Head =>
        field ??= [
            .. Apart
                .Take(BestFirst)
                .Union(Apart.DistinctBy(one => KindOf(one.Changes)))
                .Concat(SoberHead)
                .Select(one => one.Changes),
        ];

    private IEnumerable<Forecast> SoberHead =>
        prospects.Sober == prospects ? [] : new Shortlist(prospects.Sober).Apart.Take(BestFirst);

    private List<Forecast> Apart => field ??= Spread([.. Singles, .. Groups(mayAddWays: Singles.Count == 0)]);

    /// <summary>
    /// Those that may still beat the changes that have been planned: the other places, and then the neighbours of the
    /// fastest. Where rooms are kept whole, a step to one side may put an exit in another stretch of corridor.
    /// </summary>
    /// <param name="fastest">Those that are as fast as any so far.</param>
    /// <param name="seconds">Their time.</param>
    public IEnumerable<List<Change>> Rivals(List<List<Change>> fastest, double seconds)
    {
        double rounding = Math.Clamp(prospects.Trial.Seconds / time, 1, LargestRounding);
        ILookup<bool, Forecast> byNeighbour = Singles
            .OrderBy(one => one.Score)
            .ToLookup(one => fastest.Exists(best => AreNeighbours(best, one.Changes)));
        List<Forecast> hopeful = [.. Apart.Concat(byNeighbour[true]).Concat(byNeighbour[false]).Where(MayBeat)];

        // While forecasts and plans disagree, a neighbour's forecast says little of it.
        return hopeful.Concat(hopeful.Count > 0 ? byNeighbour[true] : []).Select(rival => rival.Changes);

        bool MayBeat(Forecast rival) => rounding * rival.Time < (1 - LeastSaving) * seconds;
    }

    private static ChangeKind? KindOf(List<Change> changes) => changes is [var only] ? only.Step.Kind : null;

    /// <summary>The best first, without those that are next to a better one.</summary>
    private static List<Forecast> Spread(List<Forecast> forecasts)
    {
        List<Forecast> kept = [];
        foreach (Forecast forecast in forecasts.OrderBy(one => one.Score).ThenBy(one => one.Changes[0].Step.Work))
        {
            if (!kept.Exists(better => AreNeighbours(better.Changes, forecast.Changes)))
                kept.Add(forecast);
        }

        return kept;
    }

    private static bool AreNeighbours(List<Change> one, List<Change> other) =>
        one is [{ Proposal.NewWay: not null } first]
        && other is [var second]
        && first.Step.Kind == second.Step.Kind
        && first.Proposal.Spaces.SequenceEqual(second.Proposal.Spaces)
        && first.Proposal.Line.Middle.DistanceTo(second.Proposal.Line.Middle) < OtherPlace;

    private double SavingOf(Forecast forecast) => 1 - (forecast.Time / time);

    private Forecast ForecastOf(List<Change> changes)
    {
        Outlook outlook = prospects.With(changes);
        double forecast = outlook.Time();
        return new Forecast(changes, forecast, Math.Round(forecast + (WalkWeight * outlook.LongestWalk), 2));
    }

    /// <summary>Bottlenecks in series, or equal ones side by side, of which each alone would save little.</summary>
    private IEnumerable<Forecast> Groups(bool mayAddWays)
    {
        foreach (double share in GroupDeadlines)
        {
            List<Change> group = new DeadlineSearch(prospects, share * time, mayAddWays).Run([], LargestGroup).Changes;
            if (group.Count < 2)
                continue;

            Forecast together = ForecastOf(group);
            double oneByOne = group.Sum(change => SavingOf(ForecastOf([change])));
            if (SavingOf(together) >= LeastSaving + (LeastSynergy * oneByOne))
                return [together];
        }

        return [];
    }

    private sealed record Forecast(List<Change> Changes, double Time, double Score);
}
