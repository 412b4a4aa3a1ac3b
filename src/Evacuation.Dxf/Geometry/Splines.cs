namespace Evacuation.Dxf;

/// <summary>Samples the two forms in which a spline is stored.</summary>
internal static class Splines
{
    /// <summary>A span gets a batch of samples for each eighth of a turn, so a curved wall of 20 m radius is met within 3 cm.</summary>
    private const int SamplesPerBatch = 8,
        MostBatches = 4;
    private const int HighestDegree = 25;

    /// <summary>Samples a rational B-spline by de Boor's algorithm. With unusable knots it falls back on the control polygon.</summary>
    public static Vec3[] FromControls(int degree, List<Vec3> controls, List<double> knots, List<double> weights)
    {
        if (degree is < 2 or > HighestDegree || controls.Count <= degree || knots.Count != controls.Count + degree + 1)
            return [.. controls];
        bool rational = weights.Count == controls.Count && weights.TrueForAll(weight => weight > 0);
        var samples = new List<Vec3>();
        var points = new Vec3[degree + 1];
        var masses = new double[degree + 1];
        for (int span = degree; span < controls.Count; span++)
        {
            if (knots[span + 1] <= knots[span])
                continue;
            int count = SampleCount(
                Enumerable
                    .Range(span - degree, degree - 1)
                    .Sum(i => Turn(controls[i + 1] - controls[i], controls[i + 2] - controls[i + 1]))
            );
            for (int sample = samples.Count == 0 ? 0 : 1; sample <= count; sample++)
            {
                double t = double.Lerp(knots[span], knots[span + 1], (double)sample / count);
                for (int j = 0; j <= degree; j++)
                {
                    masses[j] = rational ? weights[span - degree + j] : 1;
                    points[j] = controls[span - degree + j] * masses[j];
                }

                for (int level = 1; level <= degree; level++)
                {
                    for (int j = degree; j >= level; j--)
                    {
                        double low = knots[span - degree + j],
                            high = knots[span + 1 + j - level];
                        double share = high > low ? Math.Clamp((t - low) / (high - low), 0, 1) : 0;
                        points[j] = (points[j - 1] * (1 - share)) + (points[j] * share);
                        masses[j] = double.Lerp(masses[j - 1], masses[j], share);
                    }
                }

                samples.Add(points[degree] * (1 / masses[degree]));
            }
        }

        return samples.Count > 0 ? [.. samples] : [.. controls];
    }

    /// <summary>Samples the cubic through the points, spaced by chord length. An end without a tangent has no curvature.</summary>
    public static Vec3[] ThroughPoints(List<Vec3> fitPoints, Vec3 startTangent, Vec3 endTangent)
    {
        Vec3[] points = [.. fitPoints.Where((point, i) => i == 0 || (point - fitPoints[i - 1]).Length > 0)];
        if (points.Length < 2)
            return points;
        Vec3[] slopes = Slopes(points, startTangent, endTangent);
        var samples = new List<Vec3> { points[0] };
        for (int i = 0; i + 1 < points.Length; i++)
        {
            double chord = (points[i + 1] - points[i]).Length;
            int count = SampleCount(
                Turn(slopes[i], points[i + 1] - points[i]) + Turn(points[i + 1] - points[i], slopes[i + 1])
            );
            for (int sample = 1; sample <= count; sample++)
            {
                double t = (double)sample / count,
                    rest = 1 - t;
                samples.Add(
                    (points[i] * (rest * rest * (1 + (2 * t))))
                        + (points[i + 1] * (t * t * (1 + (2 * rest))))
                        + (slopes[i] * (chord * t * rest * rest))
                        - (slopes[i + 1] * (chord * t * t * rest))
                );
            }
        }

        return [.. samples];
    }

    private static int SampleCount(double turn) =>
        SamplesPerBatch * (turn > 0 ? (int)Math.Min(MostBatches, Math.Ceiling(turn / (Math.PI / 4))) : 1);

    private static double Turn(Vec3 from, Vec3 to) => 2 * Math.Asin(Math.Min(1, (to.Unit - from.Unit).Length / 2));

    // Continuous curvature gives a tridiagonal system, solved by one sweep each way.
    private static Vec3[] Slopes(Vec3[] points, Vec3 startTangent, Vec3 endTangent)
    {
        int last = points.Length - 1;
        var upper = new double[points.Length];
        var slopes = new Vec3[points.Length];
        for (int i = 0; i <= last; i++)
        {
            Vec3 before = i > 0 ? points[i] - points[i - 1] : default,
                after = i < last ? points[i + 1] - points[i] : default;
            double below = i > 0 ? 1 / before.Length : 0,
                above = i < last ? 1 / after.Length : 0;
            double diagonal = 2 * (below + above);
            Vec3 right = (before * (3 * below * below)) + (after * (3 * above * above));
            Vec3 given =
                i == 0 ? startTangent
                : i == last ? endTangent
                : default;
            if (given != default)
                (below, diagonal, above, right) = (0, 1, 0, given.Unit);
            if (i > 0)
                (diagonal, right) = (diagonal - (below * upper[i - 1]), right - (slopes[i - 1] * below));
            (upper[i], slopes[i]) = (above / diagonal, right * (1 / diagonal));
        }

        for (int i = last - 1; i >= 0; i--)
            slopes[i] -= slopes[i + 1] * upper[i];
        return slopes;
    }
}
