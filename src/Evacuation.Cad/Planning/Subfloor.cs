namespace Evacuation.Cad.Planning;

/// <summary>Plans a floor with an exit or some passages taken away, in the whole floor's cell numbers.</summary>
internal static class Subfloor
{
    /// <summary>The exit of a cell that reaches none.</summary>
    public const int NoExit = -1;

    /// <summary>Each cell's successor. A cell that reaches no open exit has none.</summary>
    public static int[] Plan(
        Floor floor,
        int? closedExit,
        Func<int, bool> isOpen,
        SearchOptions search,
        CancellationToken cancellation
    )
    {
        var (kept, part) = Remaining(floor, closedExit, isOpen);
        int[] next = [.. Enumerable.Repeat(Floor.None, floor.CellCount)];
        if (part is null)
            return next;

        int[] partNext = ConfluentPlanner.Plan(part, search, null, cancellation).Next;
        for (int cell = 0; cell < kept.Length; cell++)
            next[kept[cell]] = partNext[cell] == Floor.None ? Floor.None : kept[partNext[cell]];
        return next;
    }

    /// <summary>Steps that no plan beats with only some passages open.</summary>
    public static int LowerBound(Floor floor, Func<int, bool> isOpen) =>
        Remaining(floor, closedExit: null, isOpen).Part is { } part ? ConfluentBound.Of(part).Steps : 0;

    /// <summary>The lane at which each cell's route ends, or <see cref="Lane.None"/>.</summary>
    public static int[] LanesOf(Floor floor, int[] next, int? closedExit)
    {
        int[] laneOf = [.. Enumerable.Repeat(Lane.None, floor.CellCount)];
        var pending = new Stack<int>();
        for (int lane = 0; lane < floor.LaneCount; lane++)
        {
            if (floor.Lanes[lane].Exit != closedExit)
                pending.Push(floor.Lanes[lane].Cell);
            while (pending.TryPop(out int cell))
            {
                laneOf[cell] = lane;
                foreach (int other in floor.Around(cell))
                {
                    if (other != Floor.None && next[other] == cell)
                        pending.Push(other);
                }
            }
        }

        return laneOf;
    }

    /// <summary>The exit at which each cell's route ends, or <see cref="NoExit"/>.</summary>
    public static int[] ExitsOf(Floor floor, int[] next, int? closedExit) =>
        Array.ConvertAll(LanesOf(floor, next, closedExit), lane => lane == Lane.None ? NoExit : floor.Lanes[lane].Exit);

    /// <summary>The cells that still reach an exit, and their floor; null if there are none.</summary>
    private static (int[] Kept, Floor? Part) Remaining(Floor floor, int? closedExit, Func<int, bool> isOpen)
    {
        int[] passages =
        [
            .. floor.Neighbours.Select((next, passage) => next != Floor.None && isOpen(passage) ? next : Floor.None),
        ];
        Lane[] lanes = Array.FindAll(floor.Lanes, lane => lane.Exit != closedExit);
        int[] distance = Distances.From(passages, lanes.Select(lane => lane.Cell));
        int[] kept = [.. Enumerable.Range(0, floor.CellCount).Where(cell => distance[cell] != Distances.Unreached)];
        return (kept, kept.Length == 0 ? null : Part(floor, kept, passages, lanes));
    }

    /// <summary>Some cells as a floor of their own, numbered in their order.</summary>
    private static Floor Part(Floor floor, int[] kept, int[] passages, Lane[] lanes)
    {
        var neighbours = new int[Side.Count * kept.Length];
        for (int i = 0; i < neighbours.Length; i++)
            neighbours[i] = Renumbered(passages[(Side.Count * kept[i / Side.Count]) + (i % Side.Count)]);

        return new Floor(
            Array.ConvertAll(kept, cell => floor.Cells[cell]),
            neighbours,
            Array.ConvertAll(lanes, lane => lane with { Cell = Renumbered(lane.Cell) })
        );

        int Renumbered(int cell) => cell == Floor.None ? Floor.None : Array.BinarySearch(kept, cell);
    }
}
