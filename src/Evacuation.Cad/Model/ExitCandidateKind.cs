namespace Evacuation.Cad;

/// <summary>What kind of opening might be an exit.</summary>
public enum ExitCandidateKind
{
    /// <summary>A door to the outdoors.</summary>
    OuterDoor,

    /// <summary>A door or a doorway into a stairwell, or the mouth of an open stair.</summary>
    StairDoor,

    /// <summary>
    /// A bare gap in an outer wall, a symbol that may be a window, or a door that may not lead to open ground.
    /// </summary>
    OuterGap,
}
