using System.Runtime.CompilerServices;

namespace Evacuation.Cad.Import;

/// <summary>Each cell's distance to the nearest barrier, by handing the nearest line on from cell to cell in two sweeps.</summary>
internal static class ClearanceField
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static float[] Of(CellGrid grid)
    {
        GridFrame frame = grid.Frame;
        Segment[] lines = Array.ConvertAll(grid.Barriers.Segments, line => new Segment(
            frame.Grid(line.A),
            frame.Grid(line.B)
        ));
        var nearest = new int[frame.Count];
        var squared = new float[frame.Count];
        Array.Fill(nearest, Floor.None);
        Array.Fill(squared, float.MaxValue);
        var near = new List<(int Index, double Distance)>();
        for (int line = 0; line < lines.Length; line++)
        {
            foreach (var (index, _) in frame.Near(grid.Barriers.Segments[line], frame.CellSize, near))
                Offer(lines, nearest, squared, index, new Vec2(index % frame.Columns, index / frame.Columns), line);
        }

        foreach (int way in (ReadOnlySpan<int>)[1, -1])
        {
            for (int y = way > 0 ? 0 : frame.Rows - 1; y >= 0 && y < frame.Rows; y += way)
            {
                int row = y * frame.Columns;
                bool hasRowBefore = (uint)(y - way) < frame.Rows;
                for (int x = 0; x < frame.Columns; x++)
                {
                    if (hasRowBefore)
                    {
                        Offer(
                            lines,
                            nearest,
                            squared,
                            row + x,
                            new Vec2(x, y),
                            nearest[row + x - (way * frame.Columns)]
                        );
                    }

                    if (x > 0)
                        Offer(lines, nearest, squared, row + x, new Vec2(x, y), nearest[row + x - 1]);
                }

                for (int x = frame.Columns - 2; x >= 0; x--)
                    Offer(lines, nearest, squared, row + x, new Vec2(x, y), nearest[row + x + 1]);
            }
        }

        for (int index = 0; index < squared.Length; index++)
            squared[index] = MathF.Sqrt(squared[index]) * (float)frame.CellSize;
        return squared;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Offer(Segment[] lines, int[] nearest, float[] squared, int index, Vec2 centre, int line)
    {
        if (line < 0 || line == nearest[index])
            return;
        float distance = (float)(lines[line].Nearest(centre) - centre).LengthSquared;
        if (distance < squared[index])
            (nearest[index], squared[index]) = (line, distance);
    }
}
