using Evacuation.Cad.Elements;
using Evacuation.Cad.Model;
using Evacuation.Cad.Snapping;

namespace Evacuation.Cad.People;

/// <summary>Tells how far the room reaches that a row of the rooms file means.</summary>
internal static class RoomExtent
{
    /// <summary>
    /// A way on that is narrower than this share of a room's width leads out of it. The gaps in a grid of columns are
    /// wider.
    /// </summary>
    private const double NarrowestWithinRoom = 0.55;

    /// <summary>
    /// The cells of a cell's space that lie within the smallest room outline round it, if there is one.
    /// </summary>
    /// <param name="cell">A cell in the room.</param>
    /// <param name="storey">Its storey.</param>
    /// <param name="endsAtConstrictions">
    /// Whether a room without an outline also ends at a passage or a wide opening. A head count that spread past one
    /// would start behind its own bottleneck.
    /// </param>
    public static int[] Around(int cell, Storey storey, bool endsAtConstrictions)
    {
        SnappedFloor floor = storey.Floor;
        RoomOutline? drawn = storey.OutlineAround(floor.Centre(cell));
        if (drawn?.Facts is not null && ModelRooms.CellsIn(drawn, storey) is [_, ..] ofModel)
            return ofModel;

        int[] cells = storey.CellsOf(storey.SpaceOf(cell));
        if (drawn is not null)
            return Array.FindAll(cells, other => Rings.Contains(drawn.Points, floor.Centre(other)));

        BasinMap map = storey.Outdoors.Map;
        if (!endsAtConstrictions || map.At(floor.SquareOf(cell)) is not { } start)
            return cells;

        HashSet<Basin?> room = [.. BasinsJoinedTo(start, map)];
        return Array.FindAll(cells, other => room.Contains(map.At(floor.SquareOf(other))));
    }

    private static List<Basin> BasinsJoinedTo(Basin start, BasinMap map)
    {
        List<Basin> joined = [start];
        for (int i = 0; i < joined.Count; i++)
        {
            foreach (Neck neck in map.NecksOf(joined[i]))
            {
                Basin beyond = neck.Beyond(joined[i]);
                bool isWide = neck.Width > Space.WidestCorridor || neck.Width >= NarrowestWithinRoom * 2 * start.Radius;
                if (isWide && !joined.Contains(beyond))
                    joined.Add(beyond);
            }
        }

        return joined;
    }
}
