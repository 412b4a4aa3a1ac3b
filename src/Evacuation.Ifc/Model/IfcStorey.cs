namespace Evacuation.Ifc;

/// <summary>A storey as the file has it. It may be a mere reference level.</summary>
/// <param name="Name">Empty if it has none.</param>
/// <param name="Height">That of its placement, in metres.</param>
/// <param name="Elevation">In metres above the building's own zero, as the file states it.</param>
internal sealed record IfcStorey(string Name, double Height, double Elevation);
