using Evacuation.Cad.Elements;

namespace Evacuation.Cad.Sources.Models;

/// <summary>Turns the floor of a model's storey into elements, in the project's coordinates.</summary>
/// <param name="floor">The storey.</param>
/// <param name="beyond">What lies beyond each of its outer doors.</param>
/// <param name="origin">The model's.</param>
internal sealed class StoreyHandover(WalkableFloor floor, Dictionary<OuterDoorway, Beyond> beyond, Vec2 origin)
{
    /// <summary>In metres. An edge of the floor runs along a leaf if it is this near to the leaf's face.</summary>
    private const double Tolerance = 0.01;

    public StoreyElements Elements(PlanSettings settings)
    {
        var scale = new DrawingScale(1);
        Corrections corrections = Corrections.Of(settings, scale);
        Footprint area = floor.Area;
        if (settings.Region is { } region)
            area &= Footprint.Within(scale.Metres(region).Box.Corners.Select(corner => corner - origin));

        List<Segment> edges = [.. area.Edges];
        List<(OuterDoorway Door, Segment Line)> outer = TakeOuterDoors(edges, corrections);
        IEnumerable<Door> doors = floor
            .InnerDoors.Where(doorway => area.Contains(doorway.Line.Middle))
            .Select(doorway => DoorOf(doorway, Moved(doorway.Line)))
            .Concat(outer.Select(way => DoorOf(way.Door.Doorway, way.Line)));
        List<OuterDoor> ways = outer.ConvertAll(way => new OuterDoor(way.Line, LeadsAway(way.Door)));
        List<(ModelRoom Room, Footprint Floor)> rooms = floor.Floor.Level.Rooms.ConvertAll(room =>
            (room, room.Area & area)
        );
        rooms.RemoveAll(room => room.Floor.IsEmpty);
        return new StoreyElements(scale)
        {
            Barriers = [.. edges.Select(edge => new Barrier(Moved(edge), BarrierKind.Wall))],
            GivenBarriers = corrections.Barriers,
            Doors = [.. doors.Where(door => !corrections.Shuts(door.Line))],
            Exits =
                corrections.Exits.Count > 0
                    ? corrections.Exits
                    : [.. outer.Where(way => IsFireExit(way.Door)).Select(MarkOf)],
            RoomOutlines = rooms.ConvertAll(room => OutlineOf(room.Room)),
            Labels = [.. rooms.SelectMany(room => LabelsOf(room.Room, room.Floor))],
            Treads = [.. floor.Steps.SelectMany(TreadsOf)],
            Known = new KnownFloor(
                [.. area.Rings.Select(Moved)],
                ways,
                [.. floor.StairEnds.Where(end => end.IsInStairwell).Select(end => end.Step.Middle + origin)]
            ),
        };
    }

    private static Door DoorOf(Doorway doorway, Segment line) =>
        new(line, doorway.Frame.Element is null ? DoorKind.Given : DoorKind.Known)
        {
            Origin = doorway.Frame.Element?.GlobalId,
        };

    private static ExitMark MarkOf((OuterDoorway Door, Segment Line) way) =>
        new("", way.Line, way.Door.Doorway.Frame.Element?.GlobalId);

    private bool LeadsAway(OuterDoorway door) => beyond[door] is Beyond.Ground or Beyond.Stair;

    private bool IsFireExit(OuterDoorway door) =>
        LeadsAway(door) && door.Doorway.Frame.Element?.Property("FireExit")?.Word == "T";

    /// <summary>
    /// Takes the edges that run along outer doors out of the floor's, so that each door fits its gap exactly.
    /// </summary>
    private List<(OuterDoorway Door, Segment Line)> TakeOuterDoors(List<Segment> edges, Corrections corrections)
    {
        List<(OuterDoorway, Segment)> taken = [];
        foreach (OuterDoorway door in floor.OuterDoors.Where(door => beyond[door] != Beyond.Shaft))
        {
            Segment line = door.Doorway.Line;
            if (edges.Count == 0 || corrections.Shuts(Moved(line)))
                continue;

            var axis = new Axis(line);
            double face = -door.Outwards.Sign() * Doorway.HalfLeaf;
            var band = new Box(-Tolerance, face - Tolerance, line.Length + Tolerance, face + Tolerance);
            var (edge, shares) = edges
                .Select(edge => (Edge: edge, Shares: Interval.Inside(axis.Local(edge), band) ?? default))
                .MaxBy(along => along.Shares.Length * along.Edge.Length);
            if (edge.Part(shares).Length < ExitMark.Narrowest)
                continue;

            edges.Remove(edge);
            edges.AddRange(Interval.Whole.Without([shares]).Select(edge.Part).Where(StoreyElements.IsPlausible));
            taken.Add((door, Moved(edge.Part(shares))));
        }

        return taken;
    }

    private RoomOutline OutlineOf(ModelRoom room) =>
        new(Moved(room.Area.Rings.MaxBy(ring => Rings.SignedArea(ring))!), room.Element.GlobalId)
        {
            Facts = room.Facts,
        };

    private IEnumerable<Label> LabelsOf(ModelRoom room, Footprint onFloor)
    {
        Vec2 place = onFloor.Inside + origin;
        string[] texts = [room.Facts.Name, room.Facts.Number];
        return texts
            .Where(text => text.Length > 0)
            .Distinct()
            .Select(text => new Label(text, place, room.Element.GlobalId));
    }

    /// <summary>They are handed over so that people are slower on them.</summary>
    private IEnumerable<Tread> TreadsOf(Climb steps) =>
        steps
            .Treads.Where(tread => !tread.IsLanding)
            .Select(tread => new Tread(Moved(tread.Strip.CentreLine), Origin: null));

    private Segment Moved(Segment line) => line.Moved(origin);

    private Vec2[] Moved(Vec2[] points) => points.Moved(origin);
}
