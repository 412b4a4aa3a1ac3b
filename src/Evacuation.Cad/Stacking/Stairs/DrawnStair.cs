using Evacuation.Cad.Elements;

namespace Evacuation.Cad.Stacking;

/// <summary>An end of a stair, at which people might step on or off.</summary>
/// <param name="Step">The edge of the last step of one flight. The way off is to its left.</param>
/// <param name="Openness">
/// From 0, if there is only a small closed landing before it, to 1, if it opens on the floor.
/// </param>
internal sealed record StairEnd(Segment Step, double Openness)
{
    /// <summary>That of the flight beside it in a dog-leg, and otherwise its own.</summary>
    public Segment OtherStep { get; init; } = Step;

    /// <summary>Set if a word beside it says that the stair leads up from here.</summary>
    public bool SaysUp { get; init; }

    /// <summary>Set if one says that it leads down.</summary>
    public bool SaysDown { get; init; }
}

/// <summary>A stair as one storey's drawing shows it, in that drawing's metres.</summary>
/// <param name="Outline">The convex outline of its treads.</param>
/// <param name="Width">Its clear width.</param>
/// <param name="Ends">At least one.</param>
internal sealed record DrawnStair(Vec2[] Outline, double Width, IReadOnlyList<StairEnd> Ends)
{
    public bool IsEnclosed { get; init; }

    /// <summary>Whether it turns back on itself, so that a storey's foot and head are at one end.</summary>
    public bool TurnsBack { get; init; }

    /// <summary>How many treads it shows.</summary>
    public int Steps { get; init; }

    /// <summary>Whether it has no straight flight.</summary>
    public bool IsSpiral { get; init; }

    /// <summary>Set for a few steps, which are a stair only if the next storey shows one there.</summary>
    public bool IsSlight { get; init; }

    /// <summary>Whether it is one straight flight that stands open, as the steps at an entrance do.</summary>
    public bool IsOneOpenFlight { get; init; }

    /// <summary>The railings that keep people from walking across it, where the drawing has no wall.</summary>
    public IReadOnlyList<Barrier> Railings { get; init; } = [];

    public Vec2 Middle => Box.Of(Outline).Middle;

    /// <summary>A point on a flight, clear of its end and of any well.</summary>
    public Vec2 OnFirstSteps => Ends[0].Step.Middle - (Ends[0].Step.Direction.Left * StairEntrance.Depth);

    public double DistanceTo(Segment line) =>
        Rings.Contains(Outline, line.Middle) ? 0 : Segment.Along(Outline, closed: true).Min(line.DistanceTo);
}
