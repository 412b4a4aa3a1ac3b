namespace Evacuation.Cad.Snapping;

/// <summary>
/// Turns the grid to the building's main direction, then shifts it so that walls fall between cells and doorways get
/// their fair number of them. Both follow from the walls alone, so moving or turning a drawing does not change its
/// grid.
/// </summary>
internal static class GridFitter
{
    /// <summary>Open ground left round the plan, in metres, from which the outdoors spreads.</summary>
    private const double Margin = 3;

    /// <summary>Walls vote for a direction in bins of half a degree.</summary>
    private const int DirectionBins = 180;

    /// <summary>A shorter line, in metres, may be hatching or a fitting, and its vote counts for less.</summary>
    private const double ShortestWall = 1;

    /// <summary>Four times the angle makes directions a right angle apart the same.</summary>
    private const int Fold = 4;

    /// <summary>A folded direction nearer to zero than this, in radians, is the drawing's own.</summary>
    private const double Straight = 1e-4;

    /// <summary>The shifts tried within one cell.</summary>
    private const int Shifts = 20;

    /// <summary>
    /// The cost of a doorway that is a cell too narrow or too wide, and of a metre of wall through the cells' centres.
    /// </summary>
    private const double DoorwayWeight = 4;
    private const double WallWeight = 1.0 / 8;

    /// <summary>An exit's width decides the result, so it counts as this many doorways.</summary>
    private const int ExitWeight = 4;

    /// <summary>
    /// A line runs along an axis if it strays less than this share: of a cell for a wall, of its width for a doorway.
    /// </summary>
    private const double MostStray = 0.1;

    /// <summary>
    /// Rounding a millimetre up keeps a width of exactly two and a half cells at three lanes in any unit.
    /// </summary>
    private const double WidthSlack = 0.001;

    /// <summary>How many people can pass an opening side by side.</summary>
    public static int LanesFor(double width, double cellSize) =>
        Math.Max(1, (int)Math.Round((width + WidthSlack) / cellSize));

    public static GridFrame Fit(
        IReadOnlyList<Segment> walls,
        IReadOnlyList<Segment> doorways,
        IReadOnlyList<Segment> exits,
        double cellSize
    )
    {
        var turned = new Axis(walls.Concat(exits).Concat(doorways).First().A, Vec2.AtAngle(MainDirection(walls)));
        IEnumerable<Segment> weightedExits = Enumerable.Repeat(exits, ExitWeight).SelectMany(all => all);
        Segment[] localWalls = [.. walls.Select(turned.Local)];
        Segment[] openings = [.. doorways.Concat(weightedExits).Select(turned.Local)];
        Box box = Box.Of(localWalls.Concat(openings)).Grown(Margin);

        double x = FirstCentre(localWalls, openings, box.MinX, cellSize);
        double y = FirstCentre(
            Array.ConvertAll(localWalls, Transposed),
            Array.ConvertAll(openings, Transposed),
            box.MinY,
            cellSize
        );
        double columns = Math.Ceiling((box.MaxX - x) / cellSize) + 1;
        double rows = Math.Ceiling((box.MaxY - y) / cellSize) + 1;
        GridLimits.CheckSquares(columns * rows, box, cellSize);
        return new GridFrame(turned with { Origin = turned.World(x, y) }, cellSize, (int)columns, (int)rows);
    }

    private static Segment Transposed(Segment line) => new(new Vec2(line.A.Y, line.A.X), new Vec2(line.B.Y, line.B.X));

    /// <summary>
    /// The direction, within an eighth of a turn of the X axis, along or across which most wall runs.
    /// </summary>
    private static double MainDirection(IReadOnlyList<Segment> walls)
    {
        var votes = new Vec2[DirectionBins];
        foreach (Segment wall in walls)
        {
            double folded = Fold * (wall.B - wall.A).Angle;
            votes[Wrapped((int)Math.Round(folded / Math.Tau * DirectionBins))] +=
                Vec2.AtAngle(folded) * wall.Length * Math.Min(1, wall.Length / ShortestWall);
        }

        Vec2 peak = Enumerable
            .Range(0, DirectionBins)
            .Select(WithNeighbours)
            .MaxBy(vote => Rounded.ToMillimetre(vote.Length));
        return Math.Abs(peak.Angle) < Straight ? 0 : peak.Angle / Fold;

        static int Wrapped(int bin) => ((bin % DirectionBins) + DirectionBins) % DirectionBins;
        Vec2 WithNeighbours(int bin) => votes[Wrapped(bin - 1)] + votes[bin] + votes[Wrapped(bin + 1)];
    }

    /// <summary>The X of the first column's centres, at or before <paramref name="from"/>.</summary>
    private static double FirstCentre(Segment[] walls, Segment[] openings, double from, double cellSize)
    {
        // Each upright wall pulls towards its own place within a cell, as an angle. The sum is where most walls lie.
        Vec2 pull = default;
        foreach (Segment wall in walls.Where(wall => wall.Box.Width < MostStray * cellSize))
            pull += Vec2.AtAngle(wall.Middle.X / cellSize * Math.Tau) * wall.Length;
        double betweenWalls = ((pull.Angle / Math.Tau) + 0.5) * cellSize;

        Box[] doorways = [.. openings.Select(opening => opening.Box).Where(box => box.Height < MostStray * box.Width)];
        double bestShift = Enumerable.Range(0, Shifts).Select(shift => (double)shift / Shifts).MinBy(Cost);
        double centre = betweenWalls + (bestShift * cellSize);
        return centre - (Math.Ceiling((centre - from) / cellSize) * cellSize);

        double Cost(double shift)
        {
            double misfit = doorways.Sum(doorway => Misfit(doorway, betweenWalls + (shift * cellSize), cellSize));
            double wallsBetweenCells = pull.Length * Math.Cos(shift * Math.Tau);
            return Rounded.ToMicrometre((DoorwayWeight * misfit) - (wallsBetweenCells * WallWeight));
        }
    }

    /// <summary>By how many cells a doorway is too narrow or too wide, if there are centres at some X.</summary>
    private static double Misfit(Box doorway, double centre, double cellSize)
    {
        double last = Math.Floor((doorway.MaxX - CellGrid.LeastClearance - centre) / cellSize);
        double beforeFirst = Math.Floor((doorway.MinX + CellGrid.LeastClearance - centre) / cellSize);
        return Math.Abs(last - beforeFirst - LanesFor(doorway.Width, cellSize));
    }
}
