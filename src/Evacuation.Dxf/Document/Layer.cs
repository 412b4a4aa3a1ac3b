namespace Evacuation.Dxf;

/// <summary>An entry of the layer table.</summary>
internal sealed record Layer(string Name, bool IsOff, bool IsFrozen, string LineType);
