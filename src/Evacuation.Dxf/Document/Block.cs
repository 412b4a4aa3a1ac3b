namespace Evacuation.Dxf;

/// <summary>A block definition.</summary>
internal sealed class Block(string name, Vec3 basePoint)
{
    public string Name { get; } = name;

    /// <summary>For the anonymous copy of a dynamic block, the name that the user knows. Otherwise the name.</summary>
    public string TrueName { get; set; } = name;

    public Vec3 BasePoint { get; } = basePoint;

    /// <summary>The file that holds the content, for an external reference.</summary>
    public string? XrefPath { get; init; }

    /// <summary>Whether the external reference is overlaid, and not attached.</summary>
    public bool IsOverlay { get; init; }

    public List<Entity> Entities { get; } = [];
}
