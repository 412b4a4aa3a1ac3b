namespace Evacuation.Cad.Signage;

/// <summary>A sign to mount.</summary>
/// <param name="Cell">The cell above which it hangs.</param>
/// <param name="Place">Where exactly, in metres.</param>
/// <param name="Facing">The unit vector from its face towards those who read it.</param>
/// <param name="Way">The unit vector along which they go on from it.</param>
/// <param name="Mounting">Where it hangs: one of the three constants.</param>
internal sealed record Sign(int Cell, Vec2 Place, Vec2 Facing, Vec2 Way, string Mounting)
{
    public const string AtExit = "exit",
        AtDoor = "door",
        AtTurn = "turn";

    /// <summary>Set in a small room with one door, where the codes ask for none.</summary>
    public bool IsOptional { get; init; }

    /// <summary>As the reader sees it. Up is straight on; down would mean down a level, so it never occurs.</summary>
    public string Arrow =>
        double.RadiansToDegrees(Math.Atan2((-Facing).Cross(Way), (-Facing).Dot(Way))) switch
        {
            > 67.5 => "left",
            > 22.5 => "up-left",
            >= -22.5 => "up",
            >= -67.5 => "up-right",
            _ => "right",
        };

    /// <summary>The ISO 7010 sign whose figure runs the way that the arrow points.</summary>
    public string Code => Arrow.EndsWith("left", StringComparison.Ordinal) ? "E001" : "E002";
}
