namespace Evacuation.Cad.Sources.Models;

/// <summary>The lines that show a storey of a model, as an architect's plan would.</summary>
internal static class SectionDrawing
{
    /// <summary>
    /// In metres. Treads are shown up to this height above the floor, and down to this depth below it.
    /// </summary>
    private const double TreadReach = 2.5;

    /// <summary>In metres. Beyond this margin round the floor are only trees and paving.</summary>
    private const double Margin = 6;

    public static List<SectionLine> Of(WalkableFloor walkable, IEnumerable<Climb> climbs, Vec2 origin)
    {
        LevelFloor floor = walkable.Floor;
        Footprint frame = Footprint.Within(walkable.Area.Box.Grown(Margin).Corners);
        LevelSection section = floor.Section;
        Footprint thresholds = floor.Doorways.Select(doorway => doorway.Threshold).Union();
        IEnumerable<StairTread> treads = climbs.SelectMany(climb => climb.Treads).Where(IsInSight);
        return
        [
            .. Outline(SectionKind.FloorEdge, floor.Tiers.Joined()),
            .. Outline(SectionKind.Wall, section.Walls - section.Glazing - thresholds),
            .. Outline(SectionKind.Glazing, section.Glazing - thresholds),
            .. Outline(SectionKind.Column, section.Columns - section.Walls),
            .. Outline(SectionKind.Railing, section.Railings),
            .. treads.SelectMany(tread => Outline(SectionKind.Stair, tread.Area)),
            .. floor.Doorways.Select(doorway => Line(SectionKind.Door, doorway.Line.Ends, isClosed: false)),
            .. floor.Level.Rooms.SelectMany(room => Outline(SectionKind.Room, room.Area)),
        ];

        // A lower tread shows only through a hole in the floor.
        bool IsInSight(StairTread tread) =>
            Math.Abs(tread.Height - floor.Height) <= TreadReach
            && (tread.Height > floor.Height - Heights.Step || !walkable.Area.Contains(tread.Middle));

        IEnumerable<SectionLine> Outline(SectionKind kind, Footprint area) =>
            (area & frame).Rings.Select(ring => Line(kind, ring, isClosed: true));

        SectionLine Line(SectionKind kind, Vec2[] points, bool isClosed) => new(kind, points.Moved(origin), isClosed);
    }
}
