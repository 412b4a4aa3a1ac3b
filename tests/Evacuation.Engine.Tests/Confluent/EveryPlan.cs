using Evacuation.Engine.Tests.NonConfluent;

namespace Evacuation.Engine.Tests.Confluent;

/// <summary>
/// The confluent optimum by its definition: every way of giving each cell an arrow. It shares no idea with the solvers.
/// </summary>
internal static class EveryPlan
{
    private const int TinyFloorCount = 3000;

    private static readonly Lazy<TinyFloor[]> Solved = new(() =>
        [.. Enumerable.Range(0, TinyFloorCount).Select(Solve)]
    );

    /// <summary>Seeded floors of up to 24 cells, with thin walls and often several parts.</summary>
    public static TinyFloor[] TinyFloors => Solved.Value;

    /// <summary>Those, and the larger floors of <see cref="Grids.KnownOptima"/>.</summary>
    public static IEnumerable<(Floor Floor, int Optimum)> SolvedFloors()
    {
        foreach (var tiny in TinyFloors)
            yield return (tiny.Floor, tiny.Optimum);
        foreach (var (rows, optimum) in Grids.KnownOptima())
            yield return (Grids.Parse(rows), optimum);
    }

    public static bool EmptiesIn(Floor floor, int steps) => FewestSteps(floor, atMost: steps) <= steps;

    private static TinyFloor Solve(int seed)
    {
        int width = 3 + (seed % 4);
        int height = 2 + (seed / 4 % 3);
        int lanes = 1 + (seed % 7);
        var floor = WalledFloors.Make(seed, width, height, lanes);
        return new TinyFloor(seed, floor, FewestSteps(floor, atMost: floor.CellCount));
    }

    private static int FewestSteps(Floor floor, int atMost)
    {
        // The trees so far: each cell's arrow if it has one, and the size of the tree at each cell that has none.
        int[] next = [.. floor.Cells.Select(_ => Floor.None)];
        int[] size = [.. floor.Cells.Select(_ => 1)];
        int best = atMost + 1;
        TryArrows(cell: 0, largest: 1);
        return best;

        void TryArrows(int cell, int largest)
        {
            if (cell == floor.CellCount)
            {
                best = largest;
                return;
            }

            if (floor.Lanes.Any(lane => lane.Cell == cell))
            {
                TryArrows(cell + 1, largest);
                return;
            }

            foreach (int other in floor.Around(cell))
            {
                if (other == Floor.None)
                    continue;
                int root = other;
                while (next[root] != Floor.None)
                    root = next[root];
                int largestAfter = Math.Max(largest, size[root] + size[cell]);
                if (root == cell || largestAfter >= best)
                    continue;
                next[cell] = other;
                size[root] += size[cell];
                TryArrows(cell + 1, largestAfter);
                next[cell] = Floor.None;
                size[root] -= size[cell];
            }
        }
    }

    internal sealed record TinyFloor(int Seed, Floor Floor, int Optimum);
}
