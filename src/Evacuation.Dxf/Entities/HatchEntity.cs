namespace Evacuation.Dxf;

/// <summary>A HATCH: each loop is a list of edges in the hatch's object coordinates.</summary>
internal sealed class HatchEntity(List<List<Entity>> loops, Transform plane) : Entity
{
    /// <summary>Edges further apart than this share of their lengths do not meet.</summary>
    private const double JointSlack = 0.02;

    /// <summary>Edges that do not meet are left as open runs: joining them up would draw lines that are not there.</summary>
    public override void Trace(Transform transform, double tolerance, List<Trace> traces)
    {
        Transform whole = transform.After(plane);
        var edges = new List<Trace>();
        foreach (List<Entity> loop in loops)
        {
            edges.Clear();
            loop.ForEach(edge => edge.Trace(whole, tolerance, edges));
            var run = new List<Vec2>();
            foreach (Trace edge in edges)
            {
                if (edge.IsClosed)
                {
                    traces.Add(edge with { IsFilled = true });
                    continue;
                }

                if (run.Count > 0 && !Meets(run, edge.Points[0]) && Meets(run, edge.Points[^1]))
                    Array.Reverse(edge.Points);
                if (run.Count > 0 && !Meets(run, edge.Points[0]))
                    Finish(run, traces);
                run.AddRange(edge.Points.AsSpan(run.Count > 0 ? 1 : 0));
            }

            Finish(run, traces);
        }
    }

    private static bool Meets(List<Vec2> run, Vec2 point) =>
        run[^1].DistanceTo(point)
        <= JointSlack * Math.Max(run[^1].DistanceTo(run[^2]), run[^1].DistanceTo(run[run.Count / 2]));

    private static void Finish(List<Vec2> run, List<Trace> traces)
    {
        bool closed = run.Count > 3 && Meets(run, run[0]);
        if (run.Count >= 2)
            traces.Add(new Trace([.. closed ? run.SkipLast(1) : run], closed) { IsFilled = closed });
        run.Clear();
    }
}
