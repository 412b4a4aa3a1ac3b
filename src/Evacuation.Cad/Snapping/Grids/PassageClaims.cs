namespace Evacuation.Cad.Snapping;

/// <summary>The way from a square of a grid through one of its sides.</summary>
internal readonly record struct GridPassage(int Index, int Side);

/// <summary>Shares out a grid's passages among doorways and cross-sections, so that none is counted in two.</summary>
internal sealed class PassageClaims(CellGrid grid)
{
    /// <summary>In metres. A centre this near a line is on its right, whatever the rounding.</summary>
    private const double OnLine = 1e-6;

    /// <summary>In metres. A passage that comes this near a line crosses it.</summary>
    private const double CrossingSlack = 1e-5;

    /// <summary>For each square, a bit for each side whose passage is claimed.</summary>
    private readonly byte[] claimed = new byte[grid.Frame.Count];

    public bool IsClaimed(int index, int side) => (claimed[index] & (1 << side)) != 0;

    /// <summary>The unclaimed passages that cross a line from its left to its right, in order along it.</summary>
    /// <param name="line">From wall to wall.</param>
    /// <param name="overhang">How far past its ends it still counts, in metres.</param>
    public List<GridPassage> Across(Segment line, double overhang)
    {
        GridFrame frame = grid.Frame;
        var axis = new Axis(line);
        var reach = new Interval(-overhang, line.Length + overhang);
        return
        [
            .. from near in frame.Near(axis.Between(reach.From, reach.To), frame.CellSize + OnLine)
            where IsLeft(near.Index)
            from side in Enumerable.Range(0, Side.Count)
            let next = grid.Through(near.Index, side)
            where next != Floor.None && !IsLeft(next) && !IsClaimed(near.Index, side)
            let walk = new Segment(frame.Centre(near.Index), frame.Centre(next))
            where Crosses(walk)
            orderby axis.Local(walk.Middle).X
            select new GridPassage(near.Index, side),
        ];

        bool IsLeft(int index) => axis.Local(frame.Centre(index)).Y > OnLine;

        bool Crosses(Segment walk) =>
            Interval.OnAxis(axis, walk, CrossingSlack) is { From: var along }
            && along >= reach.From
            && along <= reach.To;
    }

    /// <summary>Gives up the claims on them.</summary>
    public void Release(IEnumerable<GridPassage> passages)
    {
        foreach (var (index, side) in passages)
        {
            claimed[index] &= (byte)~(1 << side);
            claimed[grid.Through(index, side)] &= (byte)~(1 << Side.Opposite(side));
        }
    }

    /// <summary>Claims them both ways.</summary>
    public void Claim(IEnumerable<GridPassage> passages)
    {
        foreach (var (index, side) in passages)
        {
            claimed[index] |= (byte)(1 << side);
            claimed[grid.Through(index, side)] |= (byte)(1 << Side.Opposite(side));
        }
    }
}
