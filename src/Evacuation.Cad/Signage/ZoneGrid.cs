using Evacuation.Cad.Import;

namespace Evacuation.Cad.Signage;

/// <summary>Square zones over a floor, named as on a street map: letters from the left, numbers from the top.</summary>
internal sealed class ZoneGrid
{
    private readonly Site site;
    private readonly string prefix;
    private readonly int left;
    private readonly int top;
    private readonly Dictionary<Cell, string> names = [];

    public ZoneGrid(Site site, double size, string prefix)
    {
        (this.site, this.prefix) = (site, prefix);
        CellsPerSide = Math.Max(1, (int)Math.Round(size / site.Frame.CellSize));
        (left, top) = (site.Floor!.Cells.Min(cell => cell.X), site.Floor.Cells.Max(cell => cell.Y));
        for (int cell = 0; cell < site.Floor.CellCount; cell++)
        {
            if (!names.ContainsKey(ZoneOf(cell)))
                names[ZoneOf(cell)] = Name(ZoneOf(cell));
        }
    }

    public int CellsPerSide { get; }

    /// <summary>The zones that hold floor, as column and row, with their names.</summary>
    public IReadOnlyDictionary<Cell, string> Names => names;

    public Cell ZoneOf(int cell) =>
        new((site.Floor!.Cells[cell].X - left) / CellsPerSide, (top - site.Floor.Cells[cell].Y) / CellsPerSide);

    public string NameOf(int cell) => names[ZoneOf(cell)];

    /// <summary>The top left corner of a zone. Fractions give points inside it.</summary>
    public Vec2 Corner(double column, double row) =>
        site.Frame.World(left - 0.5 + (column * CellsPerSide), top + 0.5 - (row * CellsPerSide));

    private static string Letters(int column) =>
        (column >= 26 ? Letters((column / 26) - 1) : "") + (char)('A' + (column % 26));

    private string Name(Cell zone) => Invariant($"{prefix}{Letters(zone.X)}{zone.Y + 1}");
}
