namespace Evacuation.Cad;

/// <summary>What kind of opening might be an exit.</summary>
public enum ExitCandidateKind
{
    /// <summary>A door to the outdoors.</summary>
    OuterDoor,

    /// <summary>A door or a doorway into a stairwell.</summary>
    StairDoor,

    /// <summary>A bare gap in an outer wall, or a symbol that may be a window.</summary>
    OuterGap,
}
