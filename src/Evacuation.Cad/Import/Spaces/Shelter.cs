namespace Evacuation.Cad.Import;

/// <summary>The cells that lie in a room's outline, and so are indoors however wide the gaps in the facade.</summary>
internal static class Shelter
{
    /// <summary>An outline this close to a wall, in metres, follows it.</summary>
    private const double WallReach = 0.35;

    /// <summary>A room's outline follows walls for at least this share of its length. A terrace's or a plot's does not.</summary>
    private const double LeastWalled = 0.55;

    public static bool[] Of(Linework linework, CellGrid grid)
    {
        var sheltered = new bool[grid.Frame.Count];
        foreach (Stroke outline in linework.RoomOutlines.Where(stroke => FollowsWalls(stroke, grid.Barriers)))
        {
            IEnumerable<Segment> edges = outline.Pieces.Select(piece => new Segment(
                grid.Frame.Grid(piece.Line.A),
                grid.Frame.Grid(piece.Line.B)
            ));
            foreach (var (from, to) in Paths.Stripes(edges))
            {
                for (
                    int x = (int)Math.Max(0, Math.Ceiling(from.X)), y = (int)Math.Round(from.Y);
                    x <= to.X && x < grid.Frame.Columns && (uint)y < grid.Frame.Rows;
                    x++
                )
                {
                    sheltered[grid.Frame.IndexOf(new Cell(x, y))] = true;
                }
            }
        }

        return sheltered;
    }

    private static bool FollowsWalls(Stroke outline, SegmentIndex walls)
    {
        double walled = outline.Pieces.Sum(piece =>
        {
            int samples = (int)Math.Ceiling(piece.Length);
            return Enumerable
                    .Range(0, samples)
                    .Count(i => walls.AnyWithin(piece.Line.At((i + 0.5) / samples), WallReach))
                * piece.Length
                / samples;
        });
        return walled >= LeastWalled * outline.Length;
    }
}
