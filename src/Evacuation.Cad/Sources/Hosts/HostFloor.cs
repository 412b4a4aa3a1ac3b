namespace Evacuation.Cad.Sources;

/// <summary>A floor that a host has handed over.</summary>
/// <param name="Name">Its name, fit for a file.</param>
/// <param name="Shapes">What was handed over, in the host's unit.</param>
internal sealed record HostFloor(string Name, IReadOnlyList<HostShape> Shapes) : Source(Name);
