using Evacuation.Cad.Elements;
using Evacuation.Cad.Snapping;

namespace Evacuation.Cad.Modelling;

/// <summary>Tells stairwells by how much of them is covered with treads.</summary>
internal sealed class StairCover
{
    // A tread, in metres.
    private const double UsualGoing = 0.28;
    private const double ShortestTread = 0.6;
    private const double LongestTread = 6;

    private const double LeastShare = 0.15;

    // In square metres. Anything larger is a hall with stairs in it.
    private const double SmallestStairwell = 3;
    private const double LargestStairwell = 120;

    /// <summary>A stairwell has this share of its floor within a landing's depth, in metres, of a tread.</summary>
    private const double LeastNearShare = 0.85;
    private const double DeepestLanding = 3.6;

    private readonly GridFrame frame;
    private readonly HashSet<int> nearTreads = [];

    public StairCover(IEnumerable<Tread> treads, GridFrame frame)
    {
        this.frame = frame;
        Treads =
        [
            .. treads
                .Where(tread => tread.Line.Length is > ShortestTread and < LongestTread)
                .Select(tread => (tread, frame.IndexAt(tread.Line.Middle))),
        ];
        var near = new List<NearSquare>();
        foreach (var (tread, _) in Treads.DistinctBy(placed => placed.Square))
            nearTreads.UnionWith(frame.Near(tread.Line, DeepestLanding, near).Select(square => square.Index));
    }

    /// <summary>The treads of a usual length, each with the square at its middle.</summary>
    public IReadOnlyList<(Tread Tread, int Square)> Treads { get; }

    /// <summary>The parts of a grid that are stairwells. A corridor that a stair opens on is none.</summary>
    /// <param name="partAt">The part that a square is in.</param>
    /// <param name="cellsOf">The size of a part.</param>
    public HashSet<T> Among<T>(Func<int, T> partAt, Func<T, int> cellsOf)
    {
        ILookup<T, int> near = nearTreads.ToLookup(partAt);
        return
        [
            .. from placed in Treads
            group placed.Tread.Line.Length * UsualGoing by partAt(placed.Square) into covered
            let cells = cellsOf(covered.Key)
            let area = cells * frame.CellArea
            where area is >= SmallestStairwell and <= LargestStairwell && covered.Sum() >= LeastShare * area
            where near[covered.Key].Count() >= LeastNearShare * cells
            select covered.Key,
        ];
    }
}
