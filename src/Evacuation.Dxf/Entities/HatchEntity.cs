namespace Evacuation.Dxf;

/// <summary>A HATCH: each loop is a list of edges in the hatch's object coordinates.</summary>
internal sealed class HatchEntity(List<List<Entity>> loops, Transform plane) : Entity
{
    /// <summary>Edges further apart than this share of their lengths do not meet.</summary>
    private const double JointSlack = 0.02;

    /// <summary>Three corners, and the first of them again.</summary>
    private const int FewestPointsToClose = 4;

    /// <summary>
    /// Edges that do not meet are left as open runs: joining them up would draw lines that are not there.
    /// </summary>
    public override void Trace(Transform transform, double tolerance, List<Trace> traces)
    {
        Transform whole = transform.After(plane);
        var edges = new List<Trace>();
        foreach (List<Entity> loop in loops)
        {
            edges.Clear();
            foreach (Entity edge in loop)
                edge.Trace(whole, tolerance, edges);
            Join(edges, traces);
        }
    }

    private static void Join(List<Trace> edges, List<Trace> traces)
    {
        var run = new List<Vec2>();
        foreach (Trace edge in edges)
        {
            if (edge.IsClosed)
            {
                traces.Add(edge with { IsFilled = true });
                continue;
            }

            if (run.Count > 0 && !EndsAt(run, edge.Points[0]))
            {
                if (EndsAt(run, edge.Points[^1]))
                    Array.Reverse(edge.Points);
                else
                    Finish(run, traces);
            }

            int sharedPoints = run.Count > 0 ? 1 : 0;
            run.AddRange(edge.Points.AsSpan(sharedPoints));
        }

        Finish(run, traces);
    }

    private static bool EndsAt(List<Vec2> run, Vec2 point)
    {
        Vec2 end = run[^1];
        double lastPiece = end.DistanceTo(run[^2]);
        double lastHalf = end.DistanceTo(run[run.Count / 2]);
        return end.DistanceTo(point) <= JointSlack * Math.Max(lastPiece, lastHalf);
    }

    private static void Finish(List<Vec2> run, List<Trace> traces)
    {
        bool closed = run.Count >= FewestPointsToClose && EndsAt(run, run[0]);
        if (closed)
            run.RemoveAt(run.Count - 1);
        if (run.Count >= 2)
            traces.Add(new Trace([.. run], closed) { IsFilled = closed });
        run.Clear();
    }
}
