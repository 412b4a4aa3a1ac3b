namespace Evacuation.Cad.Planning;

/// <summary>
/// Tells a caller how the searches for one storey's plan in seconds stand. The share that is done never falls.
/// </summary>
/// <param name="progress">Null if nobody listens.</param>
/// <param name="lowerBound">In seconds.</param>
/// <param name="searches">How many there are. The plan's own comes first.</param>
internal sealed class SecondsProgress(IProgress<SearchProgress>? progress, double lowerBound, int searches)
{
    private SearchProgress last = new(steps: 0, lowerBound: 0, fraction: 0);

    /// <summary>Reports a plan that has been run.</summary>
    public void Report(ConfluentPlan plan, double seconds, int searchesDone) =>
        Send(plan.Steps, plan.LowerBound, seconds, searchesDone);

    /// <summary>
    /// Reports what the plan's own search expects. The steps stay those of the last plan that was run.
    /// </summary>
    public void ReportEstimate(RouteProgress estimate)
    {
        double seconds = Math.Min(last.Seconds ?? estimate.Time, Math.Max(lowerBound, estimate.Time));
        Send(last.Steps, last.LowerBound, seconds, estimate.Fraction);
    }

    /// <summary>Reports the plan that is returned, with all that was proven of it.</summary>
    public void Finish(ConfluentPlan plan, double seconds, double provenBound)
    {
        lowerBound = provenBound;
        Report(plan, seconds, searches);
    }

    /// <summary>The same for a building, which has no steps.</summary>
    public void Finish(double seconds, double provenBound)
    {
        lowerBound = provenBound;
        Send(steps: 0, stepsBound: 0, seconds, searches);
    }

    private void Send(int steps, int stepsBound, double seconds, double searchesDone)
    {
        last = new SearchProgress(steps, stepsBound, Math.Max(last.Fraction, searchesDone / searches))
        {
            Seconds = seconds,
            SecondsLowerBound = lowerBound,
        };
        progress?.Report(last);
    }
}
