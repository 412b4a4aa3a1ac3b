using Evacuation.Cad.Elements;

namespace Evacuation.Cad;

/// <summary>What an element of a floor is.</summary>
public enum ElementKind
{
    /// <summary>A wall's axis or outline, a column or a window. It may run through doors and exits.</summary>
    Wall,

    /// <summary>
    /// A railing, the edge of a void or fixed furniture: a barrier that does not keep the outdoors out.
    /// </summary>
    Obstacle,

    /// <summary>A doorway: two points, jamb to jamb. One that leads outdoors stays shut.</summary>
    Door,

    /// <summary>An exit: two points, jamb to jamb.</summary>
    Exit,

    /// <summary>A room's outline, or one point in it. A rooms file finds it by its name.</summary>
    Room,

    /// <summary>A tread. Treads tell on which side of an exit the stairwell lies.</summary>
    Stair,
}

/// <summary>A run of straight lines in the host's coordinates.</summary>
/// <param name="Kind">What it is.</param>
/// <param name="Points">Its corners. To close it, repeat the first; a room is closed anyway.</param>
/// <param name="Name">The name of an exit or a room.</param>
public sealed record FloorElement(ElementKind Kind, IReadOnlyList<DrawingPoint> Points, string? Name = null)
{
    /// <summary>What the host knows it by, such as a GUID. The plan's rooms and exits give it back.</summary>
    public string? SourceId { get; init; }

    /// <summary>
    /// Set on the wall that a drawing's floor has in place of an exit that the settings close. Its name is that exit's,
    /// so that the same settings still fit.
    /// </summary>
    internal bool IsClosedExit { get; init; }

    /// <summary>What a file of elements says of a room.</summary>
    internal RoomFacts? Facts { get; init; }
}
