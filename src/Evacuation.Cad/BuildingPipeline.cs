using Evacuation.Cad.Advising;
using Evacuation.Cad.Assessment;
using Evacuation.Cad.Codes;
using Evacuation.Cad.Output;
using Evacuation.Cad.People;
using Evacuation.Cad.Planning;
using Evacuation.Cad.Results;
using Evacuation.Cad.Settings;
using Evacuation.Cad.Signage;
using Evacuation.Cad.Sources;
using Evacuation.Cad.Stacking;

namespace Evacuation.Cad;

/// <summary>
/// The stages for a building whose storeys are joined by stairs, in order. <see cref="Pipeline"/> has those for a
/// floor.
/// </summary>
internal static class BuildingPipeline
{
    /// <summary>From its files to the stack of storeys.</summary>
    /// <exception cref="BadInputException">A file or a setting cannot be used.</exception>
    public static StackedBuilding Understand(BuildingInput input, CancellationToken cancellation = default) =>
        BuildingStacker.Stack(BuildingReader.Read(input, new ReadingCache(), cancellation), cancellation);

    /// <summary>From the stack to its plan, and to the advice if that is asked for.</summary>
    /// <exception cref="BadInputException">It cannot be planned.</exception>
    public static StackPlan Plan(
        StackedBuilding building,
        IProgress<SearchProgress>? progress = null,
        CancellationToken cancellation = default
    )
    {
        var budget = new SearchBudget(building.Settings.Search, TimeProvider.System, cancellation);
        if (!building.Settings.WantsAdvice)
            return PlanAlone(building, budget, progress);

        StackPlan plan = PlanAlone(building, budget.Part(Trials.MostPlans), progress: null);
        var trials = new Trials(Trial.Of(plan), building.Settings, budget, progress, Try);
        return new StackPlan(building, plan.Code, plan.Joined, plan.Storeys, plan.Findings)
        {
            Advice = Advisor.Advise(trials),
        };

        Trial Try(PlanSettings altered, SearchBudget own)
        {
            StackedBuilding other = BuildingStacker.Stack(building.Source with { Settings = altered }, cancellation);
            return Trial.Of(PlanAlone(other, own, progress: null));
        }
    }

    private static StackPlan PlanAlone(
        StackedBuilding building,
        SearchBudget budget,
        IProgress<SearchProgress>? progress
    )
    {
        if (building.Problem is { } problem)
            throw new BadInputException(problem);

        CodeTable code = CodeTable.Load(building.Settings);
        var people = new BuildingOccupants(building, code);
        JoinedPlan joined = JoinedPlanner.Plan(building, people.Placed, code, budget, progress);

        List<Finding> findings =
        [
            .. building.Findings,
            .. code.Findings,
            .. people.Findings,
            .. BuildingAssessor.Assess(building, joined),
        ];
        ILookup<Level, StoreyPlan> plans = joined.Storeys.ToLookup(part => part.Level, part => part.Plan);
        StoreyResult[] storeys = SideBySide.Map(building.Storeys, ResultOf);

        // A model may have a finding about a storey that was left out.
        IEnumerable<Finding> ofAll = findings.Where(finding => !storeys.Any(storey => storey.Name == finding.Storey));
        IEnumerable<Finding> ofStoreys = storeys.SelectMany(storey => storey.Understanding.Findings);
        Finding[] stopped = budget.Cancellation.IsCancellationRequested ? [Assessor.SearchStopped()] : [];
        List<Finding> all = [.. ofAll, .. ofStoreys, .. stopped];
        if (building.Settings.WantsSheets)
            all.AddRange(new EscapePlans(new StackPlan(building, code, joined, storeys, all)).Check());
        return new StackPlan(building, code, joined, storeys, all);

        StoreyResult ResultOf(StackedStorey storey)
        {
            List<Finding> own = findings.FindAll(finding => finding.Storey == storey.Name);
            List<PlannedStorey> planned =
            [
                .. plans[storey.Level].Select(plan => Finished(plan, storey, building.Settings, code, own)),
            ];
            Understanding understanding = Understanding.Of(storey, building, own);
            if (planned.Count > 0)
                return new StoreyResult(storey, understanding, new SourcePlan(understanding, code, planned, own));

            return new StoreyResult(storey, understanding, plan: null)
            {
                StrandedPeople = people.Stranded[storey.Level.Index],
                Checks = building.Settings.Code is null ? [] : [BuildingAssessor.NoWayOut(storey, code)],
            };
        }
    }

    /// <summary>Checks and signs one plan of a storey, and adds what falls short to that storey's findings.</summary>
    private static PlannedStorey Finished(
        StoreyPlan plan,
        StackedStorey storey,
        PlanSettings settings,
        CodeTable code,
        List<Finding> findings
    )
    {
        IEnumerable<Finding> unplanned = Assessor.UnplannedBeside(plan.Storey, storey.Plans.StoreysWithExits, findings);
        var (checks, found, _) = Assessor.Assess(plan, settings, code, unplanned);
        findings.AddRange(found.Select(finding => finding.On(storey.Name)));
        return new PlannedStorey(plan, FreeFlow: null, checks, StoreySignage.Of(plan, settings, code));
    }
}
