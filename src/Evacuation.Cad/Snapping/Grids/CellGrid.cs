using System.Runtime.CompilerServices;

namespace Evacuation.Cad.Snapping;

/// <summary>
/// Barriers snapped to a grid: which squares are cells, and which neighbours have a passage between them. A barrier
/// closes the passages that cross it and takes only the cells whose centres it all but touches, so a thin wall neither
/// vanishes nor eats floor. <see cref="GridSnapper"/> makes one.
/// </summary>
internal abstract class CellGrid(GridFrame frame, SegmentIndex barriers)
{
    /// <summary>
    /// The least distance in metres from a cell's centre to a barrier. It is enough that a 0.5 m cell which reaches the
    /// middle of a 0.6 m doorway never has its centre behind the jamb.
    /// </summary>
    public const double LeastClearance = 0.06;

    /// <summary>
    /// How far from a doorway's line, in metres, its own symbol may block the view: a line's, and a panel's.
    /// </summary>
    public const double LineDepth = 0.01;
    public const double PanelDepth = 0.35;

    /// <summary>In <see cref="State"/>, above the bit for each side that has a passage.</summary>
    protected const byte IsCell = 1 << Side.Count;

    // The cells in front of a line are this near to it, in metres or in cells, whichever is more.
    private const double FacingReach = 1.2;
    private const double FacingCells = 1.5;

    /// <summary>They look at a point this far in from its ends, in metres, clear of the jambs.</summary>
    private const double JambInset = 0.15;

    public GridFrame Frame => frame;
    public SegmentIndex Barriers => barriers;

    /// <summary>Doorways that are wide enough for a person, but through which this grid has no passage.</summary>
    public IReadOnlyList<Segment> LostThroats { get; protected set; } = [];

    protected byte[] State { get; } = new byte[frame.Count];

    /// <summary><see cref="GridFrame.Step"/> for each side.</summary>
    protected int[] Steps { get; } = [.. Enumerable.Range(0, Side.Count).Select(frame.Step)];

    public bool Has(int index) => State[index] >= IsCell;

    /// <summary>The cell through a side, or <see cref="Floor.None"/> if there is no passage.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Through(int index, int side) => (State[index] & (1 << side)) != 0 ? index + Steps[side] : Floor.None;

    /// <summary>The cells on one side of a doorway or an exit that can see it, nearest first.</summary>
    public List<int> Facing(Segment line, Hand hand, double depth = LineDepth)
    {
        var axis = new Axis(line);
        double inset = Math.Min(JambInset, line.Length / 2);
        double halfCell = frame.CellSize / 2;
        return
        [
            .. from near in frame.Near(line, depth + Math.Max(FacingReach, FacingCells * frame.CellSize))
            let local = axis.Local(frame.Centre(near.Index))
            where Has(near.Index) && IsInFront(local) && Sees(near.Index, local)
            orderby Rounded.ToMicrometre(near.Distance), Rounded.ToMicrometre(Math.Abs(local.X - (line.Length / 2)))
            select near.Index,
        ];

        bool IsInFront(Vec2 local) =>
            local.Y * hand.Sign() > depth && local.X > -halfCell && local.X < line.Length + halfCell;

        bool Sees(int index, Vec2 local)
        {
            Vec2 target = axis.World(Math.Clamp(local.X, inset, line.Length - inset), hand.Sign() * depth);
            return !barriers.Blocks(new Segment(frame.Centre(index), target));
        }
    }

    public IEnumerable<int> FacingEitherSide(Segment line, double depth = LineDepth) =>
        Hands.Both.SelectMany(hand => Facing(line, hand, depth));

    /// <summary>The cells within so many metres of one, counted along passages, nearest first.</summary>
    public List<int> Within(int index, double metres) =>
        Spread([index], (_, passages) => passages * frame.CellSize <= metres);

    /// <summary>Breadth-first from some cells through passages.</summary>
    /// <param name="from">Where to start.</param>
    /// <param name="mayEnter">Gets a cell, and the passages that it takes to reach it.</param>
    public List<int> Spread(IEnumerable<int> from, Func<int, int, bool> mayEnter)
    {
        List<int> reached = [.. from];
        HashSet<int> seen = [.. reached];
        int passages = 1;
        int ringEnd = reached.Count;
        for (int head = 0; head < reached.Count; head++)
        {
            if (head == ringEnd)
            {
                passages++;
                ringEnd = reached.Count;
            }

            for (int side = 0; side < Side.Count; side++)
            {
                int next = Through(reached[head], side);
                if (next == Floor.None || seen.Contains(next) || !mayEnter(next, passages))
                    continue;
                seen.Add(next);
                reached.Add(next);
            }
        }

        return reached;
    }
}
