namespace Evacuation.Dxf;

/// <summary>
/// The cubic spline through some points, spaced by chord length. Its curvature is continuous, and an end without a
/// tangent has none. It costs linear time.
/// </summary>
internal static class FitPointSpline
{
    /// <summary>A tangent of zero length counts as not given.</summary>
    public static Vec3[] Sample(List<Vec3> fitPoints, Vec3 startTangent, Vec3 endTangent)
    {
        Vec3[] points = [.. fitPoints.Where((point, i) => i == 0 || (point - fitPoints[i - 1]).Length > 0)];
        if (points.Length < 2)
            return points;
        Vec3[] slopes = Slopes(points, startTangent, endTangent);
        var samples = new List<Vec3> { points[0] };
        for (int i = 0; i + 1 < points.Length; i++)
            AddHermiteSpan(samples, points[i], slopes[i], points[i + 1], slopes[i + 1]);
        return [.. samples];
    }

    private static void AddHermiteSpan(List<Vec3> samples, Vec3 start, Vec3 startSlope, Vec3 end, Vec3 endSlope)
    {
        Vec3 chord = end - start;
        double length = chord.Length;
        double turn = SplineSampling.Turn(startSlope, chord) + SplineSampling.Turn(chord, endSlope);
        int count = SplineSampling.Count(turn);
        for (int sample = 1; sample <= count; sample++)
        {
            double t = (double)sample / count;
            double rest = 1 - t;
            Vec3 fromStart = start * (rest * rest * (1 + (2 * t)));
            Vec3 fromEnd = end * (t * t * (1 + (2 * rest)));
            Vec3 fromStartSlope = startSlope * (length * t * rest * rest);
            Vec3 fromEndSlope = endSlope * (length * t * t * rest);
            samples.Add(fromStart + fromEnd + fromStartSlope - fromEndSlope);
        }
    }

    /// <summary>Continuous curvature gives a tridiagonal system, solved by one sweep each way.</summary>
    private static Vec3[] Slopes(Vec3[] points, Vec3 startTangent, Vec3 endTangent)
    {
        int last = points.Length - 1;
        var upper = new double[points.Length];
        var slopes = new Vec3[points.Length];
        for (int i = 0; i <= last; i++)
        {
            var (below, diagonal, above, right) = RowAt(points, i, startTangent, endTangent);
            if (i > 0)
            {
                diagonal -= below * upper[i - 1];
                right -= slopes[i - 1] * below;
            }

            upper[i] = above / diagonal;
            slopes[i] = right * (1 / diagonal);
        }

        for (int i = last - 1; i >= 0; i--)
            slopes[i] -= slopes[i + 1] * upper[i];
        return slopes;
    }

    private static Row RowAt(Vec3[] points, int i, Vec3 startTangent, Vec3 endTangent)
    {
        bool isFirst = i == 0;
        bool isLast = i == points.Length - 1;
        if (isFirst && startTangent != default)
            return Row.Fixing(startTangent.Unit);
        if (isLast && endTangent != default)
            return Row.Fixing(endTangent.Unit);

        Vec3 before = isFirst ? default : points[i] - points[i - 1];
        Vec3 after = isLast ? default : points[i + 1] - points[i];
        double below = isFirst ? 0 : 1 / before.Length;
        double above = isLast ? 0 : 1 / after.Length;
        Vec3 right = (before * (3 * below * below)) + (after * (3 * above * above));
        return new Row(below, 2 * (below + above), above, right);
    }

    /// <summary>One equation: the factors of the slopes before, at and after a point, and their sum.</summary>
    private readonly record struct Row(double Below, double Diagonal, double Above, Vec3 Right)
    {
        public static Row Fixing(Vec3 slope) => new(Below: 0, Diagonal: 1, Above: 0, Right: slope);
    }
}
