using System.Runtime.CompilerServices;

namespace Evacuation.Cad.Import;

/// <summary>Where a grid lies on the plan. Its cells are numbered row by row.</summary>
internal sealed class GridFrame(Axis axis, double cellSize, int columns, int rows)
{
    /// <summary>Its origin is the centre of cell 0.</summary>
    public Axis Axis { get; } = axis;

    public double CellSize { get; } = cellSize;

    public int Columns { get; } = columns;

    public int Rows { get; } = rows;

    public int Count => Columns * Rows;

    public double CellArea => CellSize * CellSize;

    public Cell CellOf(int index) => new(index % Columns, index / Columns);

    public int IndexOf(Cell cell) => (cell.Y * Columns) + cell.X;

    /// <summary>What to add to an index to step through a side.</summary>
    public int Step(int side) => Side.StepX(side) + (Side.StepY(side) * Columns);

    public bool IsOnRim(int index) =>
        CellOf(index) is var (x, y) && (x == 0 || y == 0 || x == Columns - 1 || y == Rows - 1);

    public Vec2 Centre(int index) => World(index % Columns, index / Columns);

    /// <summary>From grid coordinates, in which the cells' centres are whole numbers.</summary>
    public Vec2 World(double x, double y) => Axis.World(x * CellSize, y * CellSize);

    public Vec2 Grid(Vec2 point) => Axis.Local(point) / CellSize;

    /// <summary>The cell that holds a point, or the nearest one on the rim.</summary>
    public int IndexAt(Vec2 point)
    {
        Vec2 grid = Grid(point);
        return IndexOf(
            new Cell(
                (int)Math.Clamp(Math.Round(grid.X), 0, Columns - 1),
                (int)Math.Clamp(Math.Round(grid.Y), 0, Rows - 1)
            )
        );
    }

    /// <summary>Fills <paramref name="found"/> with the cells whose centres are within <paramref name="reach"/> of a line, and their distances.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public List<(int Index, double Distance)> Near(Segment line, double reach, List<(int Index, double Distance)> found)
    {
        found.Clear();
        var local =
            line.A == line.B ? new Segment(Grid(line.A), Grid(line.A)) : new Segment(Grid(line.A), Grid(line.B));
        var (low, high) = local.A.Y <= local.B.Y ? (local.A, local.B) : (local.B, local.A);
        double cells = reach / CellSize,
            rise = high.Y - low.Y;
        for (int y = (int)Math.Max(0, Math.Ceiling(low.Y - cells)); y <= high.Y + cells && y < Rows; y++)
        {
            double enter =
                rise < 1e-9 ? low.X : double.Lerp(low.X, high.X, Math.Clamp((y - cells - low.Y) / rise, 0, 1));
            double leave =
                rise < 1e-9 ? high.X : double.Lerp(low.X, high.X, Math.Clamp((y + cells - low.Y) / rise, 0, 1));
            double last = Math.Min(Columns - 1, Math.Max(enter, leave) + cells);
            for (int x = (int)Math.Max(0, Math.Ceiling(Math.Min(enter, leave) - cells)); x <= last; x++)
            {
                double distance = local.DistanceTo(new Vec2(x, y));
                if (distance <= cells)
                    found.Add(((y * Columns) + x, distance * CellSize));
            }
        }

        return found;
    }
}
