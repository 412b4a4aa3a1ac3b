namespace Evacuation.Dxf;

/// <summary>A run of straight pieces. A closed one does not repeat its first point.</summary>
internal readonly record struct Trace(Vec2[] Points, bool IsClosed)
{
    /// <summary>The full width of a wide polyline, centred on the points.</summary>
    public double Width { get; init; }

    /// <summary>Whether it bounds a hatch or a solid. The loops of one entity fill by the even-odd rule.</summary>
    public bool IsFilled { get; init; }
}
