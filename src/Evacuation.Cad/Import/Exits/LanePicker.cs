namespace Evacuation.Cad.Import;

/// <summary>
/// Chooses an exit's lanes among the cells nearest to it, so that each has a way of its own into the floor. A lane that
/// stood behind another would count as capacity and carry nobody. A cell is taken if an augmenting path shows that it
/// adds one more vertex-disjoint way, which finds the nearest such set.
/// </summary>
internal sealed class LanePicker
{
    /// <summary>No lane is further than this from its exit, in metres.</summary>
    private const double Reach = 1.3;

    private readonly CellGrid grid;
    private readonly HashSet<int> surroundings;

    /// <summary>For each cell on a way: the cell before it, nearer the exit, or <see cref="Floor.None"/> on the lane itself.</summary>
    private readonly Dictionary<int, int> before = [];

    private LanePicker(CellGrid grid, HashSet<int> surroundings) =>
        (this.grid, this.surroundings) = (grid, surroundings);

    /// <param name="grid">The floor.</param>
    /// <param name="exit">The exit.</param>
    /// <param name="facing">The cells that see the exit from its floor side.</param>
    /// <param name="taken">The lanes of other exits. The new ones are added.</param>
    public static List<int> Pick(CellGrid grid, Exit exit, List<int> facing, HashSet<int> taken)
    {
        GridFrame frame = grid.Frame;
        double reach = Math.Max(Reach, 1.5 * frame.CellSize),
            inset = Math.Min(0.5, frame.CellSize / 2 / exit.Line.Length);
        var core = new Segment(exit.Line.At(inset), exit.Line.At(1 - inset));
        List<int> near = grid.Spread(facing, (cell, _) => Distance(cell) <= reach + (2 * frame.CellSize));
        List<int> candidates =
        [
            .. from cell in near
            where
                !taken.Contains(cell)
                && (
                    facing.Contains(cell)
                    || (Distance(cell) <= reach && (frame.Centre(cell) - core.A).Dot(exit.Outwards) <= 0)
                )
            orderby Math.Round(core.DistanceTo(frame.Centre(cell)), 4), Math.Round(
                frame.Centre(cell).DistanceTo(core.Middle),
                4
            ), cell
            select cell,
        ];

        int wanted = Exit.LanesFor(exit.Line.Length, frame.CellSize);
        var picker = new LanePicker(grid, [.. near]);
        List<int> lanes = [.. candidates.Where(cell => picker.TryAddWay(cell, taken)).Take(wanted)];
        lanes.AddRange(candidates.Except(lanes).Take(wanted - lanes.Count).ToList());
        taken.UnionWith(lanes);
        return lanes;

        double Distance(int cell) => exit.Line.DistanceTo(frame.Centre(cell));
    }

    /// <summary>Breadth-first over the residual graph, in which each cell has an entry and, at the bitwise complement, a way out.</summary>
    private bool TryAddWay(int lane, HashSet<int> taken)
    {
        var cameFrom = new Dictionary<int, int> { [lane] = lane };
        var pending = new Queue<int>([lane]);
        while (pending.TryDequeue(out int node))
        {
            if (node >= 0 && !surroundings.Contains(node) && !before.ContainsKey(node))
            {
                Augment(cameFrom, node, lane);
                return true;
            }

            foreach (int next in Successors(node).Where(next => !taken.Contains(next) && cameFrom.TryAdd(next, node)))
                pending.Enqueue(next);
        }

        return false;
    }

    private IEnumerable<int> Successors(int node)
    {
        if (node >= 0)
        {
            return !before.TryGetValue(node, out int previous) ? [~node]
                : previous >= 0 ? [~previous]
                : [];
        }

        IEnumerable<int> onwards = Enumerable
            .Range(0, Side.Count)
            .Select(side => grid.Through(~node, side))
            .Where(next => next >= 0);
        return before.ContainsKey(~node) ? onwards.Append(~node) : onwards;
    }

    private void Augment(Dictionary<int, int> cameFrom, int end, int lane)
    {
        for (int node = end; node != lane; node = cameFrom[node])
        {
            if (node >= 0 && cameFrom[node] == ~node)
                before.Remove(node);
            else if (node >= 0)
                before[node] = ~cameFrom[node];
        }

        before[lane] = Floor.None;
    }
}
