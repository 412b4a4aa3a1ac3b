namespace Evacuation.Geometry;

/// <summary>Turns arcs into chords.</summary>
internal static class Curves
{
    /// <summary>In radians. Eight chords to a quarter circle keep a small arc recognisable at any tolerance.</summary>
    private const double WidestStep = Math.PI / 16;

    private const int MostChords = 1024;

    // A door that is drawn ajar sweeps only this many radians, and its chords must still show a circle.
    private const double SlightestSwing = 0.22;
    private const int ChordsOfSwing = 3;

    /// <summary>A share of a chord that is only rounding, and does not call for one more.</summary>
    private const double NegligibleChord = 1e-9;

    /// <summary>Angles this many radians apart are the same, so an arc between them is a full turn.</summary>
    private const double NegligibleSweep = 1e-9;

    /// <summary>A piece with no more bulge than this is straight.</summary>
    private const double NegligibleBulge = 1e-6;

    /// <summary>How many chords keep an arc within <paramref name="tolerance"/> of its true path.</summary>
    public static int ChordCount(double radius, double sweep, double tolerance)
    {
        // A chord over a small angle a strays from its arc by radius * a * a / 8.
        double step = Math.Min(WidestStep, Math.Sqrt(8 * tolerance / radius));
        double count = Math.Ceiling((Math.Abs(sweep) / step) - NegligibleChord);
        int fewest = Math.Abs(sweep) >= SlightestSwing ? ChordsOfSwing : 1;
        return count >= fewest ? (int)Math.Min(count, MostChords) : fewest;
    }

    /// <summary>The angle from <paramref name="start"/> up to <paramref name="end"/>, in (0, 2 pi].</summary>
    public static double Sweep(double start, double end)
    {
        double sweep = (end - start) % Math.Tau;
        return sweep <= NegligibleSweep ? Math.Min(Math.Tau, sweep + Math.Tau) : sweep;
    }

    /// <summary>
    /// Adds the points after <paramref name="from"/>, up to and including <paramref name="to"/>. The bulge is the
    /// tangent of a quarter of the arc's angle: 0 for a straight piece, 1 for a half circle counter-clockwise.
    /// </summary>
    public static void AddBulge(List<Vec2> points, Vec2 from, Vec2 to, double bulge, double tolerance)
    {
        if (Math.Abs(bulge) > NegligibleBulge && from != to)
        {
            double chordsToCentre = (1 - (bulge * bulge)) / (4 * bulge);
            Vec2 centre = from.Towards(to, 0.5) + ((to - from).Left * chordsToCentre);
            Vec2 spoke = from - centre;
            double sweep = 4 * Math.Atan(bulge);
            int chords = ChordCount(spoke.Length, sweep, tolerance);
            for (int i = 1; i < chords; i++)
            {
                var (sin, cos) = Math.SinCos(sweep * i / chords);
                points.Add(centre + (spoke * cos) + (spoke.Left * sin));
            }
        }

        points.Add(to);
    }
}
