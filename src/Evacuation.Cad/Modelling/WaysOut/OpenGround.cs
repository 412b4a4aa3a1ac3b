using Evacuation.Cad.Elements;
using Evacuation.Cad.Snapping;

namespace Evacuation.Cad.Modelling;

/// <summary>Tells whether one can walk away from an outer opening, or is shut in on a balcony or in a court.</summary>
internal sealed class OpenGround
{
    /// <summary>More outdoor ground than this, in square metres, is no balcony or terrace.</summary>
    private const double LargestTerrace = 600;

    private readonly Outdoors outdoors;
    private readonly CellGrid grid;
    private readonly NonRooms nonRooms;
    private readonly SegmentIndex railings;
    private readonly KnownFloor? known;

    /// <summary>The squares from which a way is known: at first those with treads, and those at gates.</summary>
    private readonly HashSet<int> leadingAway;

    public OpenGround(PlanElements plan, Outdoors outdoors, RoomGraph rooms, NonRooms nonRooms, StairCover stairs)
    {
        this.outdoors = outdoors;
        this.nonRooms = nonRooms;
        known = plan.Known;
        grid = outdoors.Map.Grid;
        railings = new SegmentIndex(plan.Barriers.Where(barrier => barrier.Kind == BarrierKind.Railing).Lines());
        IEnumerable<SidedDoor> gates = rooms.Doors.Where(door =>
            outdoors.Holds(door.Left) && outdoors.Holds(door.Right)
        );
        leadingAway =
        [
            .. stairs.Treads.Select(tread => tread.Square),
            .. gates.SelectMany(gate => grid.FacingEitherSide(gate.Door.Line)),
        ];
    }

    public bool IsReachedFrom(Segment opening, Basin beyond)
    {
        if (known?.LeadsAway(opening) is { } leadsAway)
            return leadsAway;
        if (nonRooms.Porches.Contains(beyond) || (railings.Segments.Length == 0 && !nonRooms.Courts.Contains(beyond)))
            return true;

        List<int> before = [.. grid.FacingEitherSide(opening, CellGrid.PanelDepth).Where(outdoors.HoldsSquare)];
        HashSet<int> seen =
        [
            .. before.Where(square => !railings.Blocks(new Segment(opening.Middle, grid.Frame.Centre(square)))),
        ];
        if (before.Count > 0 && !FindsWayAway(seen))
            return false;

        leadingAway.UnionWith(seen);
        return true;
    }

    private bool FindsWayAway(HashSet<int> seen)
    {
        var pending = new Queue<int>(seen);
        double area = 0;
        while (pending.TryDequeue(out int square))
        {
            area += nonRooms.Courts.Contains(outdoors.Map.At(square)!) ? 0 : grid.Frame.CellArea;
            if (area > LargestTerrace || leadingAway.Contains(square) || grid.Frame.IsOnBorder(square))
                return true;

            for (int side = 0; side < Side.Count; side++)
            {
                int next = grid.Through(square, side);
                if (next == Floor.None || seen.Contains(next) || !outdoors.HoldsSquare(next))
                    continue;

                if (!railings.Blocks(new Segment(grid.Frame.Centre(square), grid.Frame.Centre(next))))
                {
                    seen.Add(next);
                    pending.Enqueue(next);
                }
            }
        }

        return false;
    }
}
