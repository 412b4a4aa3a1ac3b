using Evacuation.Cad.Codes;
using Evacuation.Cad.Elements;
using Evacuation.Cad.Model;
using Evacuation.Cad.Problems;

namespace Evacuation.Cad.People;

/// <summary>The rooms that a model names, on the cells of a storey.</summary>
internal static class ModelRooms
{
    /// <summary>Those that reach an exit, in the model's order. A cell in several belongs to the smallest.</summary>
    public static List<(RoomOutline Room, int[] Cells)> On(Storey storey)
    {
        List<RoomOutline> rooms = [.. storey.RoomOutlines.Where(room => room.Facts is not null)];
        HashSet<int> taken = [];
        Dictionary<RoomOutline, int[]> cells = new(ReferenceEqualityComparer.Instance);
        foreach (RoomOutline room in rooms.OrderBy(room => room.Area))
        {
            cells[room] = [.. CellsIn(room, storey).Except(taken)];
            taken.UnionWith(cells[room]);
        }

        return [.. rooms.Where(room => cells[room].Length > 0).Select(room => (room, cells[room]))];
    }

    /// <summary>In the floor's order.</summary>
    public static int[] CellsIn(RoomOutline room, Storey storey) =>
        [.. storey.Frame.Inside(room.Edges).Where(storey.Floor.Holds).Select(storey.Floor.CellAt).Order()];

    /// <summary>Gives each room the people that the model suggests, and says so.</summary>
    public static void Suggest(List<RoomAssignments> storeys, CodeTable code, FindingLog log)
    {
        List<(string Reason, string Room)> taken = [];
        foreach (RoomAssignments storey in storeys)
        {
            foreach (var (room, cells) in On(storey.Storey))
            {
                if (RoomSuggestion.For(room.Facts!, code) is not { } suggestion)
                    continue;
                storey.Add(cells, suggestion);
                taken.Add((suggestion.Reason, room.Facts!.Title));
            }
        }

        foreach (var alike in taken.GroupBy(room => room.Reason, room => room.Room))
            log.Note(FindingCodes.PeopleAssumed, $"The people in {Words.Some(alike)} were taken from {alike.Key}.");
    }

    /// <summary>Warns of the rooms in which the model counts more people than the user has given.</summary>
    public static void ReportUnderfilled(List<RoomAssignments> storeys, IReadOnlyList<Occupants> placed, FindingLog log)
    {
        List<string> rooms =
        [
            .. from pair in storeys.Zip(placed)
            from own in On(pair.First.Storey)
            where own.Room.Facts!.People > Math.Ceiling(own.Cells.Sum(cell => pair.Second.People[cell]))
            select own.Room.Facts!.Title,
        ];
        if (rooms.Count > 0)
        {
            log.Warn(
                FindingCodes.PeopleAssumed,
                $"The model counts more people in {Words.Some(rooms)} than were given, and those given were planned. "
                    + $"To use the model's, give no people at all, or put them in a rooms file."
            );
        }
    }
}
