using Evacuation.Cad.Codes;
using Evacuation.Cad.Model;
using Evacuation.Cad.Problems;

namespace Evacuation.Cad.Assessment;

/// <summary>Something that was measured, and what a rule asks of it.</summary>
/// <param name="Rule">The rule.</param>
/// <param name="Subject">The door or the place that it is about.</param>
/// <param name="Figure">What the floor has.</param>
/// <param name="Limit">What the code allows or demands.</param>
/// <param name="Statement">Both in a sentence.</param>
internal sealed record Measurement(CodeRule Rule, Segment Subject, double Figure, double Limit, Phrase Statement)
{
    /// <summary>See <see cref="CodeCheck.Room"/>.</summary>
    public Space? Room { get; init; }
}

/// <summary>
/// Collects one storey's checks. Every measurement that fails is listed. If none does, the one with the least to spare
/// stands for all.
/// </summary>
internal sealed class CheckList(Storey storey)
{
    private readonly List<CodeCheck> checks = [];

    public IReadOnlyList<CodeCheck> Checks => checks;

    /// <summary>The figures must reach their limits.</summary>
    public void AtLeast(string name, string unit, IEnumerable<Measurement> measurements) =>
        Add(name, unit, measurements, measurement => measurement.Limit / measurement.Figure);

    /// <summary>The figures may not pass their limits.</summary>
    public void AtMost(string name, string unit, IEnumerable<Measurement> measurements) =>
        Add(name, unit, measurements, measurement => measurement.Figure / measurement.Limit);

    /// <summary>A check that could not be made, and why.</summary>
    public void NotChecked(string name, Phrase reason, Segment? subject = null) =>
        checks.Add(
            new CodeCheck(name, clause: "", subject ?? Segment.OfPoint(storey.Exits[0].Line.Middle), storey.Scale)
            {
                IsChecked = false,
                Statement = reason.ToString(),
            }
        );

    public void LacksRule(string name, string rule) =>
        NotChecked(name, $"The table has no rule {rule}, so {name} was not checked.");

    private void Add(
        string name,
        string unit,
        IEnumerable<Measurement> measurements,
        Func<Measurement, double> strainOf
    )
    {
        foreach (
            var (measurement, rank) in measurements
                .OrderByDescending(strainOf)
                .Select((measurement, rank) => (measurement, rank))
        )
        {
            // Nothing against a limit of nothing is no strain.
            bool passes = strainOf(measurement) is <= 1 or double.NaN;
            if (passes && rank > 0)
                break;

            checks.Add(
                new CodeCheck(name, measurement.Rule.Clause, measurement.Subject, storey.Scale)
                {
                    Passes = passes,
                    Figure = measurement.Figure,
                    Limit = measurement.Limit,
                    Unit = unit,
                    Room = measurement.Room,
                    Statement = measurement.Statement.ToString(),
                }
            );
        }
    }
}
