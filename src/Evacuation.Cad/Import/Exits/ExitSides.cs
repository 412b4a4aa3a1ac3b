namespace Evacuation.Cad.Import;

/// <summary>
/// Decides for each exit which side is floor and which is the place of safety. The outdoors and a stairwell are safe.
/// Failing those, the floor is the side that other exits serve, or else the larger.
/// </summary>
internal sealed class ExitSides(CellGrid grid, SpaceMap spaces, StairCover stairs, FindingLog log)
{
    /// <summary>The exits that have a floor side, with <see cref="Exit.Outwards"/> set.</summary>
    public List<Exit> Placed { get; } = [];

    public List<Exit> Stranded { get; } = [];

    /// <summary>A cell on the far side of each exit that leads to somewhere indoors.</summary>
    public List<(Exit Exit, int Cell)> Beyond { get; } = [];

    /// <summary>Stairwells and porches beyond an exit that the floor also reaches by another way.</summary>
    public HashSet<Space> SafeSpaces { get; } = [];

    /// <summary>The cells from which people leave by an exit that has been placed.</summary>
    public static List<int> FloorCells(CellGrid grid, Exit exit)
    {
        if (exit.Area is not { } area)
            return grid.Facing(exit.Line, exit.Line.Direction.Cross(exit.Outwards) < 0 ? 1 : -1);
        double depth = area[1].DistanceTo(area[2]) / 2;
        List<int> near =
        [
            .. grid
                .Frame.Near(exit.Line, depth + grid.Frame.CellSize, [])
                .OrderBy(cell => cell.Distance)
                .Select(cell => cell.Index)
                .Where(grid.Has),
        ];
        List<int> inside = near.FindAll(cell => Rings.Contains(area, grid.Frame.Centre(cell)));
        HashSet<int> allowed = [.. inside.Count > 0 ? inside : near];
        return grid.Spread(near.Where(allowed.Contains).Take(1), (cell, _) => allowed.Contains(cell));
    }

    /// <param name="exits">The exits of one plan.</param>
    /// <param name="partAt">For each cell, the part of the building that it can walk to with the exits shut.</param>
    /// <param name="cellsOf">The size of such a part.</param>
    public void Decide(IReadOnlyList<Exit> exits, Func<int, int> partAt, Func<int, int> cellsOf)
    {
        HashSet<int> stairwells = stairs.Among(partAt, cellsOf);
        HashSet<Space?> stairSpaces = stairs.Among(spaces.At, space => space?.Cells ?? 0);
        var served = new HashSet<int>();
        var safe = new HashSet<int>();
        var placed = new Exit?[exits.Count];
        var sides = exits
            .Select((exit, i) => (Index: i, Exit: exit, Left: Front(exit, 1), Right: Front(exit, -1)))
            .ToList();

        // Clear cases go first, since they tell which parts are floor.
        foreach (
            var (index, exit, left, right) in sides.OrderBy(side =>
                Math.Min(Size(side.Left), Size(side.Right)) / (1.0 + Math.Max(Size(side.Left), Size(side.Right)))
            )
        )
        {
            if (exit.Area is not null || (left is null && right is null))
            {
                placed[index] = exit.Area is not null && FloorCells(grid, exit).Count > 0 ? exit : null;
                continue;
            }

            bool joined = left is { } a && right is { } b && partAt(a) == partAt(b);
            bool leftIsFloor =
                right is null
                || (
                    left is not null
                    && (
                        joined
                            ? SpaceRank(left.Value).CompareTo(SpaceRank(right.Value))
                            : PartRank(left.Value).CompareTo(PartRank(right.Value))
                    ) >= 0
                );
            var (inside, outside) = leftIsFloor ? (left!.Value, right) : (right!.Value, left);
            placed[index] = exit with { Outwards = exit.Line.Direction.Left * (leftIsFloor ? -1 : 1) };
            served.Add(partAt(inside));
            if (outside is not { } far)
                continue;
            if (joined && spaces.At(far) is { } space && space != spaces.At(inside) && IsWayOut(space))
            {
                SafeSpaces.Add(space);
            }
            else if (joined)
            {
                log.Warn(
                    FindingCodes.ExitInsideFloor,
                    $"Exit '{exit.Id}' has floor on both sides, and people can walk round it. If what lies beyond it is a stair or outdoors, close its other openings with --barrier.",
                    exit.Line.Middle
                );
            }
            else
            {
                safe.Add(partAt(far));
            }

            Beyond.Add((exit, far));
        }

        Placed.AddRange(placed.OfType<Exit>());
        Stranded.AddRange(exits.Where((_, i) => placed[i] is null));

        int? Front(Exit exit, int way) =>
            grid.Facing(exit.Line, way).Cast<int?>().MaxBy(cell => cellsOf(partAt(cell!.Value)));

        int Size(int? cell) => cell is { } at ? cellsOf(partAt(at)) : 0;

        // A sliver between two lines is never the floor, even beside a stairwell.
        (bool, bool, bool, bool, int) PartRank(int cell) =>
            partAt(cell) is var part
                ? (
                    cellsOf(part) * grid.Frame.CellArea >= 4,
                    served.Contains(part),
                    !stairwells.Contains(part),
                    !safe.Contains(part),
                    cellsOf(part)
                )
                : default;

        (bool, int) SpaceRank(int cell) => spaces.At(cell) is { } space ? (!IsWayOut(space), space.Cells) : default;

        bool IsWayOut(Space space) =>
            stairSpaces.Contains(space)
            || space.Mouths.Exists(mouth => mouth.Beyond(space).IsOutdoors && mouth.Width > 1.4 * space.Radius);
    }
}
