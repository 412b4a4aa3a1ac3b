using System.Runtime.CompilerServices;

namespace Evacuation.Cad.Snapping;

/// <summary>
/// Each square's distance to the nearest barrier, by handing the nearest line on from square to square in two sweeps.
/// </summary>
internal sealed class ClearanceField
{
    private const int NoLine = -1;

    private readonly GridFrame frame;

    /// <summary>In grid coordinates.</summary>
    private readonly Segment[] lines;
    private readonly int[] nearestLine;
    private readonly float[] squaredDistance;

    private ClearanceField(CellGrid grid)
    {
        frame = grid.Frame;
        lines = Array.ConvertAll(grid.Barriers.Segments, frame.Grid);
        nearestLine = new int[frame.Count];
        squaredDistance = new float[frame.Count];
        Array.Fill(nearestLine, NoLine);
        Array.Fill(squaredDistance, float.MaxValue);
    }

    /// <summary>In metres.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static float[] Of(CellGrid grid)
    {
        var field = new ClearanceField(grid);
        field.Seed(grid.Barriers.Segments);
        field.Sweep(firstRow: 0, rowStep: 1);
        field.Sweep(firstRow: grid.Frame.Rows - 1, rowStep: -1);

        float[] clearance = field.squaredDistance;
        float cellSize = (float)grid.Frame.CellSize;
        for (int index = 0; index < clearance.Length; index++)
            clearance[index] = MathF.Sqrt(clearance[index]) * cellSize;
        return clearance;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Seed(Segment[] barriers)
    {
        var near = new List<NearSquare>();
        for (int line = 0; line < barriers.Length; line++)
        {
            foreach (var (index, _) in frame.Near(barriers[line], frame.CellSize, near))
                Offer(index, index % frame.Columns, index / frame.Columns, line);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Sweep(int firstRow, int rowStep)
    {
        int columns = frame.Columns;
        for (int y = firstRow; y >= 0 && y < frame.Rows; y += rowStep)
        {
            int row = y * columns;
            int rowBefore = row - (rowStep * columns);
            for (int x = 0; x < columns; x++)
            {
                if (y != firstRow)
                    Offer(row + x, x, y, nearestLine[rowBefore + x]);
                if (x > 0)
                    Offer(row + x, x, y, nearestLine[row + x - 1]);
            }

            for (int x = columns - 2; x >= 0; x--)
                Offer(row + x, x, y, nearestLine[row + x + 1]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Offer(int index, int x, int y, int line)
    {
        if (line == NoLine || line == nearestLine[index])
            return;

        var centre = new Vec2(x, y);
        float squared = (float)(lines[line].Nearest(centre) - centre).LengthSquared;
        if (squared < squaredDistance[index])
        {
            nearestLine[index] = line;
            squaredDistance[index] = squared;
        }
    }
}
