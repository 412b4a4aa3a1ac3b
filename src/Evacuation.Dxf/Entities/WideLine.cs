namespace Evacuation.Dxf;

/// <summary>
/// Traces a wide polyline as runs of one width each. The width changes where the line tapers, and where it turns in a
/// block that is stretched one way. A run takes the greatest width along it, so a wall never comes out too thin.
/// </summary>
/// <param name="transform">From the polyline's coordinates to those of the traces.</param>
/// <param name="tolerance">Widths that differ by no more than this share a run.</param>
/// <param name="traces">Receives the runs.</param>
internal sealed class WideLine(Transform transform, double tolerance, List<Trace> traces)
{
    /// <summary>With these, a wall that tapers by half a metre is met within about 3 cm on each face.</summary>
    private const int MostStepsOfTaper = 8;

    private readonly double areaScale = Math.Abs(transform.AxisX.Plan.Cross(transform.AxisY.Plan));
    private readonly List<Vec2> run = [];
    private double narrowest;
    private double widest;
    private bool isSplit;

    /// <summary>Adds a straight piece or an arc, given as the ends of its equal chords.</summary>
    public void AddPiece(List<Vec2> points, double startWidth, double endWidth)
    {
        int chords = points.Count - 1;
        double taper = (endWidth - startWidth) / chords;
        for (int i = 0; i < chords; i++)
            AddChord(points[i], points[i + 1], startWidth + (taper * i), taper);
    }

    public void Finish(bool closed)
    {
        bool isRing = closed && !isSplit && run.Count > 2;
        if (isRing)
            run.RemoveAt(run.Count - 1);
        if (run.Count > 0)
            traces.Add(new Trace([.. run], isRing) { Width = widest });
    }

    private void AddChord(Vec2 from, Vec2 to, double startWidth, double taper)
    {
        Vec2 start = transform.Point(Vec3.From(from)).Plan;
        Vec2 end = transform.Point(Vec3.From(to)).Plan;
        if (start == end)
            return;

        // A strip's area grows by the same factor in every direction: what its length does not gain, its width does.
        double lengthScale = transform.Direction(Vec3.From((to - from).Unit)).Plan.Length;
        double widthScale = areaScale / lengthScale;
        double stepsNeeded = Math.Ceiling(Math.Abs(taper) * widthScale / tolerance);
        int steps = stepsNeeded > 1 ? (int)Math.Min(stepsNeeded, MostStepsOfTaper) : 1;
        for (int step = 0; step < steps; step++)
        {
            double near = (double)step / steps;
            double far = (double)(step + 1) / steps;
            double width = startWidth + Math.Max(taper * near, taper * far);
            AddStep(start.Towards(end, near), start.Towards(end, far), width * widthScale);
        }
    }

    private void AddStep(Vec2 start, Vec2 end, double width)
    {
        bool fitsRun = Math.Max(widest, width) - Math.Min(narrowest, width) <= tolerance;
        if (run.Count > 0 && !fitsRun)
        {
            Finish(closed: false);
            run.Clear();
            isSplit = true;
        }

        if (run.Count == 0)
        {
            run.Add(start);
            narrowest = width;
            widest = width;
        }

        run.Add(end);
        narrowest = Math.Min(narrowest, width);
        widest = Math.Max(widest, width);
    }
}
