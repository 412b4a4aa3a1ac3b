namespace Evacuation.Cad.Snapping;

/// <summary>
/// The cells of a grid that reach an exit, numbered as the solvers have them, and where each lies on the plan.
/// </summary>
internal sealed class SnappedFloor
{
    /// <summary>A cell further from a point than this many cells is not the one at that point.</summary>
    private const double FarthestFromPoint = 1.5;

    /// <summary>For each square of the grid, its cell or <see cref="Floor.None"/>.</summary>
    private readonly int[] cellOfSquare;
    private readonly int[] squareOfCell;

    /// <param name="grid">The indoor cells, with doors open and exits shut.</param>
    /// <param name="squares">Those that reach an exit, in the grid's order.</param>
    /// <param name="lanesByExit">The squares from which people leave by each exit.</param>
    public SnappedFloor(CellGrid grid, int[] squares, IReadOnlyList<List<int>> lanesByExit)
    {
        Grid = grid;
        squareOfCell = squares;
        cellOfSquare = new int[squares.Length == 0 ? 0 : grid.Frame.Count];
        Array.Fill(cellOfSquare, Floor.None);
        for (int cell = 0; cell < squares.Length; cell++)
            cellOfSquare[squares[cell]] = cell;

        var neighbours = new int[Side.Count * squares.Length];
        for (int passage = 0; passage < neighbours.Length; passage++)
            neighbours[passage] = CellAt(grid.Through(squares[From(passage)], passage % Side.Count));

        Lane[] lanes = [.. lanesByExit.SelectMany((own, exit) => own.Select(square => new Lane(CellAt(square), exit)))];
        Graph = new Floor(Array.ConvertAll(squares, Frame.CellOf), neighbours, lanes);
    }

    public CellGrid Grid { get; }
    public GridFrame Frame => Grid.Frame;

    /// <summary>The cells, passages and lanes, for the solvers.</summary>
    public Floor Graph { get; }

    public int CellCount => squareOfCell.Length;
    public IEnumerable<int> AllCells => Enumerable.Range(0, CellCount);

    /// <summary>The square of the grid that each cell is.</summary>
    public IReadOnlyList<int> Squares => squareOfCell;

    /// <summary>
    /// The cell that a passage leads out of. Passages are numbered as in <see cref="Floor.Neighbours"/>.
    /// </summary>
    public static int From(int passage) => passage / Side.Count;

    /// <summary>The cell that it leads into.</summary>
    public int To(int passage) => Graph.Neighbours[passage];

    public int Reverse(int passage) => (Side.Count * To(passage)) + Side.Opposite(passage % Side.Count);

    /// <summary>The numbers of those of some passages that lie on this floor.</summary>
    public int[] PassagesOf(IEnumerable<GridPassage> passages) =>
        [
            .. passages
                .Where(passage => Holds(passage.Index))
                .Select(passage => (Side.Count * CellAt(passage.Index)) + passage.Side),
        ];

    /// <summary>The cell of a square, or <see cref="Floor.None"/>.</summary>
    public int CellAt(int square) => (uint)square < cellOfSquare.Length ? cellOfSquare[square] : Floor.None;

    public bool Holds(int square) => CellAt(square) != Floor.None;

    /// <summary>Whether an opening has floor on either side.</summary>
    public bool Borders(Segment opening) => Grid.FacingEitherSide(opening, CellGrid.PanelDepth).Any(Holds);

    public int SquareOf(int cell) => squareOfCell[cell];

    public Vec2 Centre(int cell) => Frame.Centre(squareOfCell[cell]);

    /// <summary>The nearest cell that no barrier parts from a point; null if the point is not on this floor.</summary>
    public int? CellNear(Vec2 point) => SquareNear(point, Holds) is { } square ? CellAt(square) : null;

    /// <summary>The same for the squares of the grid that a test accepts.</summary>
    public int? SquareNear(Vec2 point, Func<int, bool> isWanted)
    {
        double reach = FarthestFromPoint * Frame.CellSize;
        foreach (NearSquare near in Frame.Near(point, reach).OrderBy(near => near.Distance))
        {
            if (isWanted(near.Index) && !Grid.Barriers.Blocks(new Segment(point, Frame.Centre(near.Index))))
                return near.Index;
        }

        return null;
    }
}
