using System.Runtime.CompilerServices;

namespace Evacuation.Cad.Snapping;

/// <summary>A grid while it is being snapped. It starts as open ground.</summary>
internal sealed class CellGridDraft : CellGrid
{
    private const byte AllSides = IsCell - 1;

    /// <summary>A line that misses a passage by no more than this, in cells, closes it.</summary>
    private const double Slack = 1e-7;

    public CellGridDraft(GridFrame frame, SegmentIndex barriers)
        : base(frame, barriers)
    {
        Array.Fill(State, (byte)(IsCell | AllSides));
        for (int x = 0; x < frame.Columns; x++)
        {
            CloseSide(x, Side.MinusY);
            CloseSide(frame.Count - 1 - x, Side.PlusY);
        }

        for (int rowStart = 0; rowStart < frame.Count; rowStart += frame.Columns)
        {
            CloseSide(rowStart, Side.MinusX);
            CloseSide(rowStart + frame.Columns - 1, Side.PlusX);
        }
    }

    public CellGrid Finish(IReadOnlyList<Segment> lostThroats)
    {
        LostThroats = lostThroats;
        return this;
    }

    public void Remove(int index)
    {
        for (int side = 0; side < Side.Count; side++)
            ClosePassage(index, side);
        State[index] = 0;
    }

    /// <summary>Makes a passage, and both its cells, whatever stood in the way.</summary>
    public void Open(int index, int side)
    {
        State[index] |= (byte)(IsCell | (1 << side));
        State[index + Steps[side]] |= (byte)(IsCell | (1 << Side.Opposite(side)));
    }

    /// <summary>Closes every passage that a line crosses or touches.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Block(Segment line)
    {
        var (a, b) = Frame.Grid(line);
        BlockAcross(a, b, Frame.Columns, Frame.Rows, Side.PlusX, Side.PlusY);
        BlockAcross(new Vec2(a.Y, a.X), new Vec2(b.Y, b.X), Frame.Rows, Frame.Columns, Side.PlusY, Side.PlusX);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void CloseSide(int index, int side) => State[index] &= (byte)~(1 << side);

    private void ClosePassage(int index, int side)
    {
        int other = Through(index, side);
        if (other == Floor.None)
            return;
        CloseSide(index, side);
        CloseSide(other, Side.Opposite(side));
    }

    /// <summary>
    /// Closes the passages that run along X, in coordinates where the lines of centres lie at whole Y.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void BlockAcross(Vec2 a, Vec2 b, int columns, int rows, int along, int up)
    {
        var (low, high) = a.Y > b.Y ? (b, a) : (a, b);
        double rise = high.Y - low.Y;
        for (int y = (int)Math.Max(0, Math.Ceiling(low.Y - Slack)); y <= high.Y + Slack && y < rows; y++)
        {
            double crossing = rise < Slack ? low.X : double.Lerp(low.X, high.X, Math.Clamp((y - low.Y) / rise, 0, 1));
            for (int x = (int)Math.Max(0, Math.Floor(crossing - Slack)); x <= crossing + Slack && x < columns; x++)
                ClosePassage((x * Steps[along]) + (y * Steps[up]), along);
        }
    }
}
