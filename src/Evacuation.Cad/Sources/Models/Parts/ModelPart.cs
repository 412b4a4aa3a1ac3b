using Evacuation.Ifc;

namespace Evacuation.Cad.Sources.Models;

/// <summary>What an element of a model is to someone on foot.</summary>
internal enum PartRole
{
    Wall,

    /// <summary>The panes and the mullions of a curtain wall.</summary>
    Glazing,
    Column,
    Railing,
    Slab,
    Roof,
    Stair,
    Ramp,
    Terrain,

    /// <summary>The model does not say, so it is in the way wherever it stands.</summary>
    Unknown,
}

/// <summary>An element that has a shape, less its doorways and its empty openings.</summary>
internal sealed class ModelPart(IfcElement element, PartRole role, Solid solid)
{
    public IfcElement Element => element;
    public PartRole Role => role;
    public Solid Solid => solid;
    public Box Box { get; } = Box.Of(solid.Meshes.SelectMany(mesh => mesh.Corners).Select(corner => corner.Plan));

    public bool Spans(double low, double high) => solid.High > low && solid.Low <= high;
}
