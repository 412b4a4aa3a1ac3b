using Evacuation.Cad.Planning;
using Evacuation.Cad.Results;

namespace Evacuation.Cad.Advising;

/// <summary>Plans the building with some changes, just as their settings would, and keeps count of the cost.</summary>
/// <param name="present">The plan without any.</param>
/// <param name="settings">Those of that plan.</param>
/// <param name="all">What is left of the time limit.</param>
/// <param name="progress">Is told of each trial.</param>
/// <param name="plan">Understands and plans the building with other settings.</param>
internal sealed class Trials(
    Trial present,
    PlanSettings settings,
    SearchBudget all,
    IProgress<SearchProgress>? progress,
    Func<PlanSettings, SearchBudget, Trial> plan
)
{
    /// <summary>The present plan and all the trials together cost no more than so many plans.</summary>
    public const int MostPlans = 10;

    /// <summary>
    /// A trial reads and writes nothing, so it costs a whole plan only on so many cells or more, and on few a share.
    /// </summary>
    private const double CellsOfWholePlan = 20_000;
    private const double LeastCost = 0.25;

    /// <summary>A trial without a search, in trials.</summary>
    private const double CostOfSurvey = 0.5;

    private readonly Dictionary<string, Trial?> known = [];
    private readonly double allowed = (MostPlans - 1) / Math.Clamp(present.Cells / CellsOfWholePlan, LeastCost, 1);
    private double spent;

    public Trial Present => present;

    public PlanSettings Settings => settings;

    /// <summary>How many more can be planned.</summary>
    public double Left => WasStopped ? 0 : allowed - spent;

    public bool WasStopped { get; private set; }

    /// <summary>Null if the changes do not leave the building whole, or there is no plan left.</summary>
    public Trial? Plan(IReadOnlyList<ChangeStep> steps)
    {
        string key = string.Join('\n', steps.Select(step => step.Alteration));
        if (!known.TryGetValue(key, out Trial? trial))
            known[key] = trial = Run(steps, settings.Search.Effort, cost: 1);
        return trial;
    }

    /// <summary>The same by the nearest exits, for the checks that do not depend on the plan.</summary>
    public Trial? Survey(IReadOnlyList<ChangeStep> steps) => Run(steps, effort: 0, CostOfSurvey);

    private Trial? Run(IReadOnlyList<ChangeStep> steps, double effort, double cost)
    {
        if (Left < cost)
            return null;

        progress?.Report(
            new SearchProgress(steps: 0, lowerBound: 0, spent / allowed)
            {
                Seconds = present.Seconds,
                SecondsLowerBound = present.LowerBound,
            }
        );
        spent += cost;
        SearchBudget budget = all.Part((int)Math.Min(MostPlans, Left + 1));
        PlanSettings altered = settings with
        {
            Alterations = [.. settings.Alterations.Union(steps.Select(step => step.Alteration))],
            Search = settings.Search with { Effort = effort },
            IsTrial = true,
            LosesEachExit = false,
            ComparesWithFreeFlow = false,
        };
        try
        {
            Trial trial = plan(altered, budget);
            budget.Cancellation.ThrowIfCancellationRequested();
            return trial.IsAsWholeAs(present) ? trial : null;
        }
        catch (BadInputException)
        {
            // Such as a room that the change parts from its fixed exit.
            return null;
        }
        catch (OperationCanceledException) when (budget.Cancellation.IsCancellationRequested)
        {
            WasStopped = true;
            return null;
        }
    }
}
