using Evacuation.Cad.Codes;
using Evacuation.Cad.Model;
using Evacuation.Cad.Planning;
using Evacuation.Cad.Problems;

namespace Evacuation.Cad.Assessment;

/// <summary>Holds a storey's plan against the code and the user's rules, and reports what falls short.</summary>
internal static class Assessor
{
    public static Outcome<IReadOnlyList<CodeCheck>> Assess(StoreyPlan plan, PlanSettings settings, CodeTable code)
    {
        var log = new FindingLog(plan.Storey.Scale);
        List<CodeCheck> checks = settings.Code is null ? [] : CodeChecks.Run(plan, code);
        foreach (CodeCheck check in checks.Where(check => !check.Passes))
        {
            string clause = check.Clause.Length > 0 ? check.Clause : "the code's table";
            log.Warn(FindingCodes.CodePrefix + check.Name, $"{check.Statement} This fails {clause}.", check.Metres);
        }

        if (settings.LongestTravel is { } cap)
            ReportTravel(plan, cap, log);
        if (!settings.KeepsRooms)
            ReportDividedDoorways(plan, log);
        ReportOnlyExits(plan, log);
        return new Outcome<IReadOnlyList<CodeCheck>>(checks, log.Findings);
    }

    /// <summary>The finding of a plan whose search was interrupted.</summary>
    public static Finding SearchStopped() =>
        new(
            FindingCodes.SearchStopped,
            Severity.Info,
            $"The search was stopped early. The plan is valid, but a full run may find a faster one.",
            place: null
        );

    private static void ReportTravel(StoreyPlan plan, double cap, FindingLog log)
    {
        double[] walks = plan.Routes.Distance;
        int farthest = plan.Floor.AllCells.MaxBy(cell => walks[cell]);
        if (walks[farthest] <= cap)
            return;

        double area = walks.Count(walk => walk > cap) * plan.Floor.Frame.CellArea;
        log.Warn(
            FindingCodes.TravelTooFar,
            $"{area:0.#} m² has no exit within {cap} m, and walks up to {walks[farthest]:0.0} m. "
                + $"{Remedies.RaiseTravel}",
            plan.Floor.Centre(farthest)
        );
    }

    private static void ReportDividedDoorways(StoreyPlan plan, FindingLog log)
    {
        List<FloorGate> divided = plan.DividedDoorways();
        if (divided.Count == 0)
            return;

        log.Note(
            FindingCodes.RoomsDivided,
            $"People bound for different exits share {Words.Count(divided.Count, "doorway")}, "
                + $"which one sign cannot direct. {Remedies.KeepRooms}",
            divided[0].Line.Middle
        );
    }

    private static void ReportOnlyExits(StoreyPlan plan, FindingLog log)
    {
        foreach (LostExit scenario in plan.LostExits.Where(scenario => scenario.CutOffArea > 0))
        {
            Exit lost = plan.Storey.Exits[scenario.Exit];
            log.Warn(
                FindingCodes.OnlyExit,
                $"Without exit '{lost.Id}', {scenario.CutOffArea:0.#} m² has no way out. "
                    + $"Check that one exit is enough there.",
                lost.Line.Middle
            );
        }
    }
}
