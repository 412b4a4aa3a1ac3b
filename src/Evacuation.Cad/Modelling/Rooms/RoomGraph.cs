using Evacuation.Cad.Elements;
using Evacuation.Cad.Snapping;

namespace Evacuation.Cad.Modelling;

/// <summary>An opening with the basins on its two sides. Only a door knows its left from its right.</summary>
internal sealed record SidedDoor(Door Door, Basin? Left, Basin? Right);

/// <summary>A way from one basin to another.</summary>
/// <param name="To">Where it leads.</param>
/// <param name="Door">Null for a neck.</param>
/// <param name="Width">In metres.</param>
internal readonly record struct RoomLink(Basin To, Door? Door, double Width);

/// <summary>
/// How the basins of a plan are joined by necks and doors, before it is known which of them are floor.
/// </summary>
internal sealed class RoomGraph
{
    /// <summary>In square metres.</summary>
    private const double SmallestRoom = 1;

    private readonly List<RoomLink>[] links;

    public RoomGraph(BasinMap map, IEnumerable<Door> doors)
    {
        Map = map;
        Doors = [.. doors.Select(WithSides)];
        links =
        [
            .. map.Basins.Select(basin =>
                map.NecksOf(basin).Select(neck => new RoomLink(neck.Beyond(basin), null, neck.Width)).ToList()
            ),
        ];
        foreach (var (door, left, right) in Doors)
        {
            if (left is null || right is null || left == right)
                continue;

            links[left.Index].Add(new RoomLink(right, door, door.Line.Length));
            links[right.Index].Add(new RoomLink(left, door, door.Line.Length));
        }
    }

    public BasinMap Map { get; }

    public IReadOnlyList<SidedDoor> Doors { get; }

    public IReadOnlyList<RoomLink> LinksOf(Basin basin) => links[basin.Index];

    /// <summary>In square metres.</summary>
    public double Area(Basin basin) => basin.Cells * Map.Grid.Frame.CellArea;

    /// <summary>Whether a person could stand in it.</summary>
    public bool IsRoomy(Basin basin) => basin.Radius >= Basin.LeastRoomyRadius && Area(basin) >= SmallestRoom;

    /// <summary>A basin, and all that can be reached from it by links that a test accepts.</summary>
    public HashSet<Basin> Reach(Basin from, Func<RoomLink, bool> mayFollow)
    {
        HashSet<Basin> reached = [from];
        var pending = new Queue<Basin>(reached);
        while (pending.TryDequeue(out Basin? basin))
        {
            foreach (RoomLink link in links[basin.Index])
            {
                if (mayFollow(link) && reached.Add(link.To))
                    pending.Enqueue(link.To);
            }
        }

        return reached;
    }

    private SidedDoor WithSides(Door door)
    {
        var (left, right) = Map.Beside(
            door.Line,
            door.Kind == DoorKind.Panel ? CellGrid.PanelDepth : CellGrid.LineDepth
        );
        return new SidedDoor(door, left, right);
    }
}
