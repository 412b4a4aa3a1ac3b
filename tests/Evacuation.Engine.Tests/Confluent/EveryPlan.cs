using Evacuation.Engine.Tests.NonConfluent;

namespace Evacuation.Engine.Tests.Confluent;

/// <summary>The confluent optimum by its definition: every way of giving each cell an arrow. It shares no idea with the solvers.</summary>
internal static class EveryPlan
{
    private static readonly Lazy<(int Seed, Floor Floor, int Optimum)[]> Solved = new(() =>
        [
            .. Enumerable
                .Range(0, 3000)
                .Select(seed =>
                    (seed, floor: WalledFloors.Make(seed, 3 + (seed % 4), 2 + (seed / 4 % 3), 1 + (seed % 7)))
                )
                .Select(made => (made.seed, made.floor, FewestSteps(made.floor))),
        ]
    );

    /// <summary>Seeded floors of up to 24 cells, with thin walls and often several parts.</summary>
    public static (int Seed, Floor Floor, int Optimum)[] TinyFloors => Solved.Value;

    /// <summary>Those, and the larger floors of <see cref="Grids.KnownOptima"/>.</summary>
    public static IEnumerable<(Floor Floor, int Optimum)> SolvedFloors =>
        TinyFloors
            .Select(tiny => (tiny.Floor, tiny.Optimum))
            .Concat(Grids.KnownOptima().Select(known => (Grids.Parse(known.Rows), known.Optimum)));

    private static int FewestSteps(Floor floor)
    {
        // The trees so far: each cell's arrow if it has one, and the size of the tree at each cell that has none.
        int[] next = [.. floor.Cells.Select(_ => Floor.None)],
            size = [.. floor.Cells.Select(_ => 1)];
        int best = floor.CellCount + 1;
        Point(0, 1);
        return best;

        void Point(int cell, int largest)
        {
            if (cell == floor.CellCount)
            {
                best = largest;
            }
            else if (floor.Lanes.Any(lane => lane.Cell == cell))
            {
                Point(cell + 1, largest);
            }
            else
            {
                foreach (int other in floor.Around(cell))
                {
                    int root = other;
                    while (root != Floor.None && next[root] != Floor.None)
                        root = next[root];
                    if (root == Floor.None || root == cell || Math.Max(largest, size[root] + size[cell]) >= best)
                        continue;
                    (next[cell], size[root]) = (other, size[root] + size[cell]);
                    Point(cell + 1, Math.Max(largest, size[root]));
                    (next[cell], size[root]) = (Floor.None, size[root] - size[cell]);
                }
            }
        }
    }
}
