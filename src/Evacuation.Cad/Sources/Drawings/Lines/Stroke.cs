using Evacuation.Cad.Elements;
using Evacuation.Dxf;

namespace Evacuation.Cad.Sources.Drawings;

/// <summary>One run of lines of the drawing, in metres, with where it came from.</summary>
internal sealed class Stroke(Vec2[] points, bool isClosed, Segment[] lines, Shape shape, NamedLayer layer)
{
    public Vec2[] Points => points;
    public bool IsClosed => isClosed;

    /// <summary>Its straight pieces, in order. There is at least one.</summary>
    public Segment[] Lines => lines;
    public NamedLayer Layer => layer;

    /// <summary>The innermost block that holds it.</summary>
    public Placement? Block => shape.Block;
    public bool IsDashed => shape.IsDashed;

    /// <summary>The handle of the entity, or of the outermost insert that holds it.</summary>
    public string? Origin => VisibleContent.HandleOf(shape.Entity, shape.Block);

    /// <summary>For the boundary of a hatch, a solid or a wide polyline: all the loops of that entity.</summary>
    public IReadOnlyList<Vec2[]>? Fill { get; init; }

    /// <summary>Set on the content of a small block that stands for one object, such as a chair or a door.</summary>
    public bool IsSymbol { get; private init; }

    /// <summary>The role that its block's name gives it in place of its layer's, if any.</summary>
    public Role? RoleByBlock { get; private init; }

    public double Length => lines.Sum(line => line.Length);
    public double Area => Math.Abs(Rings.SignedArea(points));
    public double MeanWidth => ClosedOutline.MeanWidthOf(points, Length);

    /// <summary>The same stroke, with what its block says of it.</summary>
    public Stroke InBlock(bool isSymbol, Role? role) =>
        new(points, isClosed, lines, shape, layer)
        {
            Fill = Fill,
            IsSymbol = isSymbol,
            RoleByBlock = role,
        };
}
