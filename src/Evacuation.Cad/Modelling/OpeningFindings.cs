using Evacuation.Cad.Elements;
using Evacuation.Cad.Problems;
using Evacuation.Cad.Snapping;

namespace Evacuation.Cad.Modelling;

/// <summary>Says which openings of a planned floor were opened or kept shut on an assumption.</summary>
internal sealed class OpeningFindings(SnappedFloor floor, FindingLog log)
{
    /// <param name="plan">The plan.</param>
    /// <param name="assumed">The doubtful symbols that were opened.</param>
    /// <param name="log">Takes the findings.</param>
    public static void Report(SnappedPlan plan, List<Door> assumed, FindingLog log)
    {
        var findings = new OpeningFindings(plan.Floor, log);
        Envelope envelope = plan.Envelope;
        assumed.ForEach(findings.WarnOfAssumedDoor);
        findings.Summarise(
            FindingCodes.OpeningsClosed,
            envelope.InnerDoors.Where(door => door.IsDoubtful && !assumed.Contains(door)).Lines(),
            "inner symbol",
            $"could be a door or a window, and stayed shut. {Remedies.OpenDoor}"
        );
        findings.Summarise(
            FindingCodes.WallsOpened,
            plan.Doorways.Where(door => door is { WasWalledUp: true, Kind: DoorKind.Swing or DoorKind.Panel }).Lines(),
            "doorway",
            $"had a wall line running through, which was opened for the door symbol on it. {Remedies.ShutDoor}"
        );
        findings.Summarise(
            FindingCodes.OuterOpeningsClosed,
            envelope
                .Candidates.Where(candidate =>
                    candidate.IsInFacade && plan.Elements.Known?.LeadsAway(candidate.Line) != false
                )
                .Lines(),
            "opening",
            $"to the outdoors stayed shut, not being an exit. {Remedies.ChooseExit}"
        );

        foreach (Door door in envelope.OuterDoors.Where(door => door.Kind == DoorKind.Given))
        {
            log.WarnOfLine(
                FindingCodes.OpeningNotUsed,
                $"This {Terms.Opening} leads outdoors, so it stayed shut. If it is a way out, {Remedies.GiveAsExit}",
                door.Line
            );
        }

        foreach (Segment throat in plan.Floor.Grid.LostThroats.Where(plan.Floor.Borders))
        {
            log.WarnOfLine(
                FindingCodes.DoorwayLost,
                $"A gap of {throat.Length:0.00} m here does not fit the grid, so no route uses it. "
                    + $"{Remedies.UseSmallerCells}",
                throat
            );
        }
    }

    private void WarnOfAssumedDoor(Door door) =>
        log.WarnOfLine(
            FindingCodes.DoorAssumed,
            $"This symbol could be a door or a window. It was taken as a door, since the room behind it has no other. "
                + $"{Remedies.ConfirmDoor(log.Scale.Text(door.Line))}",
            door.Line
        );

    /// <summary>One note for all of some openings that are on the floor.</summary>
    private void Summarise(string code, IEnumerable<Segment> openings, string noun, Phrase what)
    {
        List<Segment> lines = [.. openings.Where(floor.Borders)];
        if (lines.Count == 0)
            return;

        string which = lines.Count > 1 ? "The first" : "It";
        Phrase where = Terms.Whereabouts($"{which} runs {log.Scale.Text(lines[0])}.");
        log.NoteLines(code, $"{Words.Count(lines.Count, noun)} {what}{where}", lines);
    }
}
