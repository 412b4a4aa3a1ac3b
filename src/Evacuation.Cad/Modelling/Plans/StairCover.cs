using Evacuation.Cad.Elements;
using Evacuation.Cad.Snapping;

namespace Evacuation.Cad.Modelling;

/// <summary>Tells stairwells by how much of them is covered with treads.</summary>
internal sealed class StairCover(IEnumerable<Tread> treads, GridFrame frame)
{
    // A tread, in metres.
    private const double UsualGoing = 0.28;
    private const double ShortestTread = 0.6;
    private const double LongestTread = 6;

    private const double LeastShare = 0.15;

    // In square metres. Anything larger is a hall with stairs in it.
    private const double SmallestStairwell = 3;
    private const double LargestStairwell = 120;

    /// <summary>The treads of a usual length, each with the square at its middle.</summary>
    public IReadOnlyList<(Tread Tread, int Square)> Treads { get; } =
    [
        .. treads
            .Where(tread => tread.Line.Length is > ShortestTread and < LongestTread)
            .Select(tread => (tread, frame.IndexAt(tread.Line.Middle))),
    ];

    /// <summary>The parts of a grid that are stairwells.</summary>
    /// <param name="partAt">The part that a square is in.</param>
    /// <param name="cellsOf">The size of a part.</param>
    public HashSet<T> Among<T>(Func<int, T> partAt, Func<T, int> cellsOf) =>
        [
            .. from placed in Treads
            group placed.Tread.Line.Length * UsualGoing by partAt(placed.Square) into covered
            let area = cellsOf(covered.Key) * frame.CellArea
            where area is >= SmallestStairwell and <= LargestStairwell && covered.Sum() >= LeastShare * area
            select covered.Key,
        ];
}
