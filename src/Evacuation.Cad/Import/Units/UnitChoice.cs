namespace Evacuation.Cad.Import;

/// <summary>The unit that a drawing is taken to be in, and why.</summary>
internal sealed record UnitChoice(double MetresPerUnit, string Reason)
{
    /// <summary>By how much the best unit must beat the next: odds of about three to one.</summary>
    private const double ClearMargin = 1.1;

    /// <summary>A mean misfit beyond which the sizes are those of no building.</summary>
    private const double WorstFit = 2.2;

    /// <summary>A hall may be this wide, in metres, so large rooms alone do not overrule a header that someone has set.</summary>
    private const double WidestHall = 300;

    /// <summary>Set when the evidence does not settle it; the unit is then only the best guess, and this says what to do.</summary>
    public string? Doubt { get; init; }

    public static UnitChoice Make(double? given, int headerCode, List<Yardstick> yardsticks, FindingLog log)
    {
        double? header = LengthUnits.OfHeader(headerCode);
        var ranked = LengthUnits
            .Common.Select(unit => unit.Metres)
            .Where(metres => header is null || Math.Abs((metres / header.Value) - 1) > 0.01)
            .Concat(header is { } stated ? [stated] : [])
            .Select(metres => (Metres: metres, Misfit: Misfit(metres) - Credit(metres, header)))
            .OrderBy(unit => unit.Misfit)
            .ToList();
        double best = ranked[0].Metres;
        if (given is { } unit)
        {
            if (Misfit(unit) > Misfit(best) + (4 * ClearMargin))
            {
                log.Warn(
                    FindingCodes.UnitDoubtful,
                    $"With --units {LengthUnits.Name(unit)}, {Sizes(unit)}. The drawing looks as if it is in {LengthUnits.Name(best)}: check --units."
                );
            }

            return new UnitChoice(unit, "set by --units");
        }

        if (yardsticks.Count == 0)
        {
            return new UnitChoice(header ?? 1, "the header says so")
            {
                Doubt = header is null
                    ? "The drawing states no unit, and has nothing to tell it by. Give --units mm, cm, m, in or ft."
                    : null,
            };
        }

        string reason = $"in {LengthUnits.Name(best)}, {Sizes(best)}";
        string[] close =
        [
            .. ranked
                .Where(other => other.Misfit < ranked[0].Misfit + ClearMargin || MayBeHall(other.Metres))
                .Select(other => $"--units {LengthUnits.Name(other.Metres)} ({Sizes(other.Metres)})"),
        ];
        if (close.Length > 1)
        {
            return new UnitChoice(best, reason)
            {
                Doubt = $"The drawing's unit is unclear. Give {string.Join(" or ", close)}.",
            };
        }

        if (Misfit(best) > WorstFit * yardsticks.Count && best != header)
        {
            return new UnitChoice(best, reason)
            {
                Doubt = Invariant(
                    $"No usual unit fits the drawing: even {reason}. If it is drawn to a scale, give --units as metres per drawing unit: about {yardsticks[0].Typical / yardsticks[0].Units:G2} by its {yardsticks[0].Name}."
                ),
            };
        }

        if (best != header)
        {
            string claim = header is { } wrong
                ? $"The header says {LengthUnits.Name(wrong)}, but the drawing is"
                : "The drawing states no unit, and is";
            log.Info(
                FindingCodes.UnitInferred,
                $"{claim} taken to be in {LengthUnits.Name(best)}, in which {Sizes(best)}. If that is wrong, give --units."
            );
        }
        else if (Misfit(best) > WorstFit * yardsticks.Count)
        {
            log.Warn(
                FindingCodes.UnitDoubtful,
                $"The header says {LengthUnits.Name(best)}, in which {Sizes(best)}. That is unusual: check it, and give --units if it is wrong."
            );
        }

        return new UnitChoice(best, best == header ? $"the header says so, and {Sizes(best)}" : reason);

        double Misfit(double metres) => yardsticks.Sum(yardstick => yardstick.Misfit(metres));

        bool MayBeHall(double metres) =>
            metres == header
            && !IsOfTemplates(metres)
            && yardsticks is [{ Name: "rooms" } rooms]
            && rooms.Units * metres > rooms.Typical
            && rooms.Units * metres <= WidestHall;

        string Sizes(double metres) =>
            string.Join(
                ", ",
                yardsticks.Select(
                    (yardstick, i) =>
                        Invariant($"{yardstick.Name} {(i == 0 ? "measure " : "")}{yardstick.Units * metres:0.0#} m")
                )
            );
    }

    /// <summary>The header counts, but less when it says what the templates say. Few plans are drawn in feet.</summary>
    private static double Credit(double metres, double? header) =>
        metres == header
            ? IsOfTemplates(metres)
                ? 1.5
                : 3
            : metres == 0.3048
                ? -1
                : 0;

    private static bool IsOfTemplates(double metres) => metres is 0.001 or 0.0254;
}
