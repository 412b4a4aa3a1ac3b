namespace Evacuation.Dxf;

/// <summary>
/// Cuts traces to an outline. Each piece is split where it crosses the outline, and a part stays if its middle is
/// inside. It costs a pass over the outline for each part.
/// </summary>
internal static class TraceClipper
{
    /// <summary>
    /// A trace that is wholly inside stays as it is. Any other becomes open runs, and loses its fill.
    /// </summary>
    public static void KeepInside(Vec2[] outline, List<Trace> traces)
    {
        Trace[] uncut = [.. traces];
        traces.Clear();
        foreach (Trace trace in uncut)
            AddInside(outline, trace, traces);
    }

    private static void AddInside(Vec2[] outline, Trace trace, List<Trace> traces)
    {
        var runs = new List<List<Vec2>>();
        bool wasInside = false;
        bool isCut = false;
        int pieces = trace.IsClosed ? trace.Points.Length : trace.Points.Length - 1;
        for (int i = 0; i < pieces; i++)
        {
            Vec2 from = trace.Points[i];
            Vec2 to = trace.Points[(i + 1) % trace.Points.Length];
            double start = 0;
            foreach (double end in PartEnds(outline, from, to))
            {
                bool isInside = Rings.Contains(outline, from.Towards(to, (start + end) / 2));
                if (isInside && !wasInside)
                    runs.Add([from.Towards(to, start)]);
                if (isInside)
                    runs[^1].Add(from.Towards(to, end));
                else
                    isCut = true;
                wasInside = isInside;
                start = end;
            }
        }

        if (!isCut)
        {
            traces.Add(trace);
            return;
        }

        foreach (List<Vec2> run in runs)
            traces.Add(new Trace([.. run], IsClosed: false) { Width = trace.Width });
    }

    /// <summary>The shares of a piece at which it crosses the outline, in order, and then 1 for its end.</summary>
    private static List<double> PartEnds(Vec2[] outline, Vec2 from, Vec2 to)
    {
        List<double> ends = [1];
        Vec2 piece = to - from;
        for (int i = 0; i < outline.Length; i++)
        {
            Vec2 side = outline[(i + 1) % outline.Length] - outline[i];
            Vec2 offset = outline[i] - from;
            double denominator = piece.Cross(side);
            double shareOfPiece = offset.Cross(side) / denominator;
            double shareOfSide = offset.Cross(piece) / denominator;
            if (shareOfPiece is > 0 and < 1 && shareOfSide is >= 0 and <= 1)
                ends.Add(shareOfPiece);
        }

        ends.Sort();
        return ends;
    }
}
