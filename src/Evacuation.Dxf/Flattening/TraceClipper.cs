namespace Evacuation.Dxf;

/// <summary>
/// Cuts traces to a clip. Each piece is split where it crosses the outline, and a part stays if the clip shows its
/// middle. It costs a pass or two over the outline for each part.
/// </summary>
internal static class TraceClipper
{
    /// <summary>A trace that is wholly shown stays as it is. Any other becomes open runs, and loses its fill.</summary>
    public static void Cut(Clip clip, List<Trace> traces)
    {
        Trace[] uncut = [.. traces];
        traces.Clear();
        List<Vec2[]>? lostLoops = null;
        foreach (Trace trace in uncut)
        {
            bool isWhole = AddShown(clip, trace, traces);
            if (isWhole || !trace.IsFilled)
                continue;
            lostLoops ??= [];
            lostLoops.Add(trace.Points);
        }

        if (lostLoops is not null)
            UnfillIslands(lostLoops, traces);
    }

    /// <summary>Without the loop around it, a room in a hatched wall would be taken as the solid part.</summary>
    private static void UnfillIslands(List<Vec2[]> lostLoops, List<Trace> traces)
    {
        for (int i = 0; i < traces.Count; i++)
        {
            Trace trace = traces[i];
            if (trace.IsFilled && lostLoops.Exists(loop => Rings.Contains(loop, trace.Points[0])))
                traces[i] = trace with { IsFilled = false };
        }
    }

    /// <summary>False if some of the trace is cut away.</summary>
    private static bool AddShown(Clip clip, Trace trace, List<Trace> traces)
    {
        var runs = new List<List<Vec2>>();
        bool wasShown = false;
        bool isCut = false;
        int pieces = trace.IsClosed ? trace.Points.Length : trace.Points.Length - 1;
        for (int i = 0; i < pieces; i++)
        {
            Vec2 from = trace.Points[i];
            Vec2 to = trace.Points[(i + 1) % trace.Points.Length];
            double start = 0;
            foreach (double end in PartEnds(clip.Outline, from, to))
            {
                bool isShown = clip.Shows(from.Towards(to, (start + end) / 2));
                if (isShown && !wasShown)
                    runs.Add([from.Towards(to, start)]);
                if (isShown)
                    runs[^1].Add(from.Towards(to, end));
                else
                    isCut = true;
                wasShown = isShown;
                start = end;
            }
        }

        if (!isCut)
        {
            traces.Add(trace);
            return true;
        }

        foreach (List<Vec2> run in runs)
            traces.Add(new Trace([.. run], IsClosed: false) { Width = trace.Width });
        return false;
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
            if (shareOfPiece is > 0 and < 1 && shareOfSide is >= -Clip.Slack and <= 1 + Clip.Slack)
                ends.Add(shareOfPiece);
        }

        ends.Sort();
        return ends;
    }
}
