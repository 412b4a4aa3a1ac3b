using Evacuation.Cad.Problems;

namespace Evacuation.Cad.Settings;

/// <summary>The ranges of the settings, and which of them go together.</summary>
internal static class SettingRules
{
    // In metres, and metres per second.
    private const double SmallestCell = 0.1;
    private const double LargestCell = 1;
    private const double LargestZone = 1000;
    private const double SmallestUnit = 1e-9;
    private const double LargestUnit = 1e6;
    private const double SlowestWalk = 0.05;
    private const double FastestWalk = 10;

    /// <exception cref="BadInputException">A rule is broken.</exception>
    public static void Check(PlanSettings settings)
    {
        CheckPeople(settings);
        CheckSizes(settings);
        CheckLines(settings);
    }

    private static BadInputException Refusal(Phrase text) => new(ProblemCodes.BadSetting, text);

    private static void CheckPeople(PlanSettings settings)
    {
        if (settings is { Occupancy: not null, People: not null })
            throw Refusal($"{Terms.Occupancy} and {Terms.People} both say how many people there are. Give one.");

        if (!settings.CountsPeople && (settings.Code is not null || settings.WalkingSpeed is not null))
        {
            Phrase setting = settings.Code is null ? Terms.Speed : Terms.Code;
            throw Refusal($"{setting} needs to know how many people there are. {Remedies.GivePeopleOrRooms}");
        }

        string? needsPeople = settings switch
        {
            { WantsAdvice: true } => "Advice",
            { WritesJuPedSim: true } => "A simulation",
            _ when settings.Alterations.Any(one => one.Kind == AlterationKind.Passage) => "A wider passage",
            _ => null,
        };
        if (!settings.CountsPeople && needsPeople is not null)
            throw Refusal($"{needsPeople} needs to know how many people there are. {Remedies.GivePeopleOrRooms}");

        if (settings.TargetSeconds is not (null or > 0))
            throw Refusal($"The target must be more than 0 seconds.");

        bool isSpeedUsable = settings.WalkingSpeed is null or (>= SlowestWalk and <= FastestWalk);
        bool isTravelUsable = settings.LongestTravel is null or > 0;
        if (settings.People < 0 || !isSpeedUsable || !isTravelUsable)
            throw Refusal(Remedies.KeepInRange);
    }

    // Each test is written so that NaN fails it.
    private static void CheckSizes(PlanSettings settings)
    {
        if (settings.CellSize is not (>= SmallestCell and <= LargestCell))
        {
            throw Refusal(
                $"A cell of {settings.CellSize} m is outside the range of {SmallestCell} to {LargestCell} m. "
                    + $"{Remedies.GiveCell}"
            );
        }

        if (!(settings.ZoneSize >= settings.CellSize && settings.ZoneSize <= LargestZone))
        {
            throw Refusal(
                $"A zone of {settings.ZoneSize} m must be at least one cell and at most {LargestZone} m. "
                    + $"{Remedies.GiveZone}"
            );
        }

        if (settings.MetresPerUnit is not (null or (>= SmallestUnit and <= LargestUnit)))
            throw Refusal($"{Terms.Unit} must be mm, cm, m, in, ft or a positive number of metres per drawing unit.");
    }

    private static void CheckLines(PlanSettings settings)
    {
        List<DrawingLine> lines = [.. settings.Lines];
        lines.AddRange(settings.Alterations.Select(alteration => alteration.Line).OfType<DrawingLine>());
        if (settings.Region is { } region)
        {
            if (region.From.X == region.To.X || region.From.Y == region.To.Y)
                throw Refusal($"The region has no area. {Remedies.GiveCorners}");
            lines.Add(region);
        }

        foreach (var (from, to) in lines)
        {
            double[] numbers = [from.X, from.Y, to.X, to.Y];
            if (from == to || !numbers.All(number => Math.Abs(number) <= DrawingScale.LargestCoordinate))
            {
                throw Refusal(
                    $"{from.X},{from.Y},{to.X},{to.Y} is not a line. "
                        + $"Give two different points in the drawing's coordinates."
                );
            }
        }
    }
}
