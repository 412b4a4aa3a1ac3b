namespace Evacuation.Cad;

/// <summary>What a plan's time is counted in.</summary>
public enum TimeMeasure
{
    /// <summary>A person in every cell, and one leaves each lane in a step. A step is not a second.</summary>
    Steps,

    /// <summary>The movement time of real people, without the time to detect, warn and react.</summary>
    Seconds,
}

/// <summary>
/// How long a plan takes in the measure that it was made to minimise: seconds if the floor was given people, and
/// otherwise steps. All its figures are in that one measure, so they can be compared.
/// </summary>
public sealed class PlanTime
{
    internal PlanTime(TimeMeasure measure, double value, double lowerBound, double nearest, double? withoutRules)
    {
        Measure = measure;
        Value = value;
        LowerBound = lowerBound;
        Nearest = nearest;
        WithoutRules = withoutRules;
    }

    /// <summary>What the figures count.</summary>
    public TimeMeasure Measure { get; }

    /// <summary>The time until the last person has left.</summary>
    public double Value { get; }

    /// <summary>It is proven that no plan takes less in this model; in seconds, none under the same rules.</summary>
    public double LowerBound { get; }

    /// <summary>The time if everyone makes for the nearest exit, or in steps for the nearest lane.</summary>
    public double Nearest { get; }

    /// <summary>The time without keeping rooms whole or capping travel; null if there are no such rules.</summary>
    public double? WithoutRules { get; }

    /// <summary>"steps" or "seconds", as columns and keys are called.</summary>
    internal string MeasureName => Measure == TimeMeasure.Steps ? "steps" : "seconds";

    /// <summary>The time with its measure, such as "163.2 s" or "412 steps".</summary>
    public override string ToString() =>
        Measure == TimeMeasure.Steps ? Invariant($"{Value:0} steps") : Invariant($"{Value:0.0} s");

    /// <summary>The time of storeys that empty at once.</summary>
    internal static PlanTime OfAll(IReadOnlyList<PlanTime> times) =>
        new(
            times[0].Measure,
            times.Max(time => time.Value),
            times.Max(time => time.LowerBound),
            times.Max(time => time.Nearest),
            times.Max(time => time.WithoutRules)
        );
}
