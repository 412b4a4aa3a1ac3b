using System.Runtime.CompilerServices;

namespace Evacuation.Cad.Snapping;

/// <summary>A grid divided at its constrictions into basins, which meet at necks.</summary>
internal sealed class BasinMap
{
    private readonly int[] basinOf;
    private readonly Basin[] basins;
    private readonly List<Neck>[] necksOf;

    /// <param name="grid">The grid.</param>
    /// <param name="isIndoors">The squares that the open ground may not take.</param>
    public BasinMap(CellGrid grid, bool[] isIndoors)
    {
        Grid = grid;
        Clearance = ClearanceField.Of(grid);
        (basinOf, int count) = Watershed.Divide(grid, Clearance, isIndoors);
        var crossings = new List<Crossing>();
        basins = Measure(count, isIndoors, crossings);
        Necks = [.. GroupIntoNecks(crossings).Select(NeckOf)];

        necksOf = Array.ConvertAll(basins, _ => new List<Neck>());
        foreach (Neck neck in Necks)
        {
            necksOf[neck.First.Index].Add(neck);
            necksOf[neck.Second.Index].Add(neck);
        }
    }

    public CellGrid Grid { get; }

    /// <summary>Each square's distance in metres to the nearest barrier.</summary>
    public float[] Clearance { get; }
    public IReadOnlyList<Basin> Basins => basins;
    public IReadOnlyList<Neck> Necks { get; }

    /// <summary>Null where a barrier stands.</summary>
    public Basin? At(int square) => basinOf[square] == Watershed.NoBasin ? null : basins[basinOf[square]];

    /// <summary>The basin of the square that holds a point, or of the nearest square on the border.</summary>
    public Basin? AtPoint(Vec2 point) => At(Grid.Frame.IndexAt(point));

    /// <summary>
    /// The squares of some basins, in the grid's order. They are looked for when they are enumerated.
    /// </summary>
    public IEnumerable<int> SquaresOf(IEnumerable<Basin> some)
    {
        HashSet<int> wanted = [.. some.Select(basin => basin.Index)];
        return Enumerable.Range(0, basinOf.Length).Where(square => wanted.Contains(basinOf[square]));
    }

    public IReadOnlyList<Neck> NecksOf(Basin basin) => necksOf[basin.Index];

    /// <summary>The basins to the left and the right of a doorway.</summary>
    public (Basin? Left, Basin? Right) Beside(Segment doorway, double depth)
    {
        return (Facing(Hand.Left), Facing(Hand.Right));

        // A sliver between the jambs says nothing, so the largest basin in sight counts.
        Basin? Facing(Hand hand) => Grid.Facing(doorway, hand, depth).Select(At).MaxBy(basin => basin?.Cells);
    }

    /// <summary>The shortest line from wall to wall through a neck.</summary>
    public Segment Across(Neck neck) => CrossSection.At(Grid.Barriers, neck.Middle, neck.Width);

    /// <summary>Counts each basin's cells and boundary, and lists the passages between basins.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Basin[] Measure(int count, bool[] isIndoors, List<Crossing> crossings)
    {
        var cells = new int[count];
        var indoorCells = new int[count];
        var radius = new float[count];
        List<int>[] boundary = Array.ConvertAll(cells, _ => new List<int>());
        for (int cell = 0; cell < basinOf.Length; cell++)
        {
            int basin = basinOf[cell];
            if (basin == Watershed.NoBasin)
                continue;

            cells[basin]++;
            indoorCells[basin] += isIndoors[cell] ? 1 : 0;
            radius[basin] = Math.Max(radius[basin], Clearance[cell]);
            for (int side = 0; side < Side.Count; side++)
            {
                int next = Grid.Through(cell, side);
                if (next != Floor.None && basinOf[next] == basin)
                    continue;

                boundary[basin].Add(cell);
                if (next > cell)
                    crossings.Add(new Crossing(cell, next));
            }
        }

        var measured = new Basin[count];
        for (int i = 0; i < count; i++)
            measured[i] = new Basin(i, cells[i], indoorCells[i], radius[i], boundary[i]);
        return measured;
    }

    /// <summary>
    /// Passages between the same two basins are one neck where the cell sides that they cross share a corner.
    /// </summary>
    private IEnumerable<List<Crossing>> GroupIntoNecks(List<Crossing> crossings)
    {
        var sets = new DisjointSets(crossings.Count);
        var firstAtCorner = new Dictionary<(int Corner, int LowerBasin, int HigherBasin), int>();
        for (int i = 0; i < crossings.Count; i++)
        {
            // A corner goes by the square whose lower left corner it is.
            var (cell, next) = crossings[i];
            int alongSide = next == cell + 1 ? Grid.Frame.Columns : 1;
            foreach (int corner in (ReadOnlySpan<int>)[next, next + alongSide])
            {
                var key = (corner, Math.Min(basinOf[cell], basinOf[next]), Math.Max(basinOf[cell], basinOf[next]));
                if (!firstAtCorner.TryAdd(key, i))
                    sets.Join(i, firstAtCorner[key]);
            }
        }

        return sets.Groups(crossings);
    }

    private Neck NeckOf(List<Crossing> crossings)
    {
        GridFrame frame = Grid.Frame;
        Crossing widest = crossings.MaxBy(ClearanceAt);
        double widthByClearance = (2 * ClearanceAt(widest)) + (frame.CellSize / 2);
        double width = Math.Min(widthByClearance, crossings.Count * frame.CellSize);
        Vec2 middle = new Segment(frame.Centre(widest.Cell), frame.Centre(widest.Next)).Middle;
        return new Neck(basins[basinOf[widest.Cell]], basins[basinOf[widest.Next]], middle, width, crossings.Count);
    }

    private float ClearanceAt(Crossing crossing) => Math.Min(Clearance[crossing.Cell], Clearance[crossing.Next]);

    /// <summary>A passage from a cell of one basin to a later cell of another.</summary>
    private readonly record struct Crossing(int Cell, int Next);
}
