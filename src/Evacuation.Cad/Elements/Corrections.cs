using Evacuation.Cad.Problems;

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
