namespace Evacuation.Cad.Geometry;

/// <summary>
/// The boundary between the drawing's coordinates and metres. Inside the library every <see cref="Vec2"/> is in metres.
/// </summary>
internal sealed record DrawingScale(double MetresPerUnit)
{
    /// <summary>
    /// No number of a drawing may be larger, in its own unit. Beyond this a double has no digits left for a wall.
    /// </summary>
    public const double LargestCoordinate = 1e15;

    private const double TenthsOfMillimetrePerMetre = 1e4;
    private const int MostDecimals = 12;

    /// <summary>A centimetre needs this many fewer decimal places than a tenth of a millimetre.</summary>
    private const int DecimalsBelowCentimetre = 2;

    private readonly int decimals = DecimalsFor(MetresPerUnit);

    public Vec2 Metres(DrawingPoint point) => new Vec2(point.X, point.Y) * MetresPerUnit;

    public Segment Metres(DrawingLine line) => new(Metres(line.From), Metres(line.To));

    /// <summary>Rounded to a tenth of a millimetre.</summary>
    public DrawingPoint Point(Vec2 metres) => new(Round(metres.X, decimals), Round(metres.Y, decimals));

    public DrawingLine Line(Segment metres) => new(Point(metres.A), Point(metres.B));

    /// <summary>"X,Y" to the centimetre, as a setting takes it.</summary>
    public string Text(Vec2 metres)
    {
        int places = Math.Max(0, decimals - DecimalsBelowCentimetre);
        return Invariant($"{Round(metres.X, places):0.##########},{Round(metres.Y, places):0.##########}");
    }

    public string Text(Segment metres) => $"{Text(metres.A)},{Text(metres.B)}";

    private static int DecimalsFor(double metresPerUnit)
    {
        // Keeps an exact power of ten from being rounded up.
        const double Slack = 1e-9;
        double digits = Math.Log10(metresPerUnit * TenthsOfMillimetrePerMetre);
        return Math.Clamp((int)Math.Ceiling(digits - Slack), 0, MostDecimals);
    }

    // Adding zero turns a negative zero into a plain one.
    private double Round(double metres, int places) => Math.Round(metres / MetresPerUnit, places) + 0.0;
}
