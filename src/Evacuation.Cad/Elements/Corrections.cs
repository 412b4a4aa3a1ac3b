using Evacuation.Cad.Problems;
using Evacuation.Cad.Settings;

namespace Evacuation.Cad.Elements;

/// <summary>The lines with which a user corrects a source, in metres.</summary>
/// <param name="Exits">If there are any, they replace the source's own.</param>
/// <param name="Openings">Doorways. Each replaces a door of the source in the same place.</param>
/// <param name="Barriers">Lines that nobody may cross. Each shuts a door of the source in the same place.</param>
internal sealed record Corrections(
    IReadOnlyList<ExitMark> Exits,
    IReadOnlyList<Door> Openings,
    IReadOnlyList<Segment> Barriers
)
{
    public static Corrections Of(PlanSettings settings, DrawingScale scale) =>
        new(
            [.. settings.Exits.Select(line => new ExitMark("", scale.Metres(line)))],
            [.. settings.Openings.Select(line => new Door(scale.Metres(line), DoorKind.Given))],
            [.. settings.Barriers.Select(scale.Metres)]
        );

    /// <summary>
    /// The exits that the user adds come after a source has been read, and change nothing else of it. As with its own,
    /// only those in the region count.
    /// </summary>
    public static StoreyElements WithAddedExits(StoreyElements elements, PlanSettings settings)
    {
        Box? region = settings.Region is { } corners ? elements.Scale.Metres(corners).Box : null;
        List<ExitMark> exits = [.. elements.Exits];
        foreach (AddedExit added in settings.AddedExits)
        {
            Segment line = elements.Scale.Metres(added.Line);
            string name = ExitMark.PlainName(added.Name);
            if (region?.Contains(line.Middle) == false || elements.ClosedExitNames.Contains(name))
                continue;

            int known = exits.FindIndex(exit => Door.Coincide(exit.Line, line));
            if (known < 0)
                exits.Add(new ExitMark(name, line, OriginAt(line)));
            else if (name.Length > 0)
                exits[known] = exits[known] with { Name = name };
        }

        return elements with
        {
            Exits = exits,
        };

        string? OriginAt(Segment line) => elements.Doors.FirstOrDefault(door => Door.Coincide(door.Line, line))?.Origin;
    }

    /// <summary>Says that the region to plan has cut rooms open.</summary>
    public static void WarnOfRegion(Vec2 place, FindingLog log) =>
        log.Warn(
            FindingCodes.RegionCutsWalls,
            $"The edge of {Terms.Region} runs through walls. Rooms that it cuts open may count as outdoors; "
                + $"{Remedies.WidenRegion}",
            place
        );

    public bool Shuts(Segment door) => Door.IsAmong(door, Barriers);

    /// <summary>Whether a door of the source is neither replaced nor shut.</summary>
    public bool Leaves(Segment door) => !Door.IsAmong(door, Openings.Lines()) && !Shuts(door);
}
