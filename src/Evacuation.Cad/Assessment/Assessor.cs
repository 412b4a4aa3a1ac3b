using Evacuation.Cad.Import;

namespace Evacuation.Cad.Assessment;

/// <summary>From imported floors to plans: puts people on them, solves each, and reports what falls short.</summary>
internal static class Assessor
{
    public static List<SitePlan> Plan(
        Survey survey,
        CodeTable code,
        IProgress<SearchProgress>? progress,
        CancellationToken cancellation
    )
    {
        PlanSettings settings = survey.Settings;
        List<Site> sites = survey.Sites.FindAll(site => site.Floor is not null);
        List<(Site Site, SiteGates Gates)> floors =
        [
            .. sites.Select(
                (site, i) =>
                    (
                        site,
                        new SiteGates(site, Prefix(i), withCorridors: settings.CountsPeople || settings.HasRoutingRules)
                    )
            ),
        ];
        Occupants[]? occupants = settings.CountsPeople ? Occupants.Place(survey, floors, code) : null;

        var plans = new List<SitePlan>();
        foreach (var (site, gates) in floors)
        {
            SitePlan plan = new SiteSolver(site, gates, occupants?[plans.Count], settings, code, cancellation).Solve(
                Prefix(plans.Count),
                progress
            );
            plan.FreeFlow = settings.ComparesWithFreeFlow ? FreeFlow.Of(plan.Floor, cancellation) : null;
            plan.Checks = settings.Code is not null ? new CodeChecks(plan, plan.Timing!, code).Run() : [];
            Report(plan, settings, survey.Log);
            plans.Add(plan);
        }

        if (cancellation.IsCancellationRequested)
        {
            survey.Log.Info(
                FindingCodes.SearchStopped,
                "The search was stopped early. The plan is valid, but a full run may find a faster one."
            );
        }

        return plans;

        string Prefix(int floor) => sites.Count > 1 ? Invariant($"P{floor + 1}-") : "";
    }

    private static void Report(SitePlan plan, PlanSettings settings, FindingLog log)
    {
        foreach (CodeCheck check in plan.Checks.Where(check => !check.Passes))
        {
            log.Warn(
                $"{FindingCodes.CodePrefix}{check.Check}",
                $"{check.Statement} This fails {(check.Clause.Length > 0 ? check.Clause : "the code's table")}.",
                check.Place
            );
        }

        int farthest = Enumerable.Range(0, plan.Floor.CellCount).MaxBy(cell => plan.Routes.Distance[cell]);
        if (plan.Routes.Distance[farthest] > settings.LongestTravel)
        {
            double area = plan.Routes.Distance.Count(walk => walk > settings.LongestTravel) * plan.Site.Frame.CellArea;
            log.Warn(
                FindingCodes.TravelTooFar,
                Invariant(
                    $"{area:0.#} m² has no exit within {settings.LongestTravel} m, and walks up to {plan.Routes.Distance[farthest]:0.0} m. Add an exit, or raise --max-travel."
                ),
                plan.Site.Centre(farthest)
            );
        }

        if (!settings.KeepsRooms && plan.DividedDoorways() is [var first, ..] divided)
        {
            log.Info(
                FindingCodes.RoomsDivided,
                Invariant(
                    $"People bound for different exits share {divided.Count} {(divided.Count == 1 ? "doorway" : "doorways")}, which one sign cannot direct. "
                ) + "For a plan that is to be signed, add --keep-rooms.",
                first.Line.Middle
            );
        }

        foreach (Scenario scenario in plan.Scenarios.Where(scenario => scenario.CutOffArea > 0))
        {
            Exit lost = plan.Site.Exits[scenario.Exit];
            log.Warn(
                FindingCodes.OnlyExit,
                Invariant(
                    $"Without exit '{lost.Id}', {scenario.CutOffArea:0.#} m² has no way out. Check that one exit is enough there."
                ),
                lost.Line.Middle
            );
        }
    }
}
