namespace Evacuation.Cad.Import;

/// <summary>One plan of a drawing, as understood: a group of walls with a grid of its own.</summary>
internal sealed class Site(Box extent, CellGrid grid, SpaceMap spaces, DrawingScale scale)
{
    public DrawingScale Scale { get; } = scale;

    public Box Extent { get; } = extent;

    /// <summary>The indoor cells, with doors open and exits shut.</summary>
    public CellGrid Grid { get; } = grid;

    public GridFrame Frame => Grid.Frame;

    public SpaceMap Spaces { get; } = spaces;

    /// <summary>The cells that reach an exit; null if there is no exit.</summary>
    public Floor? Floor { get; set; }

    /// <summary>In the order of <see cref="Lane.Exit"/>.</summary>
    public IReadOnlyList<Exit> Exits { get; set; } = [];

    /// <summary>The open doorways between indoor spaces.</summary>
    public IReadOnlyList<Doorway> Doorways { get; set; } = [];

    public IReadOnlyList<ExitCandidate> Candidates { get; set; } = [];

    /// <summary>The indoor area in square metres, whether or not it reaches an exit.</summary>
    public double IndoorArea { get; set; }

    /// <summary>Set when nearly every room is a closed outline, so that the drawing does not say how they connect.</summary>
    public bool HasNoOpenings { get; set; }

    public required Linework Linework { get; init; }

    /// <summary>The user's barriers, and the doors that stay shut.</summary>
    public required IReadOnlyList<Segment> ShutLines { get; init; }

    /// <summary>For each index of <see cref="Grid"/>, the cell of the floor or <see cref="Floor.None"/>.</summary>
    public int[] FloorCells { get; set; } = [];

    public int CellAt(int index) => (uint)index < FloorCells.Length ? FloorCells[index] : Floor.None;

    /// <summary>The index in <see cref="Grid"/> of a cell of the floor.</summary>
    public int GridIndex(int cell) => Frame.IndexOf(Floor!.Cells[cell]);

    public Vec2 Centre(int cell) => Frame.Centre(GridIndex(cell));
}
