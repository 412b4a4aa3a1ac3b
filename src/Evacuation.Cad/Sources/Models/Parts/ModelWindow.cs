using Evacuation.Ifc;

namespace Evacuation.Cad.Sources.Models;

/// <summary>
/// Finds what a window puts in the way. That is the part of its wall which its opening would take out, since its own
/// body may have shutters or a sash that stands open. Only where the wall comes with the hole cut is the body used.
/// </summary>
internal static class ModelWindow
{
    /// <summary>A wall is whole if it fills this share of an opening, which may stand far out to both sides.</summary>
    private const double LeastFilled = 0.05;

    public static Solid SolidOf(IfcElement window, ModelParts parts)
    {
        if (window.Host is not { Host: { } wall } opening || opening.Body.IsEmpty || ModelParts.IsOpen(opening))
            return parts.SolidOf(window);

        Solid hole = opening.Body.Solid;
        double middle = (hole.Low + hole.High) / 2;
        bool isWhole = hole.Cut(middle).ShareIn(wall.Body.Solid.Cut(middle)) >= LeastFilled;
        return isWhole ? new Intersection(hole, wall.Body.Solid) : parts.SolidOf(window);
    }
}
