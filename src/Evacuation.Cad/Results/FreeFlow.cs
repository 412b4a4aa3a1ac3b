using Evacuation.Cad.Problems;

namespace Evacuation.Cad.Results;

/// <summary>The fastest that a building's storeys can empty with nobody bound to signs.</summary>
/// <param name="Steps">The steps of the slowest storey's schedule.</param>
/// <param name="LowerBound">No evacuation of any kind takes fewer.</param>
/// <param name="PriceOfSigns">The plan's steps over these.</param>
internal sealed record FreeFlow(int Steps, int LowerBound, double PriceOfSigns)
{
    public bool IsOptimal => Steps == LowerBound;

    /// <summary>Null if there are no schedules.</summary>
    public static FreeFlow? Of(List<Schedule> schedules, int stepsWithSigns)
    {
        if (schedules.Count == 0)
            return null;

        int steps = schedules.Max(schedule => schedule.Steps);
        return new FreeFlow(steps, schedules.Max(schedule => schedule.LowerBound), (double)stepsWithSigns / steps);
    }

    public Phrase Describe()
    {
        string bound = IsOptimal ? "optimal" : Invariant($"lower bound {LowerBound}");
        return $"Without fixed signs it can empty in {Steps} steps ({bound}): "
            + $"the signs cost a factor of {PriceOfSigns:0.000}.";
    }
}
