namespace Evacuation.Cad.Snapping;

/// <summary>An area that narrows on all sides: a room, a stretch of corridor, a yard or the hollow of a wall.</summary>
/// <param name="index">Its number in its map.</param>
/// <param name="cells">How many cells it has.</param>
/// <param name="indoorCells">How many of them lie in a room's outline.</param>
/// <param name="radius">The radius in metres of the largest circle that fits.</param>
/// <param name="boundary">A cell for each cell side that is wall or neck.</param>
internal sealed class Basin(int index, int cells, int indoorCells, double radius, IReadOnlyList<int> boundary)
{
    /// <summary>A basin with a smaller radius, in metres, is a slit that nobody stands in.</summary>
    public const double LeastRoomyRadius = 0.35;

    public int Index => index;
    public int Cells => cells;
    public int IndoorCells => indoorCells;
    public double Radius => radius;
    public IReadOnlyList<int> Boundary => boundary;
}

/// <summary>Where two basins meet with no door between them.</summary>
/// <param name="First">One basin.</param>
/// <param name="Second">The other.</param>
/// <param name="Middle">The most open point of the meeting.</param>
/// <param name="Width">In metres, to within a cell.</param>
/// <param name="Passages">How many passages cross it.</param>
internal sealed record Neck(Basin First, Basin Second, Vec2 Middle, double Width, int Passages)
{
    public Basin Beyond(Basin basin) => basin == First ? Second : First;
}
