namespace Evacuation.Cad.Import;

/// <summary>Tells stairwells by how much of them is covered with treads.</summary>
internal sealed class StairCover
{
    private const double Going = 0.28;
    private const double LeastShare = 0.15;

    /// <summary>Anything larger, in square metres, is a hall with stairs in it.</summary>
    private const double LargestStairwell = 120;

    private readonly List<(int Cell, double Area)> treads;
    private readonly double cellArea;

    public StairCover(Linework linework, GridFrame frame)
    {
        cellArea = frame.CellArea;
        treads =
        [
            .. linework
                .With(role => role == Role.Stair)
                .Where(piece => piece.Length is > 0.6 and < 6)
                .Select(piece => (frame.IndexAt(piece.Line.Middle), piece.Length * Going)),
        ];
    }

    /// <summary>The parts that are stairwells.</summary>
    public HashSet<T> Among<T>(Func<int, T> partAt, Func<T, int> cellsOf) =>
        [
            .. from tread in treads
            group tread.Area by partAt(tread.Cell) into part
            let area = cellsOf(part.Key) * cellArea
            where area is >= 3 and <= LargestStairwell && part.Sum() >= LeastShare * area
            select part.Key,
        ];
}
