namespace Evacuation.Dxf;

/// <summary>An entity that takes its colour from its layer.</summary>
internal abstract record NewEntity(string Layer);

/// <summary>Straight pieces. A closed polyline does not repeat its first point.</summary>
internal sealed record NewPolyline(string Layer, IReadOnlyList<Vec2> Points, bool IsClosed = false, double Width = 0)
    : NewEntity(Layer);

/// <summary>
/// An area filled by the even-odd rule, whose holes run the other way round. A translucent one goes beneath the
/// drawing.
/// </summary>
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
