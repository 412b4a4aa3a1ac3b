using Evacuation.Cad.Problems;
using Evacuation.Cad.Settings;

namespace Evacuation.Cad.Sources.Drawings;

/// <summary>
/// Doubts a drawing whose sizes all agree on some scale that is no unit, as when it was drawn enlarged.
/// </summary>
internal static class DrawnScale
{
    /// <summary>By how much a free scale must fit better than a unit that the header states.</summary>
    private const double MarginOverStated = 4.5;

    /// <summary>And than a unit that only the sizes suggest.</summary>
    private const double MarginOverInferred = 2;

    /// <summary>Buildings differ by less than this factor from the usual, all sizes together.</summary>
    private const double LeastFactor = 1.3;

    /// <param name="unit">The unit that the drawing is taken to be in.</param>
    /// <param name="isStated">Whether the header says so.</param>
    /// <param name="yardsticks">All that was measured.</param>
    /// <param name="log">Takes the warning, unless it has one about the unit already.</param>
    public static void Check(double unit, bool isStated, List<Yardstick> yardsticks, FindingLog log)
    {
        bool isDoubtedAlready = log.Findings.Any(finding =>
            finding is { Code: FindingCodes.UnitDoubtful, Severity: Severity.Warning }
        );
        if (yardsticks.Count < 2 || isDoubtedAlready)
            return;

        double best = yardsticks.Select(yardstick => yardstick.Usual.Metres / yardstick.Units).MinBy(Misfit);
        double factor = Math.Max(unit / best, best / unit);
        if (factor < LeastFactor || Misfit(unit) - Misfit(best) <= (isStated ? MarginOverStated : MarginOverInferred))
            return;

        log.Warn(
            FindingCodes.UnitDoubtful,
            $"In {LengthUnits.Name(unit)}, {Yardstick.Sizes(yardsticks, unit)}, which is about {factor:0.#} times as "
                + $"{(unit > best ? "large" : "small")} as usual. If the drawing is to a scale, "
                + $"{Remedies.GiveUnit} as metres per drawing unit: about {best:G2}."
        );

        double Misfit(double metresPerUnit) => yardsticks.Sum(yardstick => yardstick.Misfit(metresPerUnit));
    }
}
