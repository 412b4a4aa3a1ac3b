namespace Evacuation.Dxf;

/// <summary>An entity whose geometry cannot be read: a proxy, a solid model, an image or a damaged record.</summary>
internal sealed class OpaqueEntity(string description) : Entity
{
    public string Description { get; } = description;

    public bool HasBadNumber { get; init; }
}
