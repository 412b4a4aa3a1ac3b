namespace Evacuation.Cad.Geometry;

/// <summary>The boundary between the drawing's coordinates and metres. Inside the library every <see cref="Vec2"/> is in metres.</summary>
internal sealed record DrawingScale(double MetresPerUnit)
{
    /// <summary>Decimal places that keep a tenth of a millimetre.</summary>
    private int Decimals { get; } = Math.Clamp((int)Math.Ceiling(Math.Log10(MetresPerUnit * 1e4) - 1e-9), 0, 12);

    public Vec2 Metres(DrawingPoint point) => new Vec2(point.X, point.Y) * MetresPerUnit;

    public Segment Metres(DrawingLine line) => new(Metres(line.From), Metres(line.To));

    public DrawingPoint Point(Vec2 metres) => new(Round(metres.X, Decimals), Round(metres.Y, Decimals));

    /// <summary>"X,Y" to the centimetre, as an option takes it.</summary>
    public string Text(Vec2 metres) =>
        Invariant(
            $"{Round(metres.X, Math.Max(0, Decimals - 2)):0.##########},{Round(metres.Y, Math.Max(0, Decimals - 2)):0.##########}"
        );

    public string Text(Segment metres) => $"{Text(metres.A)},{Text(metres.B)}";

    // Adding zero turns a negative zero into a plain one.
    private double Round(double metres, int decimals) => Math.Round(metres / MetresPerUnit, decimals) + 0.0;
}
