using System.Runtime.CompilerServices;

namespace Evacuation.Engine;

/// <summary>Finds the cells that a single other cell cuts off from every lane.</summary>
/// <remarks>
/// Idea: Hopcroft and Tarjan's depth-first search for cut vertices, from an outside that touches every lane. A cell is
/// cut off by its parent if nothing under it touches anything found before that parent.
/// Guarantee: a parent comes before its children in <see cref="Order"/>.
/// Cost: linear, and no recursion.
/// </remarks>
internal sealed class CutVertexSearch
{
    // Cells are numbered from one as they are found, so the outside comes before them all.
    private const int Outside = 0;
    private const int NotFound = 0;

    private readonly Floor floor;
    private readonly int[] number;

    // The lowest number that the cell, or any cell under it, touches.
    private readonly int[] lowPoint;
    private readonly byte[] sidesDone;
    private int count;

    public CutVertexSearch(Floor floor)
    {
        this.floor = floor;
        number = new int[floor.CellCount];
        lowPoint = new int[floor.CellCount];
        sidesDone = new byte[floor.CellCount];
        Order = new int[floor.CellCount];
        Parent = new int[floor.CellCount];
        IsCutOffByParent = new bool[floor.CellCount];

        Array.Fill(lowPoint, int.MaxValue);
        foreach (var lane in floor.Lanes)
            lowPoint[lane.Cell] = Outside;
        foreach (var lane in floor.Lanes)
        {
            if (number[lane.Cell] == NotFound)
                SearchFrom(lane.Cell);
        }
    }

    /// <summary>The cells in the order found.</summary>
    public int[] Order { get; }

    /// <summary>The cell from which each was found, or <see cref="Floor.None"/> where a search began.</summary>
    public int[] Parent { get; }

    public bool[] IsCutOffByParent { get; }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SearchFrom(int root)
    {
        Discover(root, parent: Floor.None);
        int cell = root;
        while (cell != Floor.None)
        {
            if (sidesDone[cell] == Side.Count)
            {
                Finish(cell);
                cell = Parent[cell];
                continue;
            }

            int side = sidesDone[cell]++;
            int other = floor.Around(cell)[side];
            if (other == Floor.None)
                continue;
            if (number[other] == NotFound)
            {
                Discover(other, parent: cell);
                cell = other;
            }
            else
            {
                lowPoint[cell] = Math.Min(lowPoint[cell], number[other]);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Discover(int cell, int parent)
    {
        Order[count++] = cell;
        number[cell] = count;
        Parent[cell] = parent;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Finish(int cell)
    {
        int parent = Parent[cell];
        if (parent == Floor.None)
            return;
        IsCutOffByParent[cell] = lowPoint[cell] >= number[parent];
        lowPoint[parent] = Math.Min(lowPoint[parent], lowPoint[cell]);
    }
}
