using Evacuation.Cad.Problems;
using Evacuation.Cad.Settings;

namespace Evacuation.Cad.Sources.Drawings;

/// <summary>The unit that a drawing is taken to be in, and why.</summary>
/// <param name="MetresPerUnit">The unit.</param>
/// <param name="Reason">The evidence.</param>
/// <param name="Doubt">Set when the evidence does not settle it; the unit is then only the best guess.</param>
internal sealed record UnitChoice(double MetresPerUnit, Phrase Reason, Problem? Doubt = null);

/// <summary>
/// Weighs the header's unit against the sizes of things in the drawing. Each unit gets a misfit, which is a negative
/// log-likelihood.
/// </summary>
internal sealed class UnitChooser
{
    /// <summary>By how much the best unit must beat the next: odds of about three to one.</summary>
    private const double ClearMargin = 1.1;

    /// <summary>By how much it must beat the user's word before that is doubted.</summary>
    private const double MarginOverUser = 4 * ClearMargin;

    /// <summary>A mean misfit beyond which the sizes are those of no building.</summary>
    private const double WorstFit = 2.2;

    // The header counts, but less when it says what the templates say. Few plans are drawn in feet.
    private const double HeaderCredit = 3;
    private const double TemplateHeaderCredit = 1.5;
    private const double FeetCredit = -1;

    /// <summary>Units that differ by less than this share are one, as the survey foot and the foot are.</summary>
    private const double SameUnit = 0.01;

    /// <summary>
    /// A hall may be this wide, in metres, so large rooms alone do not overrule a header that someone has set.
    /// </summary>
    private const double WidestHall = 300;

    private readonly double? header;
    private readonly List<Yardstick> yardsticks;

    /// <summary>The units that it may be, the best first.</summary>
    private readonly List<double> ranked;

    private UnitChooser(double? header, List<Yardstick> yardsticks)
    {
        this.header = header;
        this.yardsticks = yardsticks;
        List<double> units = [.. LengthUnits.Common];
        if (header is { } stated)
        {
            units.RemoveAll(unit => Math.Abs((unit / stated) - 1) <= SameUnit);
            units.Add(stated);
        }

        ranked = [.. units.OrderBy(MisfitWithHeader)];
    }

    private double Best => ranked[0];
    private bool FitsNoBuilding => Misfit(Best) > WorstFit * yardsticks.Count;

    /// <summary>
    /// Whether only the rough sizes of rooms and walls speak for feet, or against a header that someone has set. An
    /// enlarged drawing looks the same.
    /// </summary>
    private bool IsBold =>
        (Best == LengthUnits.Foot || (header is { } stated && !IsOfTemplates(stated)))
        && !yardsticks.Exists(yardstick =>
            yardstick.Usual == UsualSize.DoorSwings || yardstick.Usual == UsualSize.Treads
        );

    public static UnitChoice Choose(double? given, int headerCode, List<Yardstick> yardsticks, FindingLog log)
    {
        var chooser = new UnitChooser(
            HeaderUnits.Metres(headerCode),
            yardsticks.FindAll(yardstick => !yardstick.IsSlight)
        );
        if (given is { } unit)
            return chooser.AsGiven(unit, log);

        UnitChoice choice = chooser.yardsticks.Count == 0 ? chooser.ByHeaderAlone() : chooser.BySizes(log);
        DrawnScale.Check(choice.MetresPerUnit, isStated: choice.MetresPerUnit == chooser.header, yardsticks, log);
        return choice;
    }

    private static bool IsOfTemplates(double unit) => unit is LengthUnits.Millimetre or LengthUnits.Inch;

    private static Problem Unclear(Phrase text) => new(ProblemCodes.UnitUnclear, text);

    private static Phrase SetTo(double unit) => Terms.UnitSetTo(LengthUnits.Name(unit));

    private UnitChoice AsGiven(double unit, FindingLog log)
    {
        if (Misfit(unit) > Misfit(Best) + MarginOverUser)
        {
            log.Warn(
                FindingCodes.UnitDoubtful,
                $"With {SetTo(unit)}, {Sizes(unit)}. "
                    + $"The drawing looks as if it is in {LengthUnits.Name(Best)}: {Remedies.CheckUnit}"
            );
        }

        return new UnitChoice(unit, $"set by {Terms.Units}");
    }

    private UnitChoice ByHeaderAlone()
    {
        Problem? doubt = header is null
            ? Unclear($"The drawing states no unit, and has nothing to tell it by. {Remedies.GiveUsualUnit}")
            : null;
        return new UnitChoice(header ?? LengthUnits.Metre, $"the header says so", doubt);
    }

    private UnitChoice BySizes(FindingLog log)
    {
        string name = LengthUnits.Name(Best);
        string sizes = Sizes(Best);
        Phrase reason = $"in {name}, {sizes}";
        if (DoubtAbout(reason) is { } doubt)
            return new UnitChoice(Best, reason, doubt);

        if (Best != header)
        {
            string claim = header is { } wrong
                ? $"The header says {LengthUnits.Name(wrong)}, but the drawing is"
                : "The drawing states no unit, and is";
            Phrase text = $"{claim} taken to be in {name}, in which {sizes}. If that is wrong, {Remedies.GiveUnit}.";
            if (IsBold)
                log.Warn(FindingCodes.UnitDoubtful, text);
            else
                log.Note(FindingCodes.UnitInferred, text);
            return new UnitChoice(Best, reason);
        }

        if (FitsNoBuilding)
        {
            log.Warn(
                FindingCodes.UnitDoubtful,
                $"The header says {name}, in which {sizes}. "
                    + $"That is unusual: check it, and {Remedies.GiveUnit} if it is wrong."
            );
        }

        return new UnitChoice(Best, $"the header says so, and {sizes}");
    }

    private Problem? DoubtAbout(Phrase reason)
    {
        List<double> close = ranked.FindAll(unit =>
            MisfitWithHeader(unit) < MisfitWithHeader(Best) + ClearMargin || MayBeHall(unit)
        );
        if (close.Count > 1)
        {
            List<Phrase> choices = close.ConvertAll<Phrase>(unit => $"{SetTo(unit)} ({Sizes(unit)})");
            return Unclear($"The drawing's unit is unclear. Give {Phrase.Join(" or ", choices)}.");
        }

        if (!FitsNoBuilding || Best == header)
            return null;

        var (usual, units) = yardsticks[0];
        return Unclear(
            $"No usual unit fits the drawing: even {reason}. If it is drawn to a scale, {Remedies.GiveUnit} as metres "
                + $"per drawing unit: about {usual.Metres / units:G2} by its {usual.Name}."
        );
    }

    private double Misfit(double unit) => yardsticks.Sum(yardstick => yardstick.Misfit(unit));

    private double MisfitWithHeader(double unit) => Misfit(unit) - Credit(unit);

    private double Credit(double unit)
    {
        if (unit == header)
            return IsOfTemplates(unit) ? TemplateHeaderCredit : HeaderCredit;
        return unit == LengthUnits.Foot ? FeetCredit : 0;
    }

    private bool MayBeHall(double unit)
    {
        if (unit != header || IsOfTemplates(unit) || yardsticks is not [var rooms] || rooms.Usual != UsualSize.Rooms)
            return false;
        double width = rooms.Units * unit;
        return width > rooms.Usual.Metres && width <= WidestHall;
    }

    private string Sizes(double unit) => Yardstick.Sizes(yardsticks, unit);
}
