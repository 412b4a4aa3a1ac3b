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

    /// <summary>Whether the insert's effective layer is off.</summary>
    public bool IsOff { get; init; }

    /// <summary>Null unless the block is an external reference.</summary>
    public Xref? Xref { get; init; }

    /// <summary>What limits the block, in model space.</summary>
    public Clip? Clip { get; init; }

    /// <summary>Whether the clip of a block around it hides the insertion point.</summary>
    public bool IsClippedAway => Parent?.Shows(Position) == false;

    /// <summary>Whether a point in model space passes the clips of this block and of those around it.</summary>
    public bool Shows(Vec2 point) => Clip?.Shows(point) != false && Parent?.Shows(point) != false;
}
