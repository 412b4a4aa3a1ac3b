using Evacuation.Cad.Codes;
using Evacuation.Cad.Model;
using Evacuation.Cad.Planning;
using Evacuation.Cad.Problems;

namespace Evacuation.Cad.Assessment;

/// <summary>Holds one storey against a code's table. People are counted to the nearest whole one.</summary>
internal sealed class CodeChecks(StoreyPlan plan, Timing timing, CodeTable table)
{
    private const double MillimetresPerMetre = 1000;
    private readonly Storey storey = plan.Storey;

    /// <summary>None for a plan in steps, which has no people to check.</summary>
    public static List<CodeCheck> Run(StoreyPlan plan, CodeTable table)
    {
        if (plan.Timing is not { } timing)
            return [];

        var checks = new CodeChecks(plan, timing, table);
        List<Part> parts = checks.Parts();
        return [.. parts.SelectMany(checks.ExitCount), .. checks.Widths(parts), .. checks.Travel()];
    }

    /// <summary>Parts of the floor that do not connect cannot share exits.</summary>
    private List<Part> Parts()
    {
        var sets = new DisjointSets(storey.Exits.Count);
        foreach (var (first, second) in plan.TouchingExits())
            sets.Join(first, second);
        return [.. sets.Groups().Select(PartOf)];

        Part PartOf(List<int> exits) =>
            new(
                exits.ConvertAll(exit => storey.Exits[exit]),
                Math.Round(exits.Sum(exit => timing.Run.Gates[exit].People))
            );
    }

    private IEnumerable<CodeCheck> ExitCount(Part part)
    {
        List<CodeRule> bands = table.Bands(RuleNames.Exits);
        if (bands.Count == 0)
            yield break;

        CodeRule rule = bands.Find(band => part.People <= band.MostPeople) ?? bands[^1];
        int exits = part.Exits.Count;
        yield return new CodeCheck("exit-count", rule.Clause, part.Exits[0].Line.Middle, storey.Scale)
        {
            Passes = exits >= rule.Value,
            Figure = exits,
            Limit = rule.Value,
            Unit = "exits",
            Statement = Invariant(
                $"{part.People} people need {Words.Count((int)rule.Value, "exit")}, and have {exits}."
            ),
        };
    }

    private IEnumerable<CodeCheck> Widths(List<Part> parts)
    {
        CodeRule? rule = table.Find(RuleNames.WidthPerPerson) ?? table.Find(RuleNames.Width);
        return rule is null ? [] : [.. parts.SelectMany(part => ExitWidths(part, rule)), .. DoorWidths(rule)];
    }

    private IEnumerable<CodeCheck> ExitWidths(Part part, CodeRule rule)
    {
        double capacity = part.Exits.Sum(exit => Capacity(exit.Line.Length));
        Exit widest = part.Exits.MaxBy(exit => exit.Line.Length)!;
        yield return WideEnough(
            "exit-width",
            rule,
            widest.Line,
            capacity,
            part.People,
            $"The exits are wide enough for {capacity} people, and {part.People} use them."
        );

        if (part.Exits.Count == 1 || table.Find(RuleNames.ShareLeft) is not { } share)
            yield break;

        double rest = capacity - Capacity(widest.Line.Length);
        double needed = Math.Ceiling(share.Value * part.People);
        yield return WideEnough(
            "exit-loss",
            share,
            widest.Line,
            rest,
            needed,
            $"Without exit '{widest.Id}' the rest are wide enough for {rest} people, and must be for {needed}."
        );
    }

    /// <summary>
    /// Every door that fails is listed. If none does, the one with the least to spare stands for all.
    /// </summary>
    private IEnumerable<CodeCheck> DoorWidths(CodeRule rule)
    {
        var doors = new List<CodeCheck>();
        foreach (var (door, passed) in plan.Gates.Zip(timing.Run.Gates))
        {
            double people = Math.Round(passed.People);
            if (door.Kind == GateKind.Corridor || people <= 0)
                continue;

            double capacity = Capacity(door.Line.Length);
            doors.Add(
                WideEnough(
                    "door-width",
                    rule,
                    door.Line,
                    capacity,
                    people,
                    $"{door.Name}, {door.Line.Length:0.00} m, is wide enough for {capacity} people, "
                        + $"and this plan sends {people} through it."
                )
            );
        }

        return doors.OrderBy(door => door.Figure / door.Limit).Where((door, rank) => rank == 0 || !door.Passes);
    }

    private CodeCheck WideEnough(
        string name,
        CodeRule rule,
        Segment opening,
        double capacity,
        double people,
        Phrase statement
    ) =>
        new(name, rule.Clause, opening.Middle, storey.Scale)
        {
            Passes = capacity >= people,
            Figure = capacity,
            Limit = people,
            Unit = "people",
            Statement = statement.ToString(),
        };

    private IEnumerable<CodeCheck> Travel()
    {
        if (table.Find(RuleNames.Travel) is { } travel)
            yield return LongestWalk("travel", travel, timing.Shortest.Distance, "to the nearest exit");
        if (table.Find(RuleNames.OneWay) is { } oneWay)
            yield return LongestWalk("travel-one-way", oneWay, CommonPaths.Of(timing), "with only one way to go");
    }

    private CodeCheck LongestWalk(string name, CodeRule rule, double[] walks, string what)
    {
        int worst = storey.Floor.AllCells.MaxBy(cell => walks[cell]);
        double walk = Math.Round(walks[worst], 1);
        return new CodeCheck(name, rule.Clause, storey.Floor.Centre(worst), storey.Scale)
        {
            Passes = walk <= rule.Value,
            Figure = walk,
            Limit = rule.Value,
            Unit = "m",
            Statement = Invariant($"The longest walk {what} is {walk:0.0} m, and may be {rule.Value:0.#} m."),
        };
    }

    /// <summary>
    /// The people that a width may serve: by the table's bands, and past the last by the width for each.
    /// </summary>
    private double Capacity(double metres)
    {
        double millimetres = Math.Round(metres * MillimetresPerMetre);
        List<CodeRule> bands = table.Bands(RuleNames.Width);
        double byBand = bands.LastOrDefault(band => millimetres >= band.Value)?.MostPeople ?? 0;
        if (double.IsInfinity(byBand))
            byBand = Math.Round(timing.People);

        bool isPastAllBands = bands.TrueForAll(band => millimetres >= band.Value);
        if (!isPastAllBands || table.Find(RuleNames.WidthPerPerson) is not { } each)
            return byBand;
        return Math.Max(byBand, Math.Floor(millimetres / each.Value));
    }

    /// <summary>A part of the floor that hangs together, with its exits.</summary>
    private sealed record Part(List<Exit> Exits, double People);
}
