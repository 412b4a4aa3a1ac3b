using System.Runtime.CompilerServices;

namespace Evacuation.Cad.Assessment;

/// <summary>Lines of sight on a floor.</summary>
internal static class Sight
{
    /// <summary>Whether the straight line between two cells' centres goes through passages only.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool IsClear(Floor floor, int from, int to, List<int>? passed = null)
    {
        int across = floor.Cells[to].X - floor.Cells[from].X,
            up = floor.Cells[to].Y - floor.Cells[from].Y;
        int sideways = across > 0 ? Side.PlusX : Side.MinusX,
            onwards = up > 0 ? Side.PlusY : Side.MinusY;
        (across, up) = (Math.Abs(across), Math.Abs(up));
        for (int x = 0, y = 0, cell = from; x < across || y < up; )
        {
            long order = ((1 + (2L * x)) * up) - ((1 + (2L * y)) * across);

            // Through a corner exactly, both ways round it must be open.
            if (
                order == 0
                && (
                    floor.Around(cell)[onwards] is not (>= 0 and var other)
                    || floor.Around(other)[sideways] == Floor.None
                )
            )
            {
                return false;
            }

            cell = floor.Around(cell)[order <= 0 ? sideways : onwards];
            (x, y) = order <= 0 ? (x + 1, y) : (x, y + 1);
            if (cell == Floor.None)
                return false;
            passed?.Add(cell);
        }

        return true;
    }

    /// <summary>The cells on the line, both ends included; null if it is not clear.</summary>
    public static List<int>? Along(Floor floor, int from, int to)
    {
        List<int> passed = [from];
        return IsClear(floor, from, to, passed) ? passed : null;
    }
}
