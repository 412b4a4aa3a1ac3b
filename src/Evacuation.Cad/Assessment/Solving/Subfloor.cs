namespace Evacuation.Cad.Assessment;

/// <summary>Plans a floor with an exit or some passages taken away, in the whole floor's cell numbers.</summary>
internal static class Subfloor
{
    /// <summary>Each cell's successor. A cell that reaches no open exit has none.</summary>
    public static int[] Plan(
        Floor floor,
        int closedExit,
        Func<int, bool> isOpen,
        SearchOptions search,
        CancellationToken cancellation
    )
    {
        int[] passages =
        [
            .. floor.Neighbours.Select((next, passage) => next != Floor.None && isOpen(passage) ? next : Floor.None),
        ];
        Lane[] lanes = Array.FindAll(floor.Lanes, lane => lane.Exit != closedExit);
        int[] distance = Distances.From(passages, lanes.Select(lane => lane.Cell));
        int[] kept = [.. Enumerable.Range(0, floor.CellCount).Where(cell => distance[cell] != Distances.Unreached)];
        int[] next = [.. floor.Cells.Select(_ => Floor.None)];
        if (kept.Length == 0)
            return next;
        var part = new Floor(
            Array.ConvertAll(kept, cell => floor.Cells[cell]),
            [.. kept.SelectMany(cell => passages.AsSpan(Side.Count * cell, Side.Count).ToArray()).Select(Number)],
            Array.ConvertAll(lanes, lane => lane with { Cell = Number(lane.Cell) })
        );
        ConfluentPlan plan = ConfluentPlanner.Plan(part, search, null, cancellation);
        for (int cell = 0; cell < kept.Length; cell++)
            next[kept[cell]] = plan.Next[cell] == Floor.None ? Floor.None : kept[plan.Next[cell]];
        return next;

        int Number(int cell) => cell == Floor.None ? Floor.None : Array.BinarySearch(kept, cell);
    }

    /// <summary>The lane at which each cell's route ends, or <see cref="Floor.None"/>.</summary>
    public static int[] LanesOf(Floor floor, int[] next, int closedExit)
    {
        int[] laneOf = [.. floor.Cells.Select(_ => Floor.None)];
        var pending = new Stack<(int Cell, int Lane)>(
            Enumerable
                .Range(0, floor.LaneCount)
                .Where(lane => floor.Lanes[lane].Exit != closedExit)
                .Select(lane => (floor.Lanes[lane].Cell, lane))
        );
        while (pending.TryPop(out var at))
        {
            laneOf[at.Cell] = at.Lane;
            foreach (int other in floor.Around(at.Cell))
            {
                if (other != Floor.None && next[other] == at.Cell)
                    pending.Push((other, at.Lane));
            }
        }

        return laneOf;
    }

    public static int[] ExitsOf(Floor floor, int[] next, int closedExit) =>
        Array.ConvertAll(LanesOf(floor, next, closedExit), lane =>
            lane == Floor.None ? Floor.None : floor.Lanes[lane].Exit
        );
}
