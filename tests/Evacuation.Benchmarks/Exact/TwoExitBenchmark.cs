using System.Globalization;
using Evacuation.Engine;

namespace Evacuation.Benchmarks.Exact;

/// <summary>
/// Times the whole two-exit algorithm, checks included, against area, against vertices and against the naive search.
/// </summary>
internal static class TwoExitBenchmark
{
    private const int Rounds = 7;

    public static void Run(string[] _)
    {
        Console.WriteLine("| Shape | Vertices | Cells | Method | ms | Ratio to the first row of its shape |");
        Console.WriteLine("|---|--:|--:|---|--:|--:|");
        Compare(
            "Skyline",
            [
                (Skyline(40_000, 100_000_000), TwoExitMethod.TwoPointer),
                (Skyline(40_000, 10), TwoExitMethod.TwoPointer),
                (Skyline(400_000, 100_000_000), TwoExitMethod.TwoPointer),
            ]
        );
        Compare(
            "Fishbone",
            [
                (Fishbone(40_000, 100_000_000), TwoExitMethod.TwoPointer),
                (Fishbone(40_000, 10_000), TwoExitMethod.TwoPointer),
                (Fishbone(400_000, 100_000_000), TwoExitMethod.TwoPointer),
                (Fishbone(40_000, 100_000_000), TwoExitMethod.Naive),
            ]
        );
    }

    private static void Compare(string name, (Shape Shape, TwoExitMethod Method)[] cases)
    {
        var runs = Array.ConvertAll(cases, row => new Action(() => row.Shape.Polygon().Split(row.Method)));
        double[] seconds = CpuTime.Medians(Rounds, runs);
        foreach (var ((shape, method), time) in cases.Zip(seconds))
        {
            double cells = shape.Polygon().Area;
            string row = string.Create(
                CultureInfo.InvariantCulture,
                $"| {name} | {shape.Outline.Length:N0} | {cells:0.0e0} | {method} "
                    + $"| {time * 1000:0.0} | {time / seconds[0]:0.00} |"
            );
            Console.WriteLine(row);
        }
    }

    // Towers above and below an axis, with no bottleneck: the whole interior has to be divided.
    private static Shape Skyline(int vertices, int tallest)
    {
        var random = new Random(1);
        int towers = vertices / 4;
        int width = 2 * Math.Min(tallest, 500_000_000 / towers);
        var bottom = Profile(towers, width, tower => -Height(tower));
        var top = Profile(towers, width, Height);
        return new Shape([.. bottom, .. top.Reverse()], new GridPoint(0, 0), new GridPoint((towers * width) - 1, 0));

        // Neighbours differ, so that every vertex is a corner.
        int Height(int tower) => (4 * random.Next(1, tallest)) + (2 * (tower % 2));
    }

    // A corridor two cells wide with dead ends on both sides: every one of them ends a boundary interval.
    private static Shape Fishbone(int vertices, int longest)
    {
        var random = new Random(1);
        int columns = (vertices / 4) + 1;
        var bottom = Profile(columns, 1, column => -Bone(column));
        var top = Profile(columns, 1, column => 2 + Bone(column));
        return new Shape([.. bottom, .. top.Reverse()], new GridPoint(0, 1), new GridPoint(columns - 1, 0));

        int Bone(int column) => column % 2 == 1 ? random.Next(1, longest) : 0;
    }

    private static IEnumerable<GridPoint> Profile(int columns, int width, Func<int, int> height)
    {
        for (int column = 0; column < columns; column++)
        {
            int y = height(column);
            yield return new GridPoint(column * width, y);
            yield return new GridPoint((column + 1) * width, y);
        }
    }

    private sealed record Shape(GridPoint[] Outline, GridPoint FirstExit, GridPoint SecondExit)
    {
        public TwoExitPolygon Polygon() => new(Outline, FirstExit, SecondExit);
    }
}
