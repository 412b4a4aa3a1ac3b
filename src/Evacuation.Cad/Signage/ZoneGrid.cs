using Evacuation.Cad.Model;
using Evacuation.Cad.Snapping;

namespace Evacuation.Cad.Signage;

/// <summary>
/// Square zones over a storey, named as on a street map: letters from the left, numbers from the top.
/// </summary>
internal sealed class ZoneGrid
{
    private const int Letters = 26;

    private readonly SnappedFloor floor;
    private readonly int leftColumn;
    private readonly int topRow;
    private readonly Dictionary<Cell, string> names = [];

    /// <param name="storey">The storey.</param>
    /// <param name="size">A zone's side in metres. It is rounded to whole cells.</param>
    public ZoneGrid(Storey storey, double size)
    {
        floor = storey.Floor;
        CellsPerSide = Math.Max(1, (int)Math.Round(size / floor.Frame.CellSize));
        leftColumn = floor.Graph.Cells.Min(cell => cell.X);
        topRow = floor.Graph.Cells.Max(cell => cell.Y);
        foreach (Cell zone in floor.AllCells.Select(ZoneOf).Distinct())
            names[zone] = Invariant($"{storey.Prefix}{ColumnName(zone.X)}{zone.Y + 1}");
    }

    public int CellsPerSide { get; }

    /// <summary>In metres.</summary>
    public double Size => CellsPerSide * floor.Frame.CellSize;

    /// <summary>The zones that hold floor, as column and row, with their names.</summary>
    public IReadOnlyDictionary<Cell, string> Names => names;

    public Cell ZoneOf(int cell)
    {
        var (x, y) = floor.Graph.Cells[cell];
        return new Cell((x - leftColumn) / CellsPerSide, (topRow - y) / CellsPerSide);
    }

    public string NameOf(int cell) => names[ZoneOf(cell)];

    /// <summary>The top left corner of a zone. Fractions give points inside it.</summary>
    public Vec2 Corner(double column, double row) =>
        floor.Frame.World(leftColumn - 0.5 + (column * CellsPerSide), topRow + 0.5 - (row * CellsPerSide));

    /// <summary>A to Z, then AA, AB and so on.</summary>
    private static string ColumnName(int column)
    {
        string before = column >= Letters ? ColumnName((column / Letters) - 1) : "";
        return before + (char)('A' + (column % Letters));
    }
}
