using Evacuation.Cad.Output;
using Evacuation.Cad.People;
using Evacuation.Cad.Planning;
using Evacuation.Cad.Problems;
using Evacuation.Cad.Results;

namespace Evacuation.Cad.Editing;

/// <summary>What the page shows of the latest run and of the files.</summary>
internal static class StateViews
{
    private const string OfficesAssumed = "Offices are assumed. Choose the use below.";

    /// <param name="path">The input.</param>
    /// <param name="state">The latest run.</param>
    /// <param name="history">The drafts.</param>
    /// <param name="isProposed">Whether the settings were begun by us, and have not been saved.</param>
    public static StateView Of(string path, RunState state, DraftHistory history, bool isProposed) =>
        new(
            Path.GetFileName(path),
            state.Run,
            state.SceneNumber,
            state.Stage,
            state.Fraction,
            state.Result is { } result ? ResultOf(result) : null,
            state.Before is { } before ? TimeOf(before) : null,
            state.Problem is { } problem ? WordsFor(problem) : null,
            isProposed && state.Scene?.Rules.Occupancy == BuildingOccupants.UsualUse ? OfficesAssumed : null,
            history.ToUndo,
            history.ToRedo,
            Names(history.Unsaved),
            Names(history.Conflicts)
        );

    private static TimeView TimeOf(PlanTime time) =>
        new(Columns.Tenths(time.Value), time.Measure == TimeMeasure.Seconds ? "s" : "steps");

    private static ResultView ResultOf(SceneResult result)
    {
        var (time, people, verdict, _) = result;
        if (people is not { } count)
        {
            return new ResultView(
                TimeOf(time),
                "A step is not a second. For seconds, give people below.",
                $"{verdict}"
            );
        }

        string gap =
            time.LowerBound > 0
                ? Invariant($", at most {Verdict.PercentOver(time.Value, time.LowerBound):0.0}% above the optimum")
                : "";
        string summary = $"Movement time only, for {Words.People(Math.Round(count))}{gap}.";
        return new ResultView(TimeOf(time), summary, $"{verdict} {Timing.Caveat}");
    }

    /// <summary>The command lists the possible exits in further lines. The page shows them on the plan.</summary>
    private static string WordsFor(Problem problem) =>
        problem.Code == ProblemCodes.NoExits && $"{problem.Text}".Contains('\n', StringComparison.Ordinal)
            ? "There is no exit yet. Click an orange door to make it one, or draw one with the Exit tool."
            : problem.Text.For(Audience.Editor);

    private static List<string> Names(IEnumerable<string> paths) => [.. paths.Select(file => Path.GetFileName(file))];
}
