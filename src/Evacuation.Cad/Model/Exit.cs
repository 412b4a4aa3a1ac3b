using Evacuation.Cad.Elements;

namespace Evacuation.Cad.Model;

/// <summary>A way out of a storey.</summary>
/// <param name="Id">Its name, unique in the building.</param>
/// <param name="Line">Jamb to jamb.</param>
internal sealed record Exit(string Id, Segment Line) : IHasLine
{
    /// <summary>The clear width in metres. It is less than the line where that runs over jambs or mullions.</summary>
    public double Width { get; init; } = Line.Length;

    /// <summary>The side of its line to which its door opens.</summary>
    public DoorSwing Swing { get; init; }

    /// <summary>The line carried on to the walls, so that nobody walks round it.</summary>
    public Segment Closure { get; init; } = Line;

    /// <summary>For an exit drawn as an area of the floor: its outline. Such an exit has no far side.</summary>
    public Vec2[]? Area { get; init; }

    /// <summary>The unit vector in which people leave; zero for an area.</summary>
    public Vec2 Outwards { get; init; }

    /// <summary>The handle or GUID that it has in its source, if any.</summary>
    public string? Origin { get; init; }

    /// <summary>Set if it is no way out of the building, but the way on to a stair.</summary>
    public StairEntrance? Stair { get; init; }

    public bool IsInWall => Area is null;
}
