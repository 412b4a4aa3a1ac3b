namespace Evacuation.Dxf;

/// <summary>One copy of a block in model space: a link in the block path of everything inside it.</summary>
internal sealed class Placement(Placement? parent, InsertEntity insert, string name, string layer, Transform transform)
{
    public Placement? Parent { get; } = parent;

    public InsertEntity Insert { get; } = insert;

    /// <summary>The block's name as the user knows it.</summary>
    public string Name { get; } = name;

    /// <summary>The insert's effective layer.</summary>
    public string Layer { get; } = layer;

    /// <summary>From block coordinates to model space.</summary>
    public Transform Transform { get; } = transform;

    /// <summary>The insertion point in model space.</summary>
    public Vec2 Position { get; init; }

    /// <summary>The outline, in model space, outside which the block is not shown.</summary>
    public Vec2[]? Clip { get; init; }
}
