using System.Runtime.CompilerServices;

namespace Evacuation.Cad.Snapping;

/// <summary>A grid square near a line, and the metres from its centre to that line.</summary>
internal readonly record struct NearSquare(int Index, double Distance);

/// <summary>Where a grid lies on the plan. Its squares are numbered row by row.</summary>
/// <param name="Axis">Its origin is the centre of square 0.</param>
/// <param name="CellSize">In metres.</param>
/// <param name="Columns">The squares along the axis.</param>
/// <param name="Rows">The squares across it.</param>
internal sealed record GridFrame(Axis Axis, double CellSize, int Columns, int Rows)
{
    /// <summary>A line that rises less than this, in cells, is level.</summary>
    private const double Level = 1e-9;

    public int Count => Columns * Rows;
    public double CellArea => CellSize * CellSize;

    public Cell CellOf(int index) => new(index % Columns, index / Columns);

    public int IndexOf(Cell cell) => (cell.Y * Columns) + cell.X;

    /// <summary>What to add to an index to step through a side.</summary>
    public int Step(int side) => Side.StepX(side) + (Side.StepY(side) * Columns);

    public bool IsOnBorder(int index)
    {
        var (x, y) = CellOf(index);
        return x == 0 || y == 0 || x == Columns - 1 || y == Rows - 1;
    }

    public Vec2 Centre(int index) => World(index % Columns, index / Columns);

    /// <summary>From grid coordinates, in which the squares' centres are whole numbers.</summary>
    public Vec2 World(double x, double y) => Axis.World(x * CellSize, y * CellSize);

    public Vec2 Grid(Vec2 point) => Axis.Local(point) / CellSize;

    public Segment Grid(Segment line) => new(Grid(line.A), Grid(line.B));

    /// <summary>The side that a square shares with a neighbour.</summary>
    public Segment Border(int index, int side)
    {
        var (x, y) = CellOf(index);
        var outwards = new Vec2(Side.StepX(side), Side.StepY(side));
        Vec2 middle = new Vec2(x, y) + (outwards / 2);
        Vec2 from = middle - (outwards.Left / 2);
        Vec2 to = middle + (outwards.Left / 2);
        return new Segment(World(from.X, from.Y), World(to.X, to.Y));
    }

    /// <summary>The square that holds a point, or the nearest one on the border.</summary>
    public int IndexAt(Vec2 point)
    {
        Vec2 grid = Grid(point);
        int column = (int)Math.Clamp(Math.Round(grid.X), 0, Columns - 1);
        int row = (int)Math.Clamp(Math.Round(grid.Y), 0, Rows - 1);
        return IndexOf(new Cell(column, row));
    }

    /// <summary>The squares whose centres lie inside some closed outlines.</summary>
    public IEnumerable<int> Inside(IEnumerable<Segment> edges)
    {
        foreach (var (from, to) in Paths.ScanLines(edges.Select(Grid)))
        {
            int row = (int)Math.Round(from.Y);
            if (row < 0 || row >= Rows)
                continue;

            for (int x = (int)Math.Max(0, Math.Ceiling(from.X)); x <= to.X && x < Columns; x++)
                yield return IndexOf(new Cell(x, row));
        }
    }

    /// <summary>The squares whose centres are within <paramref name="reach"/> of a line, row by row.</summary>
    public List<NearSquare> Near(Segment line, double reach) => Near(line, reach, []);

    public List<NearSquare> Near(Vec2 point, double reach) => Near(Segment.OfPoint(point), reach, []);

    /// <summary>Fills and returns <paramref name="found"/>, so that a loop can reuse one list.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public List<NearSquare> Near(Segment line, double reach, List<NearSquare> found)
    {
        found.Clear();
        Segment local = Grid(line);
        var (low, high) = local.A.Y <= local.B.Y ? local : local.Reversed;
        double cells = reach / CellSize;
        double rise = high.Y - low.Y;
        for (int y = (int)Math.Max(0, Math.Ceiling(low.Y - cells)); y <= high.Y + cells && y < Rows; y++)
        {
            // The part of the line that can be within reach of this row.
            double enter =
                rise < Level ? low.X : double.Lerp(low.X, high.X, Math.Clamp((y - cells - low.Y) / rise, 0, 1));
            double leave =
                rise < Level ? high.X : double.Lerp(low.X, high.X, Math.Clamp((y + cells - low.Y) / rise, 0, 1));
            int first = (int)Math.Max(0, Math.Ceiling(Math.Min(enter, leave) - cells));
            double last = Math.Min(Columns - 1, Math.Max(enter, leave) + cells);
            for (int x = first; x <= last; x++)
            {
                double distance = local.DistanceTo(new Vec2(x, y));
                if (distance <= cells)
                    found.Add(new NearSquare((y * Columns) + x, distance * CellSize));
            }
        }

        return found;
    }
}
