using Evacuation.Cad.Codes;
using Evacuation.Cad.Planning;
using Evacuation.Cad.Problems;
using Evacuation.Cad.Stacking;

namespace Evacuation.Cad.Assessment;

/// <summary>
/// Reports what falls short in a building's plan as a whole. <see cref="Assessor"/> takes each storey.
/// </summary>
internal static class BuildingAssessor
{
    public static IReadOnlyList<Finding> Assess(StackedBuilding building, JoinedPlan plan)
    {
        var log = new BuildingLog();
        foreach (Stairway stair in building.Stairs)
            ReportQueue(stair, plan.Run.QueueAt(stair), log);

        if (plan.SecondsWithFullStairs is { } seconds)
        {
            log.Add(
                FindingCodes.StairFull,
                Severity.Warning,
                $"The queues on the stairs hold back people who cannot make that up afterwards. "
                    + $"The last stair is then clear only after {seconds:0} s, and not within the plan's "
                    + $"{plan.Time.Value:0} s."
            );
        }

        foreach (LostWay loss in plan.Losses.Where(loss => loss.CutOffArea > 0))
        {
            log.Add(
                FindingCodes.OnlyExit,
                Severity.Warning,
                $"Without '{loss.Name}', {loss.CutOffArea:0.#} m² with "
                    + $"{Words.People(Math.Round(loss.CutOffPeople))} has no way out. Check that one way is enough "
                    + $"there."
            );
        }

        return log.Findings;
    }

    /// <summary>The one check of a storey that has no way out, which it fails.</summary>
    public static CodeCheck NoWayOut(StackedStorey storey, CodeTable code)
    {
        Vec2 place = storey.Plans.Storeys.MaxBy(plan => plan.IndoorArea)!.Extent.Middle;
        string clause = code.Band(RuleNames.Exits, people: 1)?.Clause ?? "";
        return new CodeCheck(ExitChecks.ExitCount, clause, Segment.OfPoint(place), storey.Level.Scale)
        {
            Limit = 1,
            Unit = "exits",
            Statement = "The storey has no way out.",
        };
    }

    private static void ReportQueue(Stairway stair, StairQueue queue, BuildingLog log)
    {
        if (!queue.Fills)
            return;

        log.Note(
            stair.From,
            FindingCodes.StairFull,
            $"Stair '{stair.Name}' fills up. As many as {queue.MostOnStair:0} people wait on it and "
                + $"{queue.MostHeldBack:0} at its doors, "
                + $"for up to {queue.LongestWait:0} s.",
            stair.Drawn[0].Middle
        );
    }
}
