using Evacuation.Cad.Model;

namespace Evacuation.Cad.Assessment;

/// <summary>Tells corridors from open floor, whatever space they are part of.</summary>
internal static class LocalWidths
{
    /// <summary>
    /// For each cell, the metres from wall to wall through it, along the axis of the grid that gives the less.
    /// </summary>
    public static double[] Of(Storey storey)
    {
        double[] widths = Filled.With(double.PositiveInfinity, storey.Floor.CellCount);
        List<int> row = [];
        foreach (int side in (int[])[Side.PlusX, Side.PlusY])
        {
            foreach (int first in storey.Floor.AllCells.Where(cell => Beyond(cell, Side.Opposite(side)) == Floor.None))
            {
                row.Clear();
                for (int cell = first; cell != Floor.None; cell = Beyond(cell, side))
                    row.Add(cell);
                foreach (int cell in row)
                    widths[cell] = Math.Min(widths[cell], row.Count * storey.Frame.CellSize);
            }
        }

        return widths;

        int Beyond(int cell, int side)
        {
            int other = storey.Floor.Graph.Around(cell)[side];
            return other != Floor.None && storey.SpaceOf(other) == storey.SpaceOf(cell) ? other : Floor.None;
        }
    }
}
