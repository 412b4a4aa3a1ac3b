using Evacuation.Cad.Elements;
using Evacuation.Cad.Model;
using Evacuation.Cad.Problems;

namespace Evacuation.Cad.Stacking;

/// <summary>Says where a building's storeys and stairs may not lead out as they seem to.</summary>
internal sealed class StackFindings(StackedBuilding building, BuildingLog log)
{
    public void ReportStairs(IEnumerable<StairColumn> columns, StairWays ways)
    {
        foreach (StairColumn column in columns.Where(column => column.Drawn.Count == 1))
            ReportUnmatched(column.From, column.Drawn[0]);

        ReportGuessed();
        ReportSpirals();

        // Without an exit no stair leads anywhere, and the problem says so.
        if (!building.Storeys.Any(storey => storey.Exits.Any()))
            return;

        foreach (Stairway stair in building.OpenStairs)
        {
            if (stair.Runs.FirstOrDefault(run => !LeadsOut(run, ways)) is not { } dead)
                continue;

            Landing end = IsAboveGround(dead) ? dead.Foot : dead.Head;
            log.Warn(
                end.Level,
                FindingCodes.StairLeadsNowhere,
                $"Stair '{stair.Name}' reaches no exit from storey '{end.Level.Name}', so nobody leaves the "
                    + $"building by it. If it has a way out there, {Remedies.AddDoorOrExit}",
                end.Entrance.Step.Middle
            );
        }
    }

    /// <param name="storey">The storey.</param>
    /// <param name="modelled">What was found in modelling it.</param>
    /// <param name="stairDoors">Its exits that lead on to a stair.</param>
    public void ReportStorey(StackedStorey storey, IEnumerable<Finding> modelled, List<ExitMark> stairDoors)
    {
        Level level = storey.Level;
        if (!storey.HasWayOut)
        {
            log.Warn(
                level,
                FindingCodes.NoWayOut,
                $"Storey '{level.Name}' has no exit, and no stair that leads to one, so its {storey.IndoorArea:0} "
                    + $"m² are not planned. If a stair was missed, add it in {Remedies.BuildingFile}.",
                storey.Plans.Storeys.MaxBy(plan => plan.IndoorArea)?.Extent.Middle
            );
        }

        log.AddRange(level, level.Drawing.Read.Findings);
        log.AddRange(
            level,
            modelled.Where(finding => storey.HasWayOut || finding.Code != FindingCodes.PlanWithoutExit)
        );
        if (stairDoors.Count > 0)
        {
            log.Note(
                level,
                FindingCodes.StairDoor,
                $"Of the exits that are marked, {stairDoors.Count} led on to a stair, and became a way to it and "
                    + $"no place of safety.",
                stairDoors[0].Line.Middle
            );
        }

        List<Exit> exits = [.. storey.Exits.Where(exit => level.Drawing.Elements.Known?.LeadsAway(exit.Line) != true)];
        if (level.Index > building.Ground.Index && exits.Count > 0)
        {
            log.Warn(
                level,
                FindingCodes.ExitAboveGround,
                $"On storey '{level.Name}', above the ground, {Words.Some(exits.Select(exit => exit.Id))} counted "
                    + $"as safety at once. If one leads on to a stair, add that stair in {Remedies.BuildingFile}, "
                    + $"or the time is too short.",
                exits[0].Line.Middle
            );
        }
    }

    /// <summary>In a stairwell the other end is only a few steps away, so there it is a note.</summary>
    private void ReportGuessed()
    {
        IEnumerable<Landing> feet = building.OpenStairs.SelectMany(
            stair => stair.Runs.Where(run => run.IsGuessed).Take(1),
            (_, run) => run.Foot
        );
        foreach (var alike in feet.GroupBy(foot => (foot.Level, foot.Entrance.IsEnclosed), foot => foot.Entrance))
        {
            log.AddLines(
                alike.Key.Level,
                FindingCodes.StairAssumed,
                alike.Key.IsEnclosed ? Severity.Info : Severity.Warning,
                $"The drawings do not show at which end one steps on to "
                    + $"{Words.Some(alike.Select(foot => foot.Stair))} to go up, so the marked end was taken. "
                    + $"If that is wrong, give the stair in {Remedies.BuildingFile}.",
                [.. alike.Select(foot => foot.Step)]
            );
        }
    }

    private void ReportSpirals()
    {
        foreach (Stairway stair in building.OpenStairs.Where(stair => stair.Drawn.All(drawn => drawn.IsSpiral)))
        {
            log.Warn(
                stair.From,
                FindingCodes.StairAssumed,
                $"Stair '{stair.Name}' has no straight flight. It was given the flow of one, which a spiral does "
                    + $"not reach, and a code may not count it. To do without it, close it.",
                stair.Drawn[0].Middle
            );
        }
    }

    private bool IsAboveGround(StairRun run) => run.Foot.Level.Index >= building.Ground.Index;

    /// <summary>Whether people take a run towards the ground, or away from it to an exit.</summary>
    private bool LeadsOut(StairRun run, StairWays ways) =>
        ways.MovesOn(run).Any(move => move.IsDown == IsAboveGround(run) || ReachesExit(move, ways));

    private bool ReachesExit(StairMove move, StairWays ways) =>
        (ways.MayLeave(move.To) && building.Storeys[move.To.Level.Index].Exits.Any())
        || ways.MovesFrom(move.To).Any(next => next.IsDown == move.IsDown && ReachesExit(next, ways));

    private void ReportUnmatched(Level level, DrawnStair stair)
    {
        if (level == building.Ground && stair.IsOneOpenFlight)
        {
            log.Note(
                level,
                FindingCodes.StairLeadsNowhere,
                $"These steps meet no stair on another storey, and were taken as part of this one.",
                stair.Middle
            );
            return;
        }

        log.Warn(
            level,
            FindingCodes.StairLeadsNowhere,
            $"A stair on storey '{level.Name}' meets none on the storeys above and below, so it takes nobody to them. "
                + $"If it should, add it in {Remedies.BuildingFile}.",
            stair.Middle
        );
    }
}
