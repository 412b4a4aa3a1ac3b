namespace Evacuation.Dxf;

/// <summary>Cuts traces to an outline.</summary>
internal static class TraceClipper
{
    public static void KeepInside(Vec2[] outline, List<Trace> traces)
    {
        Trace[] whole = [.. traces];
        traces.Clear();
        foreach (Trace trace in whole)
        {
            var runs = new List<List<Vec2>>();
            bool drawing = false,
                lostAny = false;
            for (int i = 0; i < trace.Points.Length - (trace.IsClosed ? 0 : 1); i++)
            {
                Vec2 from = trace.Points[i],
                    to = trace.Points[(i + 1) % trace.Points.Length];
                double start = 0;
                foreach (double end in Crossings(outline, from, to).Order().Append(1))
                {
                    bool inside = Rings.Contains(outline, from.Towards(to, (start + end) / 2));
                    if (inside && !drawing)
                        runs.Add([from.Towards(to, start)]);
                    if (inside)
                        runs[^1].Add(from.Towards(to, end));
                    (drawing, lostAny, start) = (inside, lostAny || !inside, end);
                }
            }

            traces.AddRange(
                lostAny ? runs.Select(run => new Trace([.. run], IsClosed: false) { Width = trace.Width }) : [trace]
            );
        }
    }

    private static IEnumerable<double> Crossings(Vec2[] outline, Vec2 from, Vec2 to)
    {
        for (int i = 0; i < outline.Length; i++)
        {
            Vec2 side = outline[(i + 1) % outline.Length] - outline[i],
                offset = outline[i] - from;
            double denominator = (to - from).Cross(side);
            if (
                offset.Cross(side) / denominator is > 0 and < 1 and var share
                && offset.Cross(to - from) / denominator is >= 0 and <= 1
            )
            {
                yield return share;
            }
        }
    }
}
