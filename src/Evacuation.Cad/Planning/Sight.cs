using System.Runtime.CompilerServices;

namespace Evacuation.Cad.Planning;

/// <summary>Lines of sight on a floor.</summary>
internal static class Sight
{
    /// <summary>Whether the straight line between two cells' centres goes through passages only.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool IsClear(Floor floor, int from, int to)
    {
        Cell start = floor.Cells[from];
        Cell end = floor.Cells[to];
        int sideInX = end.X > start.X ? Side.PlusX : Side.MinusX;
        int sideInY = end.Y > start.Y ? Side.PlusY : Side.MinusY;
        int columns = Math.Abs(end.X - start.X);
        int rows = Math.Abs(end.Y - start.Y);
        int cell = from;
        int x = 0;
        int y = 0;
        while (x < columns || y < rows)
        {
            // Negative if the line reaches the next column before the next row. At zero it runs through a corner, and
            // both ways round that must be open.
            long columnLead = ((1 + (2L * x)) * rows) - ((1 + (2L * y)) * columns);
            if (columnLead == 0 && !HasWay(floor, cell, sideInY, sideInX))
                return false;

            bool stepsInX = columnLead <= 0;
            cell = floor.Around(cell)[stepsInX ? sideInX : sideInY];
            if (cell == Floor.None)
                return false;

            x += stepsInX ? 1 : 0;
            y += stepsInX ? 0 : 1;
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool HasWay(Floor floor, int cell, int firstSide, int secondSide)
    {
        int between = floor.Around(cell)[firstSide];
        return between != Floor.None && floor.Around(between)[secondSide] != Floor.None;
    }
}
