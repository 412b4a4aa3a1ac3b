namespace Evacuation.Dxf;

/// <summary>Something drawn, in the coordinates of the block or space that holds it.</summary>
internal abstract class Entity
{
    /// <summary>The layer that every drawing has. Inside a block it stands for the layer of the insert.</summary>
    public const string DefaultLayer = "0";

    public string Layer { get; set; } = DefaultLayer;

    /// <summary>Null when it follows its layer.</summary>
    public string? LineType { get; set; }

    public ulong Handle { get; set; }

    /// <summary>How many points it is traced with, if it is a run of plain straight lines; otherwise null.</summary>
    public virtual int? StraightPoints => null;

    /// <summary>
    /// Adds the entity as seen from above after <paramref name="transform"/>, with curves true to within
    /// <paramref name="tolerance"/>.
    /// </summary>
    public virtual void Trace(Transform transform, double tolerance, List<Trace> traces) { }
}
