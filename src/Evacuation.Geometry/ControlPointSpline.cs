namespace Evacuation.Geometry;

/// <summary>
/// A rational B-spline, sampled by de Boor's algorithm. Each sample lies on the curve, and costs the square of the
/// degree.
/// </summary>
internal sealed class ControlPointSpline
{
    /// <summary>Degree 1 is the control polygon itself.</summary>
    private const int LowestDegree = 2;
    private const int HighestDegree = 25;

    private readonly int degree;
    private readonly List<Vec3> controls;
    private readonly List<double> knots;

    /// <summary>Null if all control points weigh the same.</summary>
    private readonly List<double>? weights;

    // The points that de Boor's algorithm blends, each multiplied by its weight, and those weights.
    private readonly Vec3[] blendedPoints;
    private readonly double[] blendedWeights;

    private ControlPointSpline(int degree, List<Vec3> controls, List<double> knots, List<double> weights)
    {
        this.degree = degree;
        this.controls = controls;
        this.knots = knots;
        bool isRational = weights.Count == controls.Count && weights.TrueForAll(weight => weight > 0);
        this.weights = isRational ? weights : null;
        blendedPoints = new Vec3[degree + 1];
        blendedWeights = new double[degree + 1];
    }

    /// <summary>Whether the degree makes a curve of so many control points.</summary>
    public static bool IsCurved(int degree, int controlCount) =>
        degree is >= LowestDegree and <= HighestDegree && degree < controlCount;

    /// <summary>With an unusable degree or knots it falls back on the control polygon.</summary>
    public static Vec3[] Sample(int degree, List<Vec3> controls, List<double> knots, List<double> weights)
    {
        if (!IsCurved(degree, controls.Count) || knots.Count != controls.Count + degree + 1)
            return [.. controls];
        List<Vec3> samples = new ControlPointSpline(degree, controls, knots, weights).SampleSpans();
        return samples.Count > 0 ? [.. samples] : [.. controls];
    }

    /// <summary>
    /// With evenly spaced knots. An open curve runs from the first control point to the last, and a closed one goes
    /// round them all.
    /// </summary>
    public static Vec3[] SampleUniform(int degree, List<Vec3> controls, List<double> weights, bool closed)
    {
        if (closed)
        {
            controls = [.. controls, .. controls.Take(degree)];
            weights = [.. weights, .. weights.Take(degree)];
        }

        List<double> knots = [];
        for (int i = 0; i <= controls.Count + degree; i++)
            knots.Add(closed ? i : Math.Clamp(i, degree, controls.Count));
        return Sample(degree, controls, knots, weights);
    }

    private List<Vec3> SampleSpans()
    {
        var samples = new List<Vec3>();
        for (int span = degree; span < controls.Count; span++)
        {
            if (knots[span + 1] <= knots[span])
                continue;
            int count = SplineSampling.Count(TurnOfControls(span));

            // A later span starts where the one before it ended.
            int first = samples.Count == 0 ? 0 : 1;
            for (int sample = first; sample <= count; sample++)
            {
                double parameter = double.Lerp(knots[span], knots[span + 1], (double)sample / count);
                samples.Add(PointAt(span, parameter));
            }
        }

        return samples;
    }

    private double TurnOfControls(int span)
    {
        double turn = 0;
        for (int corner = span - degree + 1; corner < span; corner++)
        {
            Vec3 before = controls[corner] - controls[corner - 1];
            Vec3 after = controls[corner + 1] - controls[corner];
            turn += SplineSampling.Turn(before, after);
        }

        return turn;
    }

    private Vec3 PointAt(int span, double parameter)
    {
        int firstControl = span - degree;
        for (int j = 0; j <= degree; j++)
        {
            blendedWeights[j] = weights is null ? 1 : weights[firstControl + j];
            blendedPoints[j] = controls[firstControl + j] * blendedWeights[j];
        }

        for (int level = 1; level <= degree; level++)
        {
            for (int j = degree; j >= level; j--)
            {
                double low = knots[firstControl + j];
                double high = knots[span + 1 + j - level];
                double share = high > low ? Math.Clamp((parameter - low) / (high - low), 0, 1) : 0;
                blendedPoints[j] = (blendedPoints[j - 1] * (1 - share)) + (blendedPoints[j] * share);
                blendedWeights[j] = double.Lerp(blendedWeights[j - 1], blendedWeights[j], share);
            }
        }

        return blendedPoints[degree] * (1 / blendedWeights[degree]);
    }
}
