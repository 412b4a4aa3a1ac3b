namespace Evacuation.Ifc;

/// <summary>A face that is level or slopes gently, as seen from above, whether it faces up or down.</summary>
/// <param name="Area">Its outline.</param>
/// <param name="Low">The height of its lowest point.</param>
/// <param name="High">That of its highest.</param>
internal sealed record Surface(Footprint Area, double Low, double High)
{
    public bool IsLevel => Low == High;
}

/// <summary>
/// A body in its place, in metres. Solids are never combined in space: each is cut first, and the sections are
/// combined, which takes only polygons.
/// </summary>
internal abstract class Solid
{
    /// <summary>What lies on either side of a surface is looked at this many metres from it.</summary>
    protected const double Hair = 0.004;

    /// <summary>No point of it is lower.</summary>
    public abstract double Low { get; }

    /// <summary>No point of it is higher.</summary>
    public abstract double High { get; }

    /// <summary>What it is made from, before anything is taken away.</summary>
    public abstract IEnumerable<Mesh> Meshes { get; }

    /// <summary>Its section at a height. A surface without thickness gives a thin strip.</summary>
    public Footprint Cut(double height) => height >= Low && height < High ? Section(height) : Footprint.Empty;

    public abstract IEnumerable<Surface> Surfaces();

    /// <summary>All that it covers as seen from above, but for upright surfaces without thickness.</summary>
    public abstract Footprint Shadow();

    protected abstract Footprint Section(double height);
}
