namespace Evacuation.Engine;

/// <summary>Applies the two-exit algorithm to a floor of cells, which may have thin walls.</summary>
/// <remarks>
/// Idea: <see cref="ClassBorder"/> needs only the walk around the floor's edge, which following the wall gives.
/// Guarantee: the plan is optimal.
/// Cost: O(n log n) in the walk's corners, and about linear in the cells for the arrows.
/// </remarks>
internal static class TwoLaneFloor
{
    /// <summary>
    /// Null unless the floor is one piece, has no hole or free-standing wall, and has just two lanes, both at its edge.
    /// </summary>
    /// <exception cref="OperationCanceledException">
    /// The naive search was cancelled. Otherwise cancelling only cuts the tidying short.
    /// </exception>
    public static ConfluentPlan? Plan(
        Floor floor,
        SearchOptions? options = null,
        TwoExitMethod method = TwoExitMethod.TwoPointer,
        CancellationToken cancellation = default
    )
    {
        if (FindBorder(floor, method, cancellation) is not { } border)
            return null;

        // With a wall along the border, the only lane that a cell reaches is that of its class.
        var walled = WalledAlong(floor, border.Path);
        var divided = new Partition(floor, NearestLanes.Divide(walled).LaneOf);
        var tidied = Tidy(divided, options ?? new SearchOptions(), cancellation);
        var next = StraightRoutes.Through(tidied);

        // The flow bound also names the bottleneck, so it is preferred where it is as high as the optimum.
        var flowBound = ConfluentBound.Of(floor, cancellation);
        var bound = flowBound.Steps == border.Steps ? flowBound : new Bound((int)border.Steps, []);
        return ConfluentPlan.Verified(floor, next, bound);
    }

    private static ClassBorder? FindBorder(Floor floor, TwoExitMethod method, CancellationToken cancellation)
    {
        if (floor.LaneCount != 2 || !WallFollower.IsOnePieceWithoutHoles(floor))
            return null;
        var boundaryCells = WallFollower.WalkAround(floor);
        if (!floor.Lanes.All(lane => boundaryCells.Contains(lane.Cell)))
            return null;

        var walk = Ring.Corners([.. boundaryCells.Select(PointOf)]);
        var firstExit = PointOf(floor.Lanes[0].Cell);
        var secondExit = PointOf(floor.Lanes[1].Cell);
        return ClassBorder.Find(walk, floor.CellCount, firstExit, secondExit, method, cancellation);

        GridPoint PointOf(int cell) => new(floor.Cells[cell].X, floor.Cells[cell].Y);
    }

    // The border is found with no thought for the walking, so equally quick plans are searched for a plainer one.
    private static Partition Tidy(Partition optimal, SearchOptions options, CancellationToken cancellation)
    {
        using var stop = options.Deadline(share: 1, cancellation);
        var nearest = NearestLanes.Divide(optimal.Floor);
        ChainBalancer.Lower(nearest, optimal.Steps, stop.Token);
        var start = nearest.Beats(optimal) ? nearest : optimal;
        return options.Effort > 0 ? Tidying.Tidy(start, optimal.Steps, options.Effort, stop.Token) : start;
    }

    private static Floor WalledAlong(Floor floor, List<GridPoint> border)
    {
        var walls = SidesAlong(border);
        int[] neighbours = [.. floor.Neighbours];
        for (int passage = 0; passage < neighbours.Length; passage++)
        {
            var (cell, side) = Math.DivRem(passage, Side.Count);
            if (!walls.Contains((floor.Cells[cell], side)))
                continue;
            int other = floor.Neighbours[passage];
            neighbours[passage] = Floor.None;
            neighbours[(Side.Count * other) + Side.Opposite(side)] = Floor.None;
        }

        return new Floor(floor.Cells, neighbours, floor.Lanes);
    }

    // Each unit of the path, as the lower or the left side of a cell.
    private static HashSet<(Cell Cell, int Side)> SidesAlong(List<GridPoint> path)
    {
        var sides = new HashSet<(Cell Cell, int Side)>();
        foreach (var (from, to) in path.Zip(path.Skip(1)))
        {
            int side = from.Y == to.Y ? Side.MinusY : Side.MinusX;
            for (long along = 0; along < from.DistanceTo(to); along++)
            {
                var near = from.Towards(to, along);
                var far = from.Towards(to, along + 1);
                var cell = new Cell(Math.Min(near.X, far.X), Math.Min(near.Y, far.Y));
                sides.Add((cell, side));
            }
        }

        return sides;
    }
}
