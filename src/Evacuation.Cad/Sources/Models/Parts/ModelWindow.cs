using Evacuation.Ifc;

namespace Evacuation.Cad.Sources.Models;

/// <summary>
/// A window. It is the part of its wall that its opening would take away, since its own body may have shutters or a
/// sash that stands open. Only where the wall comes with the hole already cut is the body used.
/// </summary>
internal sealed class ModelWindow(IfcElement window, ModelParts parts)
{
    /// <summary>A wall is whole if it fills this share of an opening, which may stand far out to both sides.</summary>
    private const double LeastFilled = 0.05;

    public Footprint Cut(double height)
    {
        if (window.Host is not { Host: { } wall } opening || opening.Body.IsEmpty || HoldsDoor(opening))
            return parts.SolidOf(window).Cut(height);

        Footprint hole = opening.Body.Solid.Cut(height);
        if (hole.IsEmpty)
            return hole;

        Footprint filled = hole & wall.Body.Solid.Cut(height);
        return filled.Area >= LeastFilled * hole.Area ? filled : parts.SolidOf(window).Cut(height);
    }

    private static bool HoldsDoor(IfcElement opening) => opening.Fillings.Exists(filling => filling.Class == ElementClass.Door);
}
