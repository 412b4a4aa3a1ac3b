namespace Evacuation.Cad.Model;

/// <summary>A straight run of steps.</summary>
/// <param name="Steps">The edges of its treads, in order.</param>
internal sealed record Flight(IReadOnlyList<Segment> Steps)
{
    /// <summary>The edge of its middle step.</summary>
    public Segment Middle => Steps[Steps.Count / 2];

    /// <summary>In metres.</summary>
    public double Width => Middle.Length;

    /// <summary>
    /// The unit vector from its first step towards its last. A plan does not show which is the higher.
    /// </summary>
    public Vec2 Direction => Steps[0].Direction.Left;

    /// <summary>The metres from its first step to its last, on the plan.</summary>
    public double Run => (Steps[^1].Middle - Steps[0].Middle).Dot(Direction);
}
