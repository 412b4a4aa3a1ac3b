namespace Evacuation.Cad.Assessment;

/// <summary>The fastest that a drawing's floors can empty with nobody bound to signs.</summary>
/// <param name="Steps">The steps of the slowest floor's schedule.</param>
/// <param name="LowerBound">No evacuation of any kind takes fewer.</param>
/// <param name="PriceOfSigns">The plan's steps over these.</param>
internal sealed record FreeFlow(int Steps, int LowerBound, double PriceOfSigns)
{
    public static Schedule Of(Floor floor, CancellationToken cancellation)
    {
        try
        {
            return NonConfluentPlanner.Plan(floor, cancellation: cancellation);
        }
        catch (NotSupportedException fault)
        {
            throw new BadInputException(
                $"{fault.Message} Leave out --flow non-confluent, or use a larger --cell.",
                fault
            );
        }
    }

    /// <summary>Null if it was not asked for.</summary>
    public static FreeFlow? Of(DrawingPlan plan) =>
        plan.Sites.Max(site => site.FreeFlow?.Steps) is { } steps
            ? new FreeFlow(steps, plan.Sites.Max(site => site.FreeFlow!.LowerBound), (double)plan.Steps / steps)
            : null;

    public override string ToString() =>
        Invariant(
            $"Without fixed signs it can empty in {Steps} steps ({(Steps == LowerBound ? "optimal" : Invariant($"lower bound {LowerBound}"))}): the signs cost a factor of {PriceOfSigns:0.000}."
        );
}
