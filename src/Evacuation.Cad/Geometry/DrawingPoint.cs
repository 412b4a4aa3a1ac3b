namespace Evacuation.Cad;

/// <summary>A point in the drawing's own coordinates and unit.</summary>
/// <param name="X">The drawing's X.</param>
/// <param name="Y">The drawing's Y.</param>
public readonly record struct DrawingPoint(double X, double Y);

/// <summary>
/// Two points in the drawing's own coordinates: the jambs of an opening, the ends of a barrier or opposite corners of a
/// region.
/// </summary>
/// <param name="From">One end.</param>
/// <param name="To">The other end.</param>
public readonly record struct DrawingLine(DrawingPoint From, DrawingPoint To);
