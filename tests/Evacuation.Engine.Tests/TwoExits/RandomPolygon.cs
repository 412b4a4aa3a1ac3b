namespace Evacuation.Engine.Tests.TwoExits;

/// <summary>A seeded simple polygon with two exits, as its cells and as its outline.</summary>
internal sealed record RandomPolygon(HashSet<GridPoint> Cells, GridPoint FirstExit, GridPoint SecondExit)
{
    private static readonly (int X, int Y)[] Compass =
    [
        (1, 0),
        (1, 1),
        (0, 1),
        (-1, 1),
        (-1, 0),
        (-1, -1),
        (0, -1),
        (1, -1),
    ];

    /// <summary>Grows rectangles and lines cell by cell, skipping any that would close a hole or pinch.</summary>
    public static RandomPolygon Grow(int seed, int mostCells)
    {
        var random = new Random(seed);
        int wanted = random.Next(Math.Max(2, mostCells / 3), mostCells + 1);
        int widest = random.Next(1, 3 + (mostCells / 60));
        int longest = random.Next(2, 7 + (mostCells / 30));
        List<GridPoint> grown = [new(random.Next(-5, 5), random.Next(-5, 5))];
        var cells = grown.ToHashSet();
        while (cells.Count < wanted)
        {
            var from = grown[random.Next(grown.Count)];
            int heading = 2 * random.Next(4);
            int length = random.Next(1, longest + 1);
            int width = random.Next(1, widest + 2);
            var along = Compass[heading];
            var across = Compass[(heading + 2) % Compass.Length];
            for (int i = 0; i < length * width && cells.Count < wanted; i++)
            {
                var (ahead, aside) = Math.DivRem(i, width);
                int x = from.X + (ahead * along.X) + (aside * across.X);
                int y = from.Y + (ahead * along.Y) + (aside * across.Y);
                var cell = new GridPoint(x, y);
                if (KeepsSimple(cells, cell) && cells.Add(cell))
                    grown.Add(cell);
            }
        }

        GridPoint[] boundary = [.. grown.Where(cell => Neighbours(cell).Any(other => !cells.Contains(other)))];
        random.Shuffle(boundary);
        bool exitsAreClose = random.Next(4) == 0;
        var second = exitsAreClose ? boundary.Skip(1).MinBy(boundary[0].DistanceTo) : boundary[1];
        return new RandomPolygon(cells, boundary[0], second);
    }

    public static IEnumerable<GridPoint> Neighbours(GridPoint cell) =>
        Compass.Where(step => step.X * step.Y == 0).Select(step => new GridPoint(cell.X + step.X, cell.Y + step.Y));

    /// <summary>Every grid point on the boundary, anticlockwise.</summary>
    public List<GridPoint> Outline()
    {
        var next = new Dictionary<GridPoint, GridPoint>();
        foreach (var (x, y) in Cells)
        {
            GridPoint[] corners = [new(x + 1, y), new(x + 1, y + 1), new(x, y + 1), new(x, y)];
            foreach (var (side, other) in Neighbours(new GridPoint(x, y)).Index())
            {
                if (!Cells.Contains(other))
                    next.Add(corners[side], corners[(side + 1) % 4]);
            }
        }

        List<GridPoint> outline = [next.Keys.First()];
        while (next[outline[^1]] != outline[0])
            outline.Add(next[outline[^1]]);
        return outline;
    }

    public Floor ToFloor()
    {
        GridPoint[] cells = [.. Cells];
        var index = cells.Index().ToDictionary(entry => entry.Item, entry => entry.Index);
        int[] neighbours =
        [
            .. cells.SelectMany(Neighbours).Select(other => index.GetValueOrDefault(other, Floor.None)),
        ];
        return new Floor(
            [.. cells.Select(cell => new Cell(cell.X, cell.Y))],
            neighbours,
            [new Lane(index[FirstExit], 0), new Lane(index[SecondExit], 1)]
        );
    }

    private static bool KeepsSimple(HashSet<GridPoint> cells, GridPoint cell)
    {
        bool[] around = [.. Compass.Select(step => cells.Contains(new GridPoint(cell.X + step.X, cell.Y + step.Y)))];
        int runs = Enumerable.Range(0, around.Length).Count(i => around[i] && !around[(i + 1) % around.Length]);
        bool sharesSide = around[0] || around[2] || around[4] || around[6];
        return runs == 1 && sharesSide;
    }
}
