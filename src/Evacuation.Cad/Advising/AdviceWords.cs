using Evacuation.Cad.Assessment;
using Evacuation.Cad.Problems;

namespace Evacuation.Cad.Advising;

/// <summary>Sums advice up, and says why there is none or why it falls short.</summary>
/// <param name="trials">The plans that were made.</param>
/// <param name="goal">The search for the goal, which has run.</param>
internal sealed class AdviceWords(Trials trials, GoalSearch goal)
{
    private const string NoProof = "That is no proof that no set does.";

    /// <summary>
    /// If the last would need this share of the time with nobody in the way, walking is what takes it.
    /// </summary>
    private const double WalkShare = 0.9;

    private readonly double? target = trials.Settings.TargetSeconds;

    /// <param name="changes">The advice.</param>
    /// <param name="reaches">Whether its first change reaches the goal; null if the building does as it is.</param>
    public string Summary(List<AdvisedChange> changes, bool? reaches)
    {
        List<Phrase> sentences = [$"As it is, the movement time is {trials.Present.Seconds:0.0} s{Failing()}."];
        if (reaches is null && target is not null)
            sentences.Add($"That meets the target of {target:0.#} s.");

        if (reaches == true)
        {
            sentences.Add(
                $"With {Words.Count(changes[0].Steps.Count, "change")} it is {changes[0].Seconds:0.0} s{Reached()}."
            );
        }
        else if (reaches == false)
        {
            if (changes is [var first, ..] && first.Seconds <= target && trials.Present.Seconds > target)
                sentences.Add($"The first advice makes it {first.Seconds:0.0} s, within the target of {target:0.#} s.");
            sentences.AddRange([.. WhyTooSlow(), .. WhyFailing(), $"{NoProof}"]);
        }
        else if (changes is [var best, ..])
        {
            sentences.Add($"The best change that was tried makes it {best.Seconds:0.0} s.");
        }
        else if (!trials.WasStopped)
        {
            sentences.Add($"No change that was tried saves 1% of it. {Limit(goal.Prospects.Sober)}");
        }

        if (trials.WasStopped)
            sentences.Add($"The search was stopped before all changes were tried.");
        return string.Join(' ', sentences).Trim();
    }

    /// <summary>What sets the time of a trial.</summary>
    private static string Limit(Prospects prospects)
    {
        Outlook outlook = prospects.With();
        Shortfall cut = outlook.At((1 - Shortlist.CutMargin) * outlook.Time());
        if (cut.Walking >= cut.Queueing || outlook.LongestWalk > WalkShare * outlook.Time())
            return "The longest walks set the time, and no wall was found with room for a way that shortens them all.";

        List<string> wider =
        [
            .. prospects.WideningsFor(cut).Select(proposal => proposal.Sizes[0].Step.Subject).Distinct(),
        ];
        return wider.Count switch
        {
            0 => "The queues that set the time are at ways which have the largest usual size already.",
            1 => $"The queue that sets the time is at {wider[0]}.",
            _ => $"The queues that set the time are at {wider[0]} and {Words.Count(wider.Count - 1, "other place")}.",
        };
    }

    private string Failing() =>
        trials.Present.Failures.Count is > 0 and var count ? $", with {Words.Count(count, "failing check")}" : "";

    private Phrase Reached() =>
        (target, trials.Settings.Code) switch
        {
            (null, _) => $", and no check fails",
            (_, null) => $", within the target of {target:0.#} s",
            _ => $", within the target of {target:0.#} s, and no check fails",
        };

    private IEnumerable<Phrase> WhyTooSlow()
    {
        if (!(goal.Result.Seconds > target))
            yield break;

        yield return $"No set of changes was found that reaches {target:0.#} s.";
        if (goal.Steps.Count > 0)
        {
            yield return $"The nearest takes {goal.Result.Seconds:0.0} s, with "
                + $"{Words.Count(goal.Steps.Count, "change")}.";
        }

        if (goal.IsOutOfReach)
        {
            yield return $"Even with every way at its largest usual size, and new ones wherever a wall has room, "
                + $"it would take about {goal.Utmost:0} s.";
        }
        else if (goal.Steps.Count >= GoalSearch.MostChanges)
        {
            yield return $"No more than that are tried, since it would be another design.";
        }
        else if (trials.Left < 1)
        {
            yield return $"More changes may do it, but no more could be planned in the time of ten plans.";
        }
        else
        {
            yield return $"{Limit(goal.Prospects.Sober)}";
        }
    }

    private IEnumerable<Phrase> WhyFailing()
    {
        if (goal.Result.Failures is not [_, ..] failures)
            yield break;

        string names = Words.Some(failures.Select(check => check.Name).Distinct());
        yield return $"No set of changes was found that passes every check. With the best, {names} would still "
            + $"fail, in {Words.Count(failures.Count, "place")}.";
        if (failures.Any(IsOfCutOff))
        {
            yield return $"Floor that reaches no exit is more likely misread than without a door, so correct the "
                + $"drawing there.";
        }

        if (failures.FirstOrDefault(check => !IsOfCutOff(check)) is not { } first)
            yield break;

        yield return $"For one: {first.Statement}";
        if (WayRemedies.Checks.Contains(first.Name))
            yield return $"It may need a new stair or corridor, and those are not tried.";

        static bool IsOfCutOff(CodeCheck check) => check is { Name: ExitChecks.ExitCount, Figure: 0 };
    }
}
