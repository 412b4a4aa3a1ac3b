using Evacuation.Cad.Elements;
using Evacuation.Cad.Model;
using Evacuation.Cad.Problems;

namespace Evacuation.Cad.Modelling;

/// <summary>Takes a plan's outer doors as exits, when the user asks for that, and says what was assumed.</summary>
internal static class OuterDoorExits
{
    /// <summary>
    /// They are numbered in the order of the drawing's doors, which a better ranking does not change.
    /// </summary>
    public static (PlanElements Plan, Envelope Envelope) Accept(
        PlanElements plan,
        Envelope envelope,
        ExitNames names,
        FindingLog log
    )
    {
        ILookup<bool, ExitCandidate> byIsDoor = envelope.Candidates.ToLookup(candidate =>
            candidate.Kind == ExitCandidateKind.OuterDoor
        );
        if (!byIsDoor[true].Any())
            return (plan, envelope);

        List<Segment> drawn = [.. envelope.OuterDoors.Lines(), .. byIsDoor[true].Lines()];
        var accepted = new List<Exit>();
        foreach (ExitCandidate door in byIsDoor[true].OrderBy(door => drawn.IndexOf(door.Line)))
        {
            var unnamed = new Exit("", door.Line)
            {
                Origin = door.Origin,
                Swing = Door.SwingAt(door.Line, envelope.OuterDoors),
            };
            accepted.Add(names.Name(unnamed));
            if (door.Way == WayOut.LikelyDoor)
                WarnOfLikelyDoor(accepted[^1], log);
        }

        Report(accepted, plan.Known is null && MayBeUpperFloor(envelope.Candidates), log);
        HashSet<Segment> lines = [.. accepted.Lines()];
        List<Door> panels =
        [
            .. envelope.OuterDoors.Where(door => door.Kind == DoorKind.Panel && lines.Contains(door.Line)),
        ];
        plan = plan with
        {
            Barriers = WallCutter.OpenPanels(plan.Barriers, panels).Barriers,
            Exits = [.. plan.Exits, .. accepted],
        };
        return (plan, envelope with { Candidates = [.. byIsDoor[false]] });
    }

    /// <summary>It has a stair, and either balconies or no outer door but those of single rooms.</summary>
    private static bool MayBeUpperFloor(IReadOnlyList<ExitCandidate> candidates)
    {
        bool hasStair = candidates.Any(candidate => candidate.Kind == ExitCandidateKind.StairDoor);
        bool hasBalcony = candidates.Any(candidate => candidate.Way == WayOut.BalconyDoor);
        bool hasEntrance = candidates.Any(candidate =>
            candidate.Kind == ExitCandidateKind.OuterDoor && (candidate.IsOffCirculation || candidate.IsNamedEntrance)
        );
        return hasStair && (hasBalcony || !hasEntrance);
    }

    private static void WarnOfLikelyDoor(Exit exit, FindingLog log) =>
        log.WarnOfLine(
            FindingCodes.DoorAssumed,
            $"Exit '{exit.Id}' was taken as a sliding or glazed door, but could be a window. "
                + $"{Remedies.ShutWindow(log.Scale.Text(exit.Line))}",
            exit.Line
        );

    private static void Report(List<Exit> accepted, bool mayBeUpperFloor, FindingLog log)
    {
        Phrase taken = $"The outer doors {Words.Some(accepted.Select(exit => exit.Id))} were taken as exits, as asked.";
        if (mayBeUpperFloor)
        {
            log.WarnOfPlaces(
                FindingCodes.ExitsAssumed,
                $"{taken} This may be an upper floor, whose exit is its stair. Check that each of these doors "
                    + $"leads to the ground.",
                [.. accepted.Lines()]
            );
        }
        else
        {
            log.Note(
                FindingCodes.ExitsAssumed,
                $"{taken} Check that each leads to safety, and not to a balcony or a closed yard."
            );
        }
    }
}
