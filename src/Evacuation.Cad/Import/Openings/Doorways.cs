namespace Evacuation.Cad.Import;

/// <summary>Finds a drawing's doors, and opens the walls for them and for its exits.</summary>
internal static class Doorways
{
    /// <summary>Swings and the user's openings are cut at once. Panels stay shut until it is known whether they are windows.</summary>
    public static List<Doorway> Find(
        Linework linework,
        List<Doorway> given,
        List<Segment> barriers,
        bool mayAddWalls,
        FindingLog log
    )
    {
        List<Doorway> doorways = SwingDoors.Find(linework, mayAddWalls, log);
        doorways.RemoveAll(door => given.Exists(other => Doorway.Coincide(other.Line, door.Line)));
        doorways.AddRange(given);
        doorways.RemoveAll(door => door.Kind != DoorwayKind.Given && IsAmong(door, barriers));
        bool[] wasWalledUp = WallCutter.Cut(linework, doorways.ConvertAll(door => door.Line));
        for (int i = 0; i < doorways.Count; i++)
            doorways[i].WasWalledUp = wasWalledUp[i];
        doorways.AddRange(PanelDoors.Find(linework, doorways).Where(panel => !IsAmong(panel, barriers)));
        return doorways;
    }

    /// <summary>Clears the way to each exit, and takes the exits' own doors off the list.</summary>
    public static void OpenExits(Linework linework, List<Doorway> doorways, List<Exit> exits, FindingLog log)
    {
        List<Exit> inWalls = exits.FindAll(exit => exit.Area is null);
        List<Segment> lines = inWalls.ConvertAll(exit => exit.Line);
        List<Doorway> own = doorways.FindAll(door => IsAmong(door, lines));
        doorways.RemoveAll(own.Contains);
        PanelDoors.Open(linework, own.FindAll(door => door.Kind == DoorwayKind.Panel));

        bool[] wasWalledUp = WallCutter.Cut(linework, lines);
        for (int i = 0; i < inWalls.Count; i++)
        {
            var axis = new Axis(inWalls[i].Closure);
            List<Doorway> doors = own.FindAll(door => Doorway.Coincide(door.Line, lines[i]));

            // A door that is wider than its exit must not leave a way round.
            Box span = Box.Of(doors.Select(door => door.Line).Append(inWalls[i].Closure).Select(axis.Local));
            exits[exits.IndexOf(inWalls[i])] = inWalls[i] with
            {
                Closure = new Segment(axis.World(span.MinX, 0), axis.World(span.MaxX, 0)),
            };
            if (wasWalledUp[i] && doors.Count == 0)
            {
                log.Warn(
                    FindingCodes.ExitInWall,
                    $"The drawing shows a wall or a window at exit '{inWalls[i].Id}', and no door. It was used as given: check that there is a way out here.",
                    lines[i].Middle
                );
            }
        }
    }

    private static bool IsAmong(Doorway door, List<Segment> lines) =>
        lines.Exists(line => Doorway.Coincide(line, door.Line));
}
