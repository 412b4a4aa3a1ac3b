namespace Evacuation.Cad.Import;

/// <summary>
/// Turns the grid to the building's main direction, then shifts it so that walls fall between cells and doorways get
/// their fair number of them. Both follow from the walls alone, so moving or turning a drawing does not change its grid.
/// </summary>
internal static class GridFitter
{
    /// <summary>Bounding rectangle included, which is mostly outdoors on a sprawling plan.</summary>
    public const int MostGridCells = 40_000_000;

    /// <summary>Open ground left round the plan, in metres, from which the outdoors spreads.</summary>
    private const double Margin = 3;

    private const int Shifts = 20;

    /// <summary>One doorway a cell too narrow or too wide is as bad as this many metres of wall through the cells' centres.</summary>
    private const double DoorwayWeight = 4;

    public static GridFrame Fit(
        IReadOnlyList<Segment> walls,
        IReadOnlyList<Segment> doorways,
        IReadOnlyList<Segment> exits,
        double cellSize
    )
    {
        var turned = new Axis(walls.Concat(exits).First().A, Vec2.AtAngle(MainDirection(walls)));
        Segment[] local = [.. walls.Select(turned.Local)];

        // An exit's width decides the result, so it counts most.
        Segment[] openings =
        [
            .. doorways.Concat(Enumerable.Repeat(exits, 4).SelectMany(all => all)).Select(turned.Local),
        ];
        Box box = Box.Of(local.Concat(openings)).Grown(Margin);
        double x = FirstCentre(local, openings, box.MinX, cellSize);
        double y = FirstCentre([.. local.Select(Swapped)], [.. openings.Select(Swapped)], box.MinY, cellSize);
        double columns = Math.Ceiling((box.MaxX - x) / cellSize) + 1,
            rows = Math.Ceiling((box.MaxY - y) / cellSize) + 1;
        if (columns * rows > MostGridCells)
        {
            throw new BadInputException(
                Invariant(
                    $"The plan measures {box.Width:0} by {box.Height:0} m, which is more than the limit of {MostGridCells / 1_000_000} million grid squares at {cellSize} m. "
                ) + "Check --units, choose a part with --region, or use a larger --cell."
            );
        }

        return new GridFrame(turned with { Origin = turned.World(x, y) }, cellSize, (int)columns, (int)rows);
    }

    private static Segment Swapped(Segment line) => new(new Vec2(line.A.Y, line.A.X), new Vec2(line.B.Y, line.B.X));

    /// <summary>The direction, within an eighth of a turn of the X axis, along or across which most wall runs.</summary>
    private static double MainDirection(IReadOnlyList<Segment> walls)
    {
        const int Bins = 180;
        var votes = new Vec2[Bins];
        foreach (Segment wall in walls)
        {
            // Four times the angle makes directions a right angle apart the same.
            double folded = 4 * (wall.B - wall.A).Angle;
            votes[(int)((Math.Round(folded / Math.Tau * Bins) % Bins) + Bins) % Bins] +=
                Vec2.AtAngle(folded) * wall.Length;
        }

        Vec2 peak = Enumerable
            .Range(0, Bins)
            .Select(bin => votes[(bin + Bins - 1) % Bins] + votes[bin] + votes[(bin + 1) % Bins])
            .MaxBy(vote => Math.Round(vote.Length, 3));
        return Math.Abs(peak.Angle) < 1e-4 ? 0 : peak.Angle / 4;
    }

    /// <summary>The X of the first column's centres, at or before <paramref name="from"/>.</summary>
    private static double FirstCentre(Segment[] walls, Segment[] openings, double from, double cellSize)
    {
        Vec2 pull = default;
        foreach (Segment wall in walls.Where(wall => Math.Abs(wall.A.X - wall.B.X) < 0.1 * cellSize))
            pull += Vec2.AtAngle(wall.Middle.X / cellSize * Math.Tau) * wall.Length;
        double between = ((pull.Angle / Math.Tau) + 0.5) * cellSize;
        Box[] spans = [.. openings.Select(opening => opening.Box).Where(span => span.Height < 0.1 * span.Width)];
        double best = Enumerable
            .Range(0, Shifts)
            .Select(shift => (double)shift / Shifts)
            .MinBy(shift =>
                Math.Round(
                    (DoorwayWeight * spans.Sum(span => Misfit(span, between + (shift * cellSize))))
                        - (pull.Length * Math.Cos(shift * Math.Tau) / 8),
                    6
                )
            );
        double centre = between + (best * cellSize);
        return centre - (Math.Ceiling((centre - from) / cellSize) * cellSize);

        double Misfit(Box span, double offset)
        {
            double inside =
                Math.Floor((span.MaxX - CellGrid.LeastClearance - offset) / cellSize)
                - Math.Floor((span.MinX + CellGrid.LeastClearance - offset) / cellSize);
            return Math.Abs(inside - Exit.LanesFor(span.Width, cellSize));
        }
    }
}
