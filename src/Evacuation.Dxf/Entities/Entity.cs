namespace Evacuation.Dxf;

/// <summary>Something drawn, in the coordinates of the block or space that holds it.</summary>
internal abstract class Entity
{
    public string Layer { get; set; } = "0";

    /// <summary>Null when it follows its layer.</summary>
    public string? LineType { get; set; }

    public ulong Handle { get; set; }

    /// <summary>Adds the entity as seen from above after <paramref name="transform"/>, with curves true to within <paramref name="tolerance"/>.</summary>
    public virtual void Trace(Transform transform, double tolerance, List<Trace> traces) { }
}

/// <summary>An entity whose geometry cannot be read: a proxy, a solid model, an image or a damaged record.</summary>
internal sealed class OpaqueEntity(string description) : Entity
{
    public string Description { get; } = description;

    public bool HasBadNumber { get; init; }
}
