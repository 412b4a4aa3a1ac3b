namespace Evacuation.Cad.Import;

/// <summary>Says which openings of a planned floor were opened or kept shut on an assumption.</summary>
internal static class OpeningFindings
{
    public static void Report(Site site, Envelope envelope, List<Doorway> needed, FindingLog log)
    {
        foreach (Doorway door in needed)
        {
            log.Warn(
                FindingCodes.DoorAssumed,
                "This symbol could be a door or a window. It was taken as a door, since the room behind it has no other. "
                    + $"To confirm it add --opening {log.Scale.Text(door.Line)}; if it is a window, give the same to --barrier.",
                door.Line.Middle,
                [door.Line]
            );
        }

        Summarise(
            FindingCodes.OpeningsClosed,
            envelope.Inner.Where(door => door.IsDoubtful).Except(needed).Select(door => door.Line),
            "inner symbol",
            "could be a door or a window, and stayed shut. Open a door with --opening"
        );
        Summarise(
            FindingCodes.WallsOpened,
            site.Doorways.Where(door => door is { WasWalledUp: true, Kind: DoorwayKind.Swing or DoorwayKind.Panel })
                .Select(door => door.Line),
            "doorway",
            "had a wall line running through, which was opened for the door symbol on it. Shut one with --barrier"
        );
        Summarise(
            FindingCodes.OuterOpeningsClosed,
            site.Candidates.Where(candidate => candidate.Kind != CandidateKind.StairDoor)
                .Select(candidate => candidate.Line),
            "opening",
            "to the outdoors stayed shut, not being an exit. 'evac inspect' lists them; name an exit with --exit"
        );

        foreach (Doorway door in envelope.Outer.Where(door => door.Kind == DoorwayKind.Given))
        {
            log.Warn(
                FindingCodes.OpeningNotUsed,
                "This --opening leads outdoors, so it stayed shut. If it is a way out, give it with --exit.",
                door.Line.Middle,
                [door.Line]
            );
        }

        foreach (Segment throat in site.Grid.LostThroats.Where(IsOnFloor))
        {
            log.Warn(
                FindingCodes.DoorwayLost,
                Invariant(
                    $"A gap of {throat.Length:0.00} m here does not fit the grid, so no route uses it. Use a smaller --cell."
                ),
                throat.Middle,
                [throat]
            );
        }

        bool IsOnFloor(Segment line) =>
            site
                .Grid.Facing(line, 1, 0.35)
                .Concat(site.Grid.Facing(line, -1, 0.35))
                .Any(index => site.CellAt(index) != Floor.None);

        void Summarise(string code, IEnumerable<Segment> all, string noun, string what)
        {
            List<Segment> lines = [.. all.Where(IsOnFloor)];
            if (lines.Count > 0)
            {
                log.Info(
                    code,
                    $"{FindingLog.Count(lines.Count, noun)} {what}. {(lines.Count > 1 ? "The first" : "It")} runs {log.Scale.Text(lines[0])}.",
                    lines[0].Middle,
                    lines
                );
            }
        }
    }
}
