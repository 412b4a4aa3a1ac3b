using Evacuation.Cad.Problems;

namespace Evacuation.Cad.Results;

/// <summary>
/// A plan's result in words. The gap is rounded up and the gain down, so that it never claims more than is proven.
/// </summary>
internal static class Verdict
{
    /// <summary>The nearest exit is worth naming if it is slower by more than this factor.</summary>
    private const double NoticeablySlower = 1.01;

    /// <summary>Keeps an empty floor's time from being divided by.</summary>
    private const double Instant = 1e-9;

    public static Phrase Of(SourcePlan plan)
    {
        PlanTime time = plan.Time;
        Phrase result = Result(time, plan.People, plan.Exits);
        if (time.WithoutRules is not { } free)
            return result;

        string unit = time.Measure == TimeMeasure.Seconds ? " s" : " steps";
        double cost = Math.Max(0, (time.Value / Math.Max(free, Instant)) - 1);
        return $"{result} Without the routing rules the best plan found takes {free:0}{unit}, "
            + $"so they cost {cost:0.0%}.";
    }

    /// <summary>The same for a building. Whoever has no way out is named first.</summary>
    public static Phrase Of(StackPlan plan)
    {
        List<StoreyResult> stranded = [.. plan.Storeys.Where(storey => storey.Plan is null)];
        Phrase result = InSeconds(
            plan.Time,
            plan.People,
            "in the building",
            "stair and exit",
            rules: " under the same rules"
        );
        if (plan.Joined.SecondsWithFullStairs is { } longer)
            result = $"{result} With the room that its queues take on the stairs, it takes {longer:0.0} s.";
        if (stranded.Count == 0)
            return result;

        double people = stranded.Sum(storey => storey.StrandedPeople);
        string who = people > 0 ? $", and that leaves out {Words.People(people)}" : "";
        string names = Words.Some(stranded.Select(storey => storey.Name));
        return $"There is no way out from {names}{who}. On the other storeys: {result}";
    }

    /// <summary>For a drawing that is handed over, whose reader has no plan without the rules to choose.</summary>
    /// <param name="time">The time of one storey.</param>
    /// <param name="people">Those on it; null for a plan in steps.</param>
    /// <param name="exits">Its exits.</param>
    public static string ForClient(PlanTime time, double? people, IReadOnlyList<ExitLoad> exits) =>
        Result(time, people, exits).For(Audience.Host);

    /// <summary>A lower bound to a tenth, rounded so that it still holds.</summary>
    public static double BoundInTenths(double bound) => Math.Floor(10 * bound) / 10;

    /// <summary>
    /// How far a time is above its bound, to a tenth of a per cent, rounded so that "at most" still holds.
    /// </summary>
    public static double PercentOver(double time, double bound) => Math.Ceiling(1000 * (time - bound) / bound) / 10;

    private static Phrase Result(PlanTime time, double? people, IReadOnlyList<ExitLoad> exits) =>
        people is { } count
            ? InSeconds(time, count, "on the floor", "exit", time.WithoutRules is null ? "" : " under the same rules")
            : InSteps(time, exits);

    private static Phrase Gap(PlanTime time) =>
        $"at most {PercentOver(time.Value, time.LowerBound):0.0}% above the optimum";

    private static double PercentSaved(double time, double nearest) => Math.Floor(100 * (nearest - time) / nearest);

    private static Phrase InSteps(PlanTime time, IReadOnlyList<ExitLoad> exits)
    {
        Phrase result = $"Empty in {time.Value} steps, which is optimal.";
        if (time.Value != time.LowerBound)
            result = $"Empty in {time.Value} steps, {Gap(time)} (lower bound {time.LowerBound}).";

        // People at a door spread over its width, which the nearest-lane plan does not: a gain over that alone would
        // flatter us.
        double nearestExit = exits.Max(exit => Math.Ceiling((double)exit.NearestCells / exit.Lanes));
        if (nearestExit <= NoticeablySlower * time.Value)
            return $"{result} By the nearest lane it takes {time.Nearest}.";

        return $"{result} By the nearest exit it takes {nearestExit} or more, so this plan saves at least "
            + $"{PercentSaved(time.Value, nearestExit)}% (by the nearest lane, {time.Nearest}).";
    }

    private static Phrase InSeconds(PlanTime time, double people, string place, string way, string rules)
    {
        if (time.Value == 0)
            return $"Nobody is {place}.";

        double saved = PercentSaved(time.Value, time.Nearest);
        Phrase result =
            $"{people:0} people are out in {time.Value:0.0} s of movement, {Gap(time)}{rules} "
            + $"(lower bound {BoundInTenths(time.LowerBound):0.0} s).";
        if (time.Value == time.Nearest)
            return $"{result} Everyone takes the nearest {way}.";
        return $"{result} By the nearest {way} it takes {time.Nearest:0.0} s, "
            + $"so within the model this plan saves {saved:0}%.";
    }
}
