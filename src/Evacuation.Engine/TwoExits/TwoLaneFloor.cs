namespace Evacuation.Engine;

/// <summary>Applies the two-exit algorithm to a floor of cells, which may have thin walls.</summary>
/// <remarks>
/// Idea: the algorithm needs only the walk around the floor's edge, which keeping one hand on the wall gives.
/// Guarantee: the plan is optimal. Cost: O(n log n) in the walk's corners, and about linear in the cells for the arrows.
/// </remarks>
internal static class TwoLaneFloor
{
    /// <summary>Null unless the floor is one piece, has no hole or free-standing wall, and has just two lanes, both at its edge.</summary>
    /// <exception cref="OperationCanceledException">The naive search was cancelled. Otherwise cancelling only cuts the tidying short.</exception>
    public static ConfluentPlan? Plan(
        Floor floor,
        SearchOptions? options = null,
        TwoExitMethod method = TwoExitMethod.TwoPointer,
        CancellationToken cancellation = default
    )
    {
        if (floor.LaneCount != 2 || !IsOnePieceWithoutHoles(floor))
            return null;
        var edge = WalkAround(floor);
        if (!floor.Lanes.All(lane => edge.Contains(lane.Cell)))
            return null;
        var walk = Ring.Corners([.. edge.Select(PointOf)]);
        var border = ClassBorder.Find(
            walk,
            floor.CellCount,
            PointOf(floor.Lanes[0].Cell),
            PointOf(floor.Lanes[1].Cell),
            method,
            cancellation
        );
        var divided = new Partition(floor, NearestLanes.Divide(WalledAlong(floor, border.Path)).LaneOf);
        var next = StraightRoutes.Through(Tidy(divided, options ?? new SearchOptions(), cancellation));

        // The flow bound knows the bottleneck's place, where it tells the whole story.
        var bound = ConfluentBound.Of(floor, cancellation);
        return ConfluentPlan.Verified(
            floor,
            next,
            bound.Steps == border.Steps ? bound : new Bound((int)border.Steps, [])
        );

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

    // By Euler's formula, a connected floor has no hole when the squares of four joined cells account for all its cycles.
    private static bool IsOnePieceWithoutHoles(Floor floor)
    {
        int passages = floor.Neighbours.Count(other => other != Floor.None) / 2,
            squares = 0;
        for (int cell = 0; cell < floor.CellCount; cell++)
        {
            int reached = cell;
            for (int side = 0; side < Side.Count && reached != Floor.None; side++)
                reached = floor.Around(reached)[side];
            squares += reached == cell ? 1 : 0;
        }

        return floor.CellCount - passages + squares == 1
            && !Distances.From(floor.Neighbours, [0]).Contains(Distances.Unreached);
    }

    // From the lowest cell of the first column, always taking the rightmost passage.
    private static List<int> WalkAround(Floor floor)
    {
        int start = Enumerable.Range(0, floor.CellCount).MinBy(cell => (floor.Cells[cell].X, floor.Cells[cell].Y));
        int firstHeading = Rightmost(start, Side.PlusX);
        var walk = new List<int>();
        var (cell, heading) = (start, firstHeading);
        do
        {
            walk.Add(cell);
            cell = floor.Around(cell)[heading];
            heading = Rightmost(cell, heading);
        } while (cell != start || heading != firstHeading);
        return walk;

        int Rightmost(int at, int arriving)
        {
            int side = (arriving + Side.Count - 1) % Side.Count;
            while (floor.Around(at)[side] == Floor.None)
                side = (side + 1) % Side.Count;
            return side;
        }
    }

    private static Floor WalledAlong(Floor floor, List<GridPoint> border)
    {
        var walls = new HashSet<(Cell Cell, int Side)>();
        foreach (var (from, to) in border.Zip(border.Skip(1)))
        {
            for (long done = 0; done < from.DistanceTo(to); done++)
            {
                var (near, far) = (from.Towards(to, done), from.Towards(to, done + 1));
                walls.Add(
                    (
                        new Cell(Math.Min(near.X, far.X), Math.Min(near.Y, far.Y)),
                        from.Y == to.Y ? Side.MinusY : Side.MinusX
                    )
                );
            }
        }

        int[] neighbours = [.. floor.Neighbours];
        for (int passage = 0; passage < neighbours.Length; passage++)
        {
            var (cell, side) = Math.DivRem(passage, Side.Count);
            if (walls.Contains((floor.Cells[cell], side)))
            {
                neighbours[passage] = neighbours[(Side.Count * floor.Neighbours[passage]) + Side.Opposite(side)] =
                    Floor.None;
            }
        }

        return new Floor(floor.Cells, neighbours, floor.Lanes);
    }
}
