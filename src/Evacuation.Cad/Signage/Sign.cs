namespace Evacuation.Cad.Signage;

/// <summary>Where a sign hangs. The names, in lower case, are in the mounting list.</summary>
internal enum Mounting
{
    Exit,
    Door,
    Turn,

    /// <summary>Where people leave a stair.</summary>
    Landing,
}

/// <summary>A sign to mount.</summary>
/// <param name="Cell">The cell above which it hangs.</param>
/// <param name="Place">Where exactly, in metres.</param>
/// <param name="Facing">The unit vector from its face towards those who read it.</param>
/// <param name="Way">The unit vector along which they go on from it.</param>
/// <param name="Mounting">What it hangs at.</param>
internal sealed record Sign(int Cell, Vec2 Place, Vec2 Facing, Vec2 Way, Mounting Mounting)
{
    // The turns, in degrees, at which one arrow gives way to the next.
    private const double SlightTurn = 22.5;
    private const double SharpTurn = 67.5;

    /// <summary>Set in a small room with one door, where the codes ask for none.</summary>
    public bool IsOptional { get; init; }

    /// <summary>On a stair: where to go, or to leave it, in words. It is empty on any other sign.</summary>
    public string Text { get; init; } = "";

    /// <summary>Set if it sends people down a stair.</summary>
    public bool LeadsDown { get; init; }

    /// <summary>As the reader sees it. Up is straight on, and down is down a stair.</summary>
    public string Arrow =>
        TurnToTheLeft switch
        {
            _ when LeadsDown => "down",
            > SharpTurn => "left",
            > SlightTurn => "up-left",
            >= -SlightTurn => "up",
            >= -SharpTurn => "up-right",
            _ => "right",
        };

    /// <summary>The ISO 7010 sign whose figure runs the way that the arrow points.</summary>
    public string Code => TurnToTheLeft > SlightTurn ? "E001" : "E002";

    private double TurnToTheLeft => double.RadiansToDegrees(Math.Atan2((-Facing).Cross(Way), (-Facing).Dot(Way)));
}
