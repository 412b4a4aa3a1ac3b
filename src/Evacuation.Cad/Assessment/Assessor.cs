using Evacuation.Cad.Codes;
using Evacuation.Cad.Model;
using Evacuation.Cad.Planning;
using Evacuation.Cad.Problems;

namespace Evacuation.Cad.Assessment;

/// <summary>Holds a storey's plan against the code and the user's rules, and reports what falls short.</summary>
internal static class Assessor
{
    /// <summary>In people for each square metre. At this density the hydraulic model's speed is nil.</summary>
    private const double StandstillDensity = 3.8;

    /// <param name="plan">The storey's plan.</param>
    /// <param name="settings">They give the rules.</param>
    /// <param name="code">The table of limits.</param>
    /// <param name="unplanned">The warnings of floor beside the storey that reaches no exit.</param>
    public static Outcome<IReadOnlyList<CodeCheck>> Assess(
        StoreyPlan plan,
        PlanSettings settings,
        CodeTable code,
        IEnumerable<Finding> unplanned
    )
    {
        var log = new FindingLog(plan.Storey.Scale);
        IReadOnlyList<CodeCheck> checks = settings.Code is null ? [] : CodeChecks.Run(plan, code, unplanned);
        ReportChecks(checks, log);
        if (plan.Timing is { } timing)
            ReportCrowding(plan.Storey, timing.PeopleByCell, log);
        if (settings.LongestTravel is { } cap)
            ReportTravel(plan, cap, log);
        if (checks.FirstOrDefault(check => check.Name == TravelChecks.Travel) is { Passes: true } travel)
            ReportRouteOverCode(plan, travel.Limit, log);
        if (settings.KeepsRooms)
            CrossedRooms.Report(plan, log);
        else
            ReportDividedDoorways(plan, log);
        ReportOnlyExits(plan, log);
        ReportIdleWidenings(plan, log);
        return new Outcome<IReadOnlyList<CodeCheck>>(checks, log.Findings);
    }

    /// <summary>
    /// The warnings of floor that reaches no exit, and lies at least in part nearer to one storey than to the others.
    /// </summary>
    public static IEnumerable<Finding> UnplannedBeside(
        Storey storey,
        IReadOnlyList<Storey> storeys,
        IEnumerable<Finding> findings
    )
    {
        return findings.Where(finding => IsOfUnplannedFloor(finding) && finding.PlacesIn(storey.Scale).Any(IsBeside));

        static bool IsOfUnplannedFloor(Finding finding) =>
            finding is { Severity: Severity.Warning, Code: FindingCodes.CutOff or FindingCodes.PlanWithoutExit };

        bool IsBeside(Segment place) =>
            storey == storeys.MinBy(other => other.Exits.Min(exit => exit.Line.DistanceTo(place)));
    }

    /// <summary>The finding of a plan whose search was interrupted.</summary>
    public static Finding SearchStopped() =>
        new(
            FindingCodes.SearchStopped,
            Severity.Info,
            $"The search was stopped early. The plan is valid, but a full run may find a faster one.",
            place: null
        );

    private static void ReportChecks(IReadOnlyList<CodeCheck> checks, FindingLog log)
    {
        foreach (var failures in checks.Where(check => check.Fails).GroupBy(check => check.Name))
        {
            CodeCheck worst = failures.First();
            string clause = worst.Clause.Length > 0 ? worst.Clause : "the code's table";
            int others = failures.Count() - 1;
            string more = others == 0 ? "" : $", here and in {Words.Count(others, "other place")}";
            log.WarnOfPlaces(
                FindingCodes.CodePrefix + worst.Name,
                $"{worst.Statement} This fails {clause}{more}.",
                [.. failures.Select(check => check.Subject)]
            );
        }

        List<string> skipped = [.. checks.Where(check => !check.IsChecked).Select(check => check.Name).Distinct()];
        if (skipped.Count > 0)
        {
            log.Note(
                FindingCodes.NotChecked,
                $"These were not checked, or not everywhere: {string.Join(", ", skipped)}. The table of checks "
                    + $"says why."
            );
        }
    }

    private static void ReportCrowding(Storey storey, double[] people, FindingLog log)
    {
        double most = StandstillDensity * storey.Frame.CellArea;
        List<int[]> crowded =
        [
            .. storey
                .Floor.AllCells.Where(cell => people[cell] > most)
                .GroupBy(storey.SpaceOf, (_, cells) => cells.ToArray())
                .OrderByDescending(cells => people[cells[0]]),
        ];
        if (crowded.Count == 0)
            return;

        int[] worst = crowded[0];
        double count = worst.Sum(cell => people[cell]);
        double area = worst.Length * storey.Frame.CellArea;
        string more =
            crowded.Count == 1
                ? ""
                : $", and there {(crowded.Count == 2 ? "is" : "are")} "
                    + $"{Words.Count(crowded.Count - 1, "more such room")}";
        log.WarnOfPlaces(
            FindingCodes.Overcrowded,
            $"{count:0} people in {area:0.#} m² are {count / area:0.0} to the square metre{more}. "
                + $"Nobody can move at {StandstillDensity}, so the seconds are too short. Check the head count and "
                + $"the room.",
            crowded.ConvertAll(cells => Segment.OfPoint(storey.Floor.Centre(cells[cells.Length / 2])))
        );
    }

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

    /// <summary>
    /// The check measures the shortest walk. A route through the middle of each door is a little longer.
    /// </summary>
    private static void ReportRouteOverCode(StoreyPlan plan, double limit, FindingLog log)
    {
        int farthest = plan.Routes.FarthestFirst[0];
        if (plan.Routes.Distance[farthest] > limit)
        {
            log.Warn(
                FindingCodes.TravelTooFar,
                $"The shortest walk from here is within the code's {limit} m, but the route as it is signed measures "
                    + $"{plan.Routes.Distance[farthest]:0.0} m. Check it on the drawing.",
                plan.Floor.Centre(farthest)
            );
        }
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

    private static void ReportIdleWidenings(StoreyPlan plan, FindingLog log)
    {
        IEnumerable<Segment> here = plan.Storey.Widenings.Lines().Where(line => plan.Storey.Extent.Overlaps(line.Box));
        foreach (Segment line in here.Where(line => !plan.Gates.Lines().Any(line.Meets)))
        {
            log.WarnOfLine(
                FindingCodes.Altered,
                $"This line leads through no door, corridor or flight, so it widens nothing. Draw it along the way.",
                line
            );
        }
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
