namespace Evacuation.Dxf;

/// <summary>What to splice into a drawing, in that drawing's own coordinates.</summary>
internal sealed class Addition
{
    public List<NewLayer> Layers { get; } = [];

    /// <summary>A block that the drawing already has is left as it is.</summary>
    public List<NewBlock> Blocks { get; } = [];

    public List<NewEntity> Entities { get; } = [];
}

/// <summary>A layer. Versions before R2004 have only <paramref name="ColourIndex"/>.</summary>
/// <param name="Name">A name that <see cref="SymbolNames"/> allows.</param>
/// <param name="ColourIndex">From 1 to 255.</param>
/// <param name="Rgb">0xRRGGBB, or null to go by the index in every version.</param>
internal sealed record NewLayer(string Name, int ColourIndex, int? Rgb = null);

/// <summary>A block with its base point at the origin.</summary>
internal sealed record NewBlock(string Name, IReadOnlyList<NewEntity> Entities);

/// <summary>An entity that takes its colour from its layer.</summary>
internal abstract record NewEntity(string Layer);

/// <summary>Straight pieces. A closed polyline does not repeat its first point.</summary>
internal sealed record NewPolyline(string Layer, IReadOnlyList<Vec2> Points, bool IsClosed = false, double Width = 0)
    : NewEntity(Layer);

/// <summary>An area filled by the even-odd rule. A translucent one lets the drawing show through, or goes beneath it in old versions.</summary>
internal sealed record NewFill(string Layer, IReadOnlyList<Vec2[]> Loops, bool IsTranslucent = false)
    : NewEntity(Layer);

/// <summary>One line of text, anchored at half its height, and at its middle or its start.</summary>
internal sealed record NewText(
    string Layer,
    string Text,
    Vec2 Anchor,
    double Height,
    double Degrees = 0,
    bool IsCentred = false
) : NewEntity(Layer);

/// <summary>An attribute: its definition in a block, or its value on an insert.</summary>
internal sealed record NewAttribute(string Tag, NewText Value) : NewEntity(Value.Layer)
{
    public bool IsHidden { get; init; }
}

/// <summary>A copy of a block. Its attributes stand in model space, not in the block's coordinates.</summary>
internal sealed record NewInsert(
    string Layer,
    string Block,
    Vec2 Position,
    double Degrees,
    IReadOnlyList<NewAttribute> Attributes
) : NewEntity(Layer)
{
    public double Scale { get; init; } = 1;
}
