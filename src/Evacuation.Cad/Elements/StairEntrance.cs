namespace Evacuation.Cad.Elements;

/// <summary>
/// Where people step from a storey on to a stair that joins it to another, and off it. Lengths are in metres.
/// </summary>
/// <param name="Stair">The stair's name in the building.</param>
/// <param name="Step">The edge of the first step of one flight. The storey lies to its left.</param>
/// <param name="Width">The stair's clear width.</param>
/// <param name="IsEnclosed">Whether it has a stairwell of its own on this storey.</param>
internal sealed record StairEntrance(string Stair, Segment Step, double Width, bool IsEnclosed)
{
    /// <summary>Its lanes lie on so much of the flight, where they are in nobody's way.</summary>
    public const double Depth = 0.7;

    /// <summary>The same where people step off: in a dog-leg, that of the other flight.</summary>
    public Segment StepOff { get; init; } = Step;

    /// <summary>The unit vector in which people step on to the stair.</summary>
    public Vec2 Inwards => -Step.Direction.Left;

    /// <summary>As an exit that is an area of the floor.</summary>
    public ExitMark Mark(string name)
    {
        Vec2 deep = Inwards * Depth;
        return new ExitMark(name, new Segment(Step.A + (deep / 2), Step.B + (deep / 2)))
        {
            Area = [Step.A, Step.B, Step.B + deep, Step.A + deep],
            Stair = this,
        };
    }
}
