namespace Evacuation.Cad.Model;

/// <summary>A straight run of steps.</summary>
/// <param name="Middle">The edge of its middle step.</param>
/// <param name="Run">The metres from its first step to its last, on the plan.</param>
internal sealed record Flight(Segment Middle, double Run);
