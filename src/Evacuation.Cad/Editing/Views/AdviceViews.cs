using Evacuation.Cad.Results;

namespace Evacuation.Cad.Editing;

/// <summary>What the page shows of the advice.</summary>
internal static class AdviceViews
{
    /// <summary>Null if it was not asked for, or is for another step of the history.</summary>
    public static AdviceView? Of(AdviceRun? run, object step)
    {
        if (run?.HoldsFor(step) != true)
            return null;
        if (run.Advice is not { } advice)
        {
            return new AdviceView(
                IsDone: run.Fault is not null,
                run.Fraction,
                run.Fault ?? "",
                Changes: [],
                Tried: null
            );
        }

        string caveat = advice.Changes.Count > 0 ? $" {Advice.Caveat}" : "";
        return new AdviceView(
            IsDone: true,
            Fraction: 1,
            advice.Summary + caveat,
            [.. advice.Changes.Select(ChangeOf)],
            run.TriedIn(step)
        );

        ChangeView ChangeOf(AdvisedChange change) => new(advice.ResultOf(change), [.. change.Steps.Select(StepOf)]);
    }

    private static StepView StepOf(ChangeStep step)
    {
        var (from, to) = step.Scale.Line(step.Line);
        return new StepView(step.Text, step.Storey, [from.X, from.Y, to.X, to.Y]);
    }
}
