using System.Runtime.CompilerServices;

namespace Evacuation.Cad.Snapping;

/// <summary>
/// Divides a grid into basins at its constrictions. Cells are taken from the most open to the most cramped, each
/// joining the basin beside it. Two basins become one where they meet, unless the meeting place is clearly narrower
/// than both. Basin 0, the open ground, starts from the grid's border, and so stops at every gap in a facade. Linear
/// time.
/// </summary>
internal sealed class Watershed
{
    public const int OpenGround = 0;
    public const int NoBasin = -1;

    /// <summary>No window or door is wider than this, in metres.</summary>
    public const double WidestFacadeGap = 12;

    /// <summary>
    /// The clearance, in metres, of the narrowest alley. The open ground does not run down anything narrower, such as a
    /// corridor with an open end.
    /// </summary>
    public const float AlleyClearance = 1.5f;

    /// <summary>A meeting place narrower than this share of the smaller basin keeps the two apart.</summary>
    private const float Constriction = 0.8f;

    /// <summary>Centres miss the true ridge by a part of a cell, which must not pass for a constriction.</summary>
    private const float RidgeSlackInCells = 0.25f;

    /// <summary>The corner beyond a circle lies at most this many radii from its centre.</summary>
    private const double CornerReach = 1.45;

    // Cells are sorted by whole centimetres of clearance, up to 50 m. The offset keeps round sizes off a step's edge.
    private const float LevelsPerMetre = 100;
    private const int Levels = 5000;
    private const float LevelOffset = 0.37f;

    private readonly CellGrid grid;
    private readonly float[] clearance;
    private readonly bool[] isIndoors;
    private readonly int[] basinOf;

    /// <summary>For a cramped cell of the open ground: the open cell from which it was reached.</summary>
    private readonly int[] openOrigin;

    // For each basin: the one that it has been merged into, and its greatest clearance.
    private readonly List<int> parent = [OpenGround];
    private readonly List<float> peak = [float.MaxValue];

    private Watershed(CellGrid grid, float[] clearance, bool[] isIndoors)
    {
        this.grid = grid;
        this.clearance = clearance;
        this.isIndoors = isIndoors;
        basinOf = new int[clearance.Length];
        openOrigin = new int[clearance.Length];
        Array.Fill(basinOf, NoBasin);
    }

    /// <summary>
    /// Each square's basin, numbered from 0 without gaps; <see cref="NoBasin"/> where the grid has no cell.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static (int[] BasinOf, int Count) Divide(CellGrid grid, float[] clearance, bool[] isIndoors)
    {
        var watershed = new Watershed(grid, clearance, isIndoors);
        foreach (int cell in watershed.MostOpenFirst())
            watershed.Take(cell);

        var numbers = new int[watershed.parent.Count];
        int count = 0;
        for (int basin = 0; basin < numbers.Length; basin++)
        {
            int root = watershed.Root(basin);
            numbers[basin] = root == basin ? count++ : numbers[root];
        }

        int[] basinOf = watershed.basinOf;
        for (int cell = 0; cell < basinOf.Length; cell++)
        {
            if (basinOf[cell] != NoBasin)
                basinOf[cell] = numbers[basinOf[cell]];
        }

        return (basinOf, count);
    }

    /// <summary>Gives the border to the open ground, and sorts the other cells by counting.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int[] MostOpenFirst()
    {
        var starts = new int[Levels + 2];
        for (int cell = 0; cell < basinOf.Length; cell++)
        {
            if (grid.Frame.IsOnBorder(cell))
            {
                basinOf[cell] = OpenGround;
                openOrigin[cell] = cell;
            }
            else if (grid.Has(cell))
            {
                starts[Level(cell) + 1]++;
            }
        }

        for (int level = 1; level < starts.Length; level++)
            starts[level] += starts[level - 1];

        var order = new int[starts[^1]];
        for (int cell = 0; cell < basinOf.Length; cell++)
        {
            if (basinOf[cell] == NoBasin && grid.Has(cell))
                order[starts[Level(cell)]++] = cell;
        }

        return order;
    }

    private int Level(int cell) => Levels - (int)Math.Min(Levels, (clearance[cell] * LevelsPerMetre) + LevelOffset);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Take(int cell)
    {
        bool isOpen = clearance[cell] >= AlleyClearance;
        int uphill = MostOpenNeighbour(cell, isOpen);
        if (uphill == Floor.None)
        {
            basinOf[cell] = parent.Count;
            openOrigin[cell] = cell;
            parent.Add(parent.Count);
            peak.Add(clearance[cell]);
            return;
        }

        basinOf[cell] = Root(basinOf[uphill]);
        openOrigin[cell] = isOpen ? cell : openOrigin[uphill];
        for (int side = 0; side < Side.Count; side++)
        {
            int next = grid.Through(cell, side);
            if (next != Floor.None && basinOf[next] != NoBasin && basinOf[next] != basinOf[cell])
                Meet(Root(basinOf[cell]), Root(basinOf[next]), cell);
        }
    }

    /// <summary>Among the neighbours whose basin the cell may join.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int MostOpenNeighbour(int cell, bool isOpen)
    {
        int best = Floor.None;
        for (int side = 0; side < Side.Count; side++)
        {
            int next = grid.Through(cell, side);
            if (next == Floor.None || basinOf[next] == NoBasin)
                continue;

            bool isMoreOpen = best == Floor.None || clearance[next] > clearance[best];
            if (isMoreOpen && (Root(basinOf[next]) != OpenGround || MayJoinOpenGround(cell, isOpen, openOrigin[next])))
                best = next;
        }

        return best;
    }

    /// <summary>
    /// A cramped cell may if it lies in the circle that fits round an open cell, or in the corner just beyond it.
    /// </summary>
    private bool MayJoinOpenGround(int cell, bool isOpen, int origin)
    {
        if (isIndoors[cell])
            return false;
        GridFrame frame = grid.Frame;
        return isOpen
            || frame.Centre(cell).DistanceTo(frame.Centre(origin))
                <= (CornerReach * clearance[origin]) + frame.CellSize;
    }

    private void Meet(int first, int second, int saddle)
    {
        int older = Math.Min(first, second);
        int younger = Math.Max(first, second);
        bool isWiderThanAnyDoor = !isIndoors[saddle] && 2 * clearance[saddle] > WidestFacadeGap;
        if (older == younger || (older == OpenGround && !isWiderThanAnyDoor))
            return;

        if (clearance[saddle] + (RidgeSlackInCells * grid.Frame.CellSize) >= Constriction * peak[younger])
            parent[younger] = older;
    }

    private int Root(int basin)
    {
        while (parent[basin] != basin)
        {
            parent[basin] = parent[parent[basin]];
            basin = parent[basin];
        }

        return basin;
    }
}
