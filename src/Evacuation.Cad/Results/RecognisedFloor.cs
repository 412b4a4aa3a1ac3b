using Evacuation.Cad.Elements;
using Evacuation.Cad.Model;

namespace Evacuation.Cad.Results;

/// <summary>
/// A building as a floor source: the walls, doors, exits and rooms that were recognised in a drawing.
/// </summary>
internal sealed class RecognisedFloor(Understanding understanding) : IFloorSource
{
    public string Name => understanding.Source.Name;
    public double MetresPerUnit => understanding.Scale.MetresPerUnit;

    public IEnumerable<FloorElement> GetElements() =>
        [
            .. understanding.Building.Storeys.SelectMany(ElementsOf),
            .. understanding.Building.Labels.Select(label =>
                Element(ElementKind.Room, [label.Place], label.Origin, label.Text)
            ),
        ];

    private IEnumerable<FloorElement> ElementsOf(Storey storey)
    {
        foreach (Barrier wall in storey.Barriers.Where(barrier => barrier.Encloses))
            yield return Element(ElementKind.Wall, wall.Line.Ends, wall.Origin);
        foreach (Segment line in storey.ShutLines)
            yield return Element(ElementKind.Wall, line.Ends, origin: null);
        foreach (Exit exit in storey.ClosedExits.Where(exit => exit.IsInWall))
        {
            yield return Element(ElementKind.Wall, exit.Closure.Ends, exit.Origin, exit.Id) with
            {
                IsClosedExit = true,
            };
        }
        foreach (Barrier obstacle in storey.Barriers.Where(barrier => !barrier.Encloses))
            yield return Element(ElementKind.Obstacle, obstacle.Line.Ends, obstacle.Origin);
        foreach (Tread tread in storey.Treads)
            yield return Element(ElementKind.Stair, tread.Line.Ends, tread.Origin);
        foreach (Opening door in storey.Openings.Where(opening => !opening.IsBare))
            yield return Element(ElementKind.Door, door.Line.Ends, door.Door.Origin);
        foreach (Exit exit in storey.Exits)
            yield return Element(ElementKind.Exit, exit.Line.Ends, exit.Origin, exit.Id);
        foreach (RoomOutline room in storey.RoomOutlines)
            yield return Element(ElementKind.Room, room.Points, room.Origin);
    }

    private FloorElement Element(ElementKind kind, Vec2[] metres, string? origin, string? name = null)
    {
        DrawingPoint[] points = Array.ConvertAll(metres, point => new DrawingPoint(
            point.X / MetresPerUnit,
            point.Y / MetresPerUnit
        ));
        return new FloorElement(kind, points, name) { SourceId = origin };
    }
}
