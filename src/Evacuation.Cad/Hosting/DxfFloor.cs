using Evacuation.Cad.Import;

namespace Evacuation.Cad.Hosting;

/// <summary>A DXF drawing as a floor source: the walls, doors, exits and rooms that were recognised in it.</summary>
internal sealed class DxfFloor(Survey survey) : IFloorSource
{
    public string Name => survey.Source.Name;

    public double MetresPerUnit => survey.Unit.MetresPerUnit;

    public IEnumerable<FloorElement> GetElements() =>
        survey
            .Sites.SelectMany(ElementsOf)
            .Concat(survey.Labels.Select(label => Element(ElementKind.Room, label.Text, label.Place)));

    private IEnumerable<FloorElement> ElementsOf(Site site) =>
        [
            .. site
                .Linework.Lines(role => role.IsFabric() || role == Role.Void)
                .Concat(site.ShutLines)
                .Select(wall => Element(ElementKind.Wall, null, wall.A, wall.B)),
            .. site
                .Linework.Lines(role => role is Role.Obstacle or Role.Railing)
                .Select(line => Element(ElementKind.Obstacle, null, line.A, line.B)),
            .. site
                .Linework.Lines(role => role == Role.Stair)
                .Select(tread => Element(ElementKind.Stair, null, tread.A, tread.B)),
            .. site
                .Doorways.Where(door => door.Kind != DoorwayKind.Gap)
                .Select(door => Element(ElementKind.Door, null, door.Line.A, door.Line.B)),
            .. site.Exits.Select(exit => Element(ElementKind.Exit, exit.Id, exit.Line.A, exit.Line.B)),
            .. site.Linework.RoomOutlines.Select(outline => Element(ElementKind.Room, null, outline.Points)),
        ];

    private FloorElement Element(ElementKind kind, string? name, params Vec2[] metres) =>
        new(
            kind,
            [.. metres.Select(point => new DrawingPoint(point.X / MetresPerUnit, point.Y / MetresPerUnit))],
            name
        );
}
