using System.Runtime.CompilerServices;

namespace Evacuation.Cad.Import;

/// <summary>
/// Barriers snapped to a grid. A barrier blocks the passages that cross it and takes only the cells whose centres it
/// all but touches, so a thin wall neither vanishes nor eats floor.
/// </summary>
internal sealed class CellGrid
{
    /// <summary>
    /// The least distance in metres from a cell's centre to a barrier. It is enough that a 0.5 m cell which reaches the
    /// middle of a 0.6 m doorway never has its centre behind the jamb.
    /// </summary>
    public const double LeastClearance = 0.06;

    private const byte AllSides = 0b1111;
    private const byte Standable = 0b10000;

    private readonly byte[] state;
    private readonly int[] steps;

    public CellGrid(GridFrame frame, IEnumerable<Segment> barriers)
    {
        Frame = frame;
        Barriers = new SegmentIndex(barriers);
        steps = [.. Enumerable.Range(0, Side.Count).Select(frame.Step)];
        state = new byte[frame.Count];
        Array.Fill(state, (byte)(AllSides | Standable));
        for (int x = 0; x < frame.Columns; x++)
        {
            (state[x], state[^(x + 1)]) = (
                (byte)(state[x] & ~(1 << Side.MinusY)),
                (byte)(state[^(x + 1)] & ~(1 << Side.PlusY))
            );
        }

        for (int first = 0; first < frame.Count; first += frame.Columns)
        {
            (state[first], state[first + frame.Columns - 1]) = (
                (byte)(state[first] & ~(1 << Side.MinusX)),
                (byte)(state[first + frame.Columns - 1] & ~(1 << Side.PlusX))
            );
        }

        var near = new List<(int Index, double Distance)>();
        foreach (Segment barrier in Barriers.Segments)
        {
            Block(barrier);
            foreach (var (index, _) in frame.Near(barrier, Math.Min(LeastClearance, frame.CellSize / 4), near))
                Remove(index);
        }

        LostThroats = ThroatKeeper.KeepOpen(this, NarrowGaps.Close(this));
    }

    public GridFrame Frame { get; }

    public SegmentIndex Barriers { get; }

    /// <summary>Doorways that are wide enough for a person, but through which this grid has no passage.</summary>
    public IReadOnlyList<Segment> LostThroats { get; }

    public bool Has(int index) => state[index] >= Standable;

    /// <summary>The cell through a side, or <see cref="Floor.None"/> if there is no passage.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Through(int index, int side) => (state[index] & (1 << side)) != 0 ? index + steps[side] : Floor.None;

    public void Remove(int index)
    {
        for (int side = 0; side < Side.Count; side++)
            Close(index, side);
        state[index] = 0;
    }

    /// <summary>Makes a passage, and both its cells, whatever stood in the way.</summary>
    public void Open(int index, int side)
    {
        state[index] |= (byte)(Standable | (1 << side));
        state[index + steps[side]] |= (byte)(Standable | (1 << Side.Opposite(side)));
    }

    /// <summary>Closes every passage that a line crosses or touches.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Block(Segment line)
    {
        Vec2 a = Frame.Grid(line.A),
            b = Frame.Grid(line.B);
        BlockAcross(a, b, Frame.Columns, Frame.Rows, Side.PlusX, Side.PlusY);
        BlockAcross(new Vec2(a.Y, a.X), new Vec2(b.Y, b.X), Frame.Rows, Frame.Columns, Side.PlusY, Side.PlusX);
    }

    /// <summary>The cells in front of a line that can see it, nearest first.</summary>
    /// <param name="line">A doorway or an exit.</param>
    /// <param name="way">1 for its left, -1 for its right.</param>
    /// <param name="slab">How far from the line its own symbol may block the view.</param>
    public List<int> Facing(Segment line, int way, double slab = 0.01)
    {
        var axis = new Axis(line);
        double inset = Math.Min(0.15, line.Length / 2);
        return
        [
            .. from near in Frame.Near(line, slab + Math.Max(1.2, 1.5 * Frame.CellSize), [])
            let local = axis.Local(Frame.Centre(near.Index))
            where
                Has(near.Index)
                && local.Y * way > slab
                && local.X > -Frame.CellSize / 2
                && local.X < line.Length + (Frame.CellSize / 2)
            where
                !Barriers.Blocks(
                    new Segment(
                        Frame.Centre(near.Index),
                        axis.World(Math.Clamp(local.X, inset, line.Length - inset), way * slab)
                    )
                )
            orderby Math.Round(near.Distance, 6), Math.Round(Math.Abs(local.X - (line.Length / 2)), 6)
            select near.Index,
        ];
    }

    /// <summary>Breadth-first from some cells through passages, entering only the cells that <paramref name="enter"/> accepts at their depth.</summary>
    public List<int> Spread(IEnumerable<int> from, Func<int, int, bool> enter)
    {
        List<int> reached = [.. from];
        HashSet<int> seen = [.. reached];
        for (int head = 0, depth = 1, ringEnd = reached.Count; head < reached.Count; head++)
        {
            if (head == ringEnd)
                (depth, ringEnd) = (depth + 1, reached.Count);
            for (int side = 0; side < Side.Count; side++)
            {
                if (
                    Through(reached[head], side) is >= 0 and var next
                    && !seen.Contains(next)
                    && enter(next, depth)
                    && seen.Add(next)
                )
                {
                    reached.Add(next);
                }
            }
        }

        return reached;
    }

    private void Close(int index, int side)
    {
        if (Through(index, side) is >= 0 and var other)
        {
            (state[index], state[other]) = (
                (byte)(state[index] & ~(1 << side)),
                (byte)(state[other] & ~(1 << Side.Opposite(side)))
            );
        }
    }

    /// <summary>Closes the passages that run along X, in coordinates where the lines of centres lie at whole Y.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void BlockAcross(Vec2 a, Vec2 b, int columns, int rows, int along, int up)
    {
        const double Slack = 1e-7;
        if (a.Y > b.Y)
            (a, b) = (b, a);
        for (int y = (int)Math.Max(0, Math.Ceiling(a.Y - Slack)); y <= b.Y + Slack && y < rows; y++)
        {
            double crossing =
                b.Y - a.Y < Slack ? a.X : double.Lerp(a.X, b.X, Math.Clamp((y - a.Y) / (b.Y - a.Y), 0, 1));
            for (int x = (int)Math.Max(0, Math.Floor(crossing - Slack)); x <= crossing + Slack && x < columns; x++)
                Close((x * steps[along]) + (y * steps[up]), along);
        }
    }
}
