using Evacuation.Cad.Elements;
using Evacuation.Cad.Problems;
using Evacuation.Cad.Settings;

namespace Evacuation.Cad.Sources;

/// <summary>
/// Turns a host's elements into ours. Nothing is guessed: a wall is a wall, and the settings about layers do not apply.
/// </summary>
internal sealed class HostReader
{
    private const string BannedInFileNames = "/\\:*?\"<>|";

    private readonly FindingLog log;
    private readonly ILookup<ElementKind, HostShape> byKind;
    private readonly List<HostShape> shapes;

    /// <summary>The region to plan, in metres.</summary>
    private readonly Box? region;

    private HostReader(IEnumerable<HostShape> handedOver, PlanSettings settings, DrawingScale scale)
    {
        log = new FindingLog(scale);
        shapes = [.. handedOver.Select(shape => shape.InMetres(scale))];
        byKind = shapes.ToLookup(shape => shape.Kind);
        region = settings.Region is { } corners ? scale.Metres(corners).Box : null;
    }

    /// <exception cref="ArgumentException">An element has too few points, or points that are not finite.</exception>
    public static Outcome<Source> Read(IFloorSource floor, PlanSettings settings)
    {
        double unit = floor.MetresPerUnit;
        SettingRules.Check(settings with { MetresPerUnit = unit });
        var scale = new DrawingScale(unit);
        List<HostShape> handedOver = [.. floor.GetElements().Select(HostShape.Of)];

        var reader = new HostReader(handedOver, settings, scale);
        var source = new HostFloor(FileName(floor.Name), handedOver)
        {
            Scale = scale,
            UnitReason = $"the host says so",
            Elements = reader.Convert(Corrections.Of(settings, scale)),
        };
        return new Outcome<Source>(source, reader.log.Findings);
    }

    private static string FileName(string name) =>
        string.Concat(
            name.Select(mark =>
                char.IsControl(mark) || BannedInFileNames.Contains(mark, StringComparison.Ordinal) ? '_' : mark
            )
        );

    private StoreyElements Convert(Corrections corrections)
    {
        List<Door> doors = [.. corrections.Openings, .. KnownDoors().Where(door => corrections.Leaves(door.Line))];
        List<Barrier> barriers = WallCutter.Open(Barriers(), [.. doors.Lines()]).Barriers;
        return new StoreyElements(log.Scale)
        {
            Barriers = barriers,
            GivenBarriers = corrections.Barriers,
            Doors = doors,
            Exits = corrections.Exits.Count > 0 ? corrections.Exits : [.. Exits()],
            ClosedExitNames = corrections.Exits.Count > 0 ? [] : [.. ClosedExitNames()],
            RoomOutlines = [.. RoomOutlines()],
            Labels = [.. Labels()],
            Treads = [.. byKind[ElementKind.Stair].SelectMany(Treads)],
        };
    }

    private List<Barrier> Barriers()
    {
        List<HostShape> solid = shapes.FindAll(shape => shape.Kind is ElementKind.Wall or ElementKind.Obstacle);
        if (byKind[ElementKind.Wall].FirstOrDefault(IsCutByRegion) is { } cut)
            Corrections.WarnOfRegion(cut.Sides.SelectMany(WithinRegion).First().A, log);
        List<Segment> overlong =
        [
            .. solid.SelectMany(shape => shape.Sides).Where(side => side.Length >= StoreyElements.LongestLine),
        ];
        if (overlong.Count > 0)
            StoreyElements.WarnOfLongLine(overlong[0].A, log);

        List<Barrier> barriers = [.. solid.SelectMany(BarriersOf)];
        var caps = OpenWallEnds.Caps(barriers.Where(barrier => barrier.Kind == BarrierKind.Wall), wall =>
            wall.Outline is not null
        );
        return [.. barriers, .. caps.Select(cap => cap.Model.Along(cap.Line))];
    }

    private IEnumerable<Barrier> BarriersOf(HostShape shape)
    {
        BarrierKind kind = shape.Kind == ElementKind.Wall ? BarrierKind.Wall : BarrierKind.Obstacle;
        ClosedOutline? outline = null;
        if (shape.IsClosed && IsInRegion(shape))
        {
            double length = shape.Sides.Sum(side => side.Length);
            outline = new ClosedOutline(shape.Points, length, kind == BarrierKind.Obstacle ? [shape.Points] : null);
        }

        return UsableSides(shape)
            .Select(side => new Barrier(side, kind) { Outline = outline, Origin = shape.Element.SourceId });
    }

    // An exit is a door too, so that its wall is opened without a warning, and it stays a door if other exits are
    // given.
    private IEnumerable<Door> KnownDoors() =>
        from shape in shapes
        where shape.Kind is ElementKind.Door or ElementKind.Exit
        where IsInRegion(shape.Line.Middle) && StoreyElements.IsPlausible(shape.Line)
        select new Door(shape.Line, DoorKind.Known) { Origin = shape.Element.SourceId };

    private IEnumerable<ExitMark> Exits() =>
        from shape in byKind[ElementKind.Exit]
        where IsInRegion(shape.Line.Middle)
        select new ExitMark(ExitMark.PlainName(shape.Element.Name), shape.Line, shape.Element.SourceId);

    private IEnumerable<string> ClosedExitNames() =>
        byKind[ElementKind.Wall]
            .Where(wall => wall.Element.IsClosedExit)
            .Select(wall => ExitMark.PlainName(wall.Element.Name));

    private IEnumerable<RoomOutline> RoomOutlines() =>
        from room in byKind[ElementKind.Room]
        where room.IsClosed && IsInRegion(room) && Box.Of(room.Points).LongSide < StoreyElements.LongestLine
        select new RoomOutline(room.Points, room.Element.SourceId) { Facts = room.Element.Facts };

    private IEnumerable<Label> Labels()
    {
        foreach (HostShape room in byKind[ElementKind.Room])
        {
            if (room.Element.Name is { } name)
                yield return new Label(name, room.NamePlace, room.Element.SourceId);
            if (room.Element.Facts is { Name.Length: > 0, Number: { Length: > 0 } number })
                yield return new Label(number, room.NamePlace, room.Element.SourceId);
        }
    }

    private IEnumerable<Tread> Treads(HostShape shape) =>
        UsableSides(shape).Select(side => new Tread(side, shape.Element.SourceId));

    private IEnumerable<Segment> UsableSides(HostShape shape) =>
        shape.Sides.SelectMany(WithinRegion).Where(StoreyElements.IsPlausible);

    private IEnumerable<Segment> WithinRegion(Segment line)
    {
        if (region is not { } box || box.Contains(line.Box))
            return [line];
        return Interval.Inside(line, box) is { } shares ? [line.Part(shares)] : [];
    }

    private bool IsInRegion(Vec2 point) => region?.Contains(point) ?? true;

    private bool IsInRegion(HostShape shape) => Array.TrueForAll(shape.Points, IsInRegion);

    private bool IsCutByRegion(HostShape shape) => !IsInRegion(shape) && shape.Sides.SelectMany(WithinRegion).Any();
}
