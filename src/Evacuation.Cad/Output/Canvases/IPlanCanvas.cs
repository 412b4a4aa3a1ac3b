namespace Evacuation.Cad;

/// <summary>
/// Where a host takes a plan's drawing, bottom layer first. All places and sizes are in the host's coordinates and
/// unit.
/// </summary>
public interface IPlanCanvas
{
    /// <summary>
    /// Fills an outer ring less the holes that follow it. An exit's floor is translucent, so that the drawing shows
    /// through; an arrow is not.
    /// </summary>
    void DrawFill(PlanLayer layer, IReadOnlyList<IReadOnlyList<DrawingPoint>> rings, bool isTranslucent);

    /// <summary>Draws straight lines. A width of zero means the thinnest.</summary>
    void DrawLine(PlanLayer layer, IReadOnlyList<DrawingPoint> points, bool isClosed, double width);

    /// <summary>
    /// Writes one line, anchored at half its height and at its middle or its start, turned counter-clockwise by so many
    /// degrees.
    /// </summary>
    void DrawText(PlanLayer layer, string text, DrawingPoint anchor, double height, double degrees, bool isCentred);

    /// <summary>Shows a sign to mount, at a size that suits the plan.</summary>
    void DrawSign(PlanLayer layer, MountedSign sign, double size);
}
