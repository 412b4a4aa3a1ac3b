using Evacuation.Cad.Snapping;
using NetTopologySuite.Geometries;

namespace Evacuation.Cad.Model;

/// <summary>All that hangs together without passing a doorway.</summary>
/// <param name="frame">Its storey's grid.</param>
/// <param name="squares">Gives the squares that it covers, when they are first needed.</param>
internal sealed class Space(GridFrame frame, Func<IReadOnlyList<int>> squares)
{
    /// <summary>In metres.</summary>
    public const double WidestCorridor = 4.5;

    /// <summary>A larger room, in square metres, is a hall.</summary>
    public const double LargestRoom = 150;

    /// <summary>A corridor is at least this many times as long as it is wide.</summary>
    private const double LeastCorridorAspect = 4;

    private readonly Lazy<IReadOnlyList<int>> covered = new(squares);
    private Polygon? shape;

    public required string Id { get; init; }

    /// <summary>Its place in <see cref="SpaceMap.All"/>.</summary>
    public required int Index { get; init; }
    public required SpaceKind Kind { get; init; }

    /// <summary>Whether it is part of the floor that is planned.</summary>
    public bool ReachesExit { get; init; }

    public IReadOnlyList<int> Squares => covered.Value;

    /// <summary>In square metres.</summary>
    public double Area => Squares.Count * frame.CellArea;

    /// <summary>
    /// Its cells as a rectilinear polygon with holes, in metres. It is made when it is first asked for.
    /// </summary>
    public Polygon Shape =>
        LazyInitializer.EnsureInitialized(ref shape, () => CellOutlines.Shapes(frame, Squares).Single());

    /// <summary>A point that is well inside it.</summary>
    public Vec2 Middle => Shape.InteriorPoint.Coordinate.ToVec2();

    /// <summary>
    /// Whether a space of some area is narrow and long enough for a corridor, where it has some width.
    /// </summary>
    public static bool HasCorridorShape(double area, double width) =>
        width <= WidestCorridor && area >= LeastCorridorAspect * width * width;
}
