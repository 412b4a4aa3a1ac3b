using Evacuation.Cad.Results;

namespace Evacuation.Cad.Advising;

/// <summary>Works out what to change in a building: picks a few changes, plans each, and ranks them.</summary>
internal static class Advisor
{
    /// <summary>To mend a check gains as much as to save this share of the time.</summary>
    private const double CheckGain = 0.1;

    /// <summary>
    /// Of the changes that gain within this share of the time of the best, the least work comes first.
    /// </summary>
    private const double SameGain = 0.01;

    /// <summary>No more changes of one kind are listed.</summary>
    private const int MostOfOneKind = 3;

    public static Advice Advise(Trials trials)
    {
        Trial present = trials.Present;
        var prospects = new Prospects(new Proposals(present), trials.Settings.KeepsRooms);
        var goal = new GoalSearch(trials, prospects);
        bool hasGoal = !goal.IsReached;
        goal.Run();

        var shortlist = new Shortlist(prospects);
        List<AdvisedChange> tried = Tried(shortlist, trials, triesRivals: !hasGoal);
        AdvisedChange? set = goal.Steps.Count > 0 ? ChangeOf(goal.Steps, goal.Result, present) : null;
        List<AdvisedChange> ranked = Ranked(tried, set, hasGoal ? trials : null, present);
        bool? reaches = hasGoal ? ranked is [var first, ..] && Reaches(first, trials) : null;
        reaches ??= trials.Settings.TargetSeconds is null ? null : true;
        string summary = new AdviceWords(trials, goal).Summary(ranked, hasGoal ? reaches : null);
        return new Advice(present.Seconds, ranked, reaches, summary);
    }

    /// <summary>Plans the head of the shortlist, and then whatever may still beat the fastest so far.</summary>
    private static List<AdvisedChange> Tried(Shortlist shortlist, Trials trials, bool triesRivals)
    {
        HashSet<List<Change>> done = [];
        List<(List<Change> Changes, AdvisedChange Result)> planned = [];
        while (trials.Left >= 1 && Next() is { } next)
        {
            done.Add(next);
            List<ChangeStep> steps = next.ConvertAll(change => change.Step);
            if (trials.Plan(steps) is { } trial)
                planned.Add((next, ChangeOf(steps, trial, trials.Present)));
        }

        // Of the places in one room, the fastest stands for all.
        IEnumerable<AdvisedChange> fastestFirst = planned.Select(one => one.Result).OrderBy(one => one.Seconds);
        return [.. fastestFirst.DistinctBy(one => one.Description)];

        List<Change>? Next()
        {
            double seconds = planned.Select(one => one.Result.Seconds).Append(trials.Present.Seconds).Min();
            var fastest = planned.Where(one => one.Result.Seconds <= (1 + SameGain) * seconds);
            IEnumerable<List<Change>> rivals = triesRivals
                ? shortlist.Rivals([.. fastest.Select(one => one.Changes)], seconds)
                : [];
            return shortlist.Head.Concat(rivals).FirstOrDefault(changes => !done.Contains(changes));
        }
    }

    private static AdvisedChange ChangeOf(List<ChangeStep> steps, Trial trial, Trial present) =>
        new(steps, trial.Seconds, present.Failures.Count - trial.Failures.Count, trial.Failures.Count);

    private static bool Reaches(AdvisedChange change, Trials trials) =>
        change.ChecksFailing == 0 && !(change.Seconds > trials.Settings.TargetSeconds);

    private static List<AdvisedChange> Ranked(
        List<AdvisedChange> tried,
        AdvisedChange? set,
        Trials? forGoal,
        Trial present
    )
    {
        List<AdvisedChange> all =
        [
            .. tried.Prepend(set).OfType<AdvisedChange>().DistinctBy(change => change.Description + change.Place),
        ];
        List<AdvisedChange> reaching = forGoal is null ? [] : all.FindAll(change => Reaches(change, forGoal));
        all.RemoveAll(change =>
            !reaching.Contains(change) && change.ChecksMended <= 0 && Saving(change) < Shortlist.LeastSaving
        );
        if (all.Count == 0)
            return all;

        // Where the checks cannot all be passed, the most that can be mended comes before any saving.
        int fewestFailing = all.Min(change => change.ChecksFailing);
        List<AdvisedChange> nearest = all.FindAll(change => change.ChecksFailing == fewestFailing);
        double most = nearest.Max(Gain);
        IEnumerable<AdvisedChange> best =
            reaching.Count > 0 ? reaching : nearest.Where(change => Gain(change) >= most - Tie(change));
        AdvisedChange first = best.MinBy(change => (Math.Round(change.Work, 1), change.Seconds))!;
        IEnumerable<AdvisedChange> others = all.Where(change => change != first)
            .OrderByDescending(Gain)
            .GroupBy(change => change.Kind)
            .SelectMany(alike => alike.Take(alike.Key == first.Kind ? MostOfOneKind - 1 : MostOfOneKind));
        return [first, .. others.OrderByDescending(change => Gain(change) / change.Work)];

        double Saving(AdvisedChange change) => present.Seconds > 0 ? 1 - (change.Seconds / present.Seconds) : 0;

        double Gain(AdvisedChange change) => Saving(change) + (CheckGain * change.ChecksMended);

        double Tie(AdvisedChange change) => SameGain * (1 - Saving(change));
    }
}
