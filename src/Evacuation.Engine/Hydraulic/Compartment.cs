namespace Evacuation.Engine;

/// <summary>An area within which people walk without passing a gate. Compartments are known by their indexes.</summary>
internal static class Compartment
{
    /// <summary>Stands for the index of a compartment where there is none, as behind an exit.</summary>
    public const int None = -1;
}
