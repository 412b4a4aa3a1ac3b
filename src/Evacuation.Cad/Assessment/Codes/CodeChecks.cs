using Evacuation.Cad.Import;

namespace Evacuation.Cad.Assessment;

/// <summary>One limit of a code, held against the floor.</summary>
/// <param name="Check">Its stable name.</param>
/// <param name="Passes">Whether the figure is within the limit.</param>
/// <param name="Figure">What the floor has.</param>
/// <param name="Limit">What the code allows or demands.</param>
/// <param name="Unit">The unit of both.</param>
/// <param name="Clause">Where the code says so.</param>
/// <param name="Place">Where, in metres.</param>
/// <param name="Statement">The same in a sentence.</param>
internal sealed record CodeCheck(
    string Check,
    bool Passes,
    double Figure,
    double Limit,
    string Unit,
    string Clause,
    Vec2 Place,
    string Statement
);

/// <summary>Holds one floor against a code's table. People are counted to the nearest whole one.</summary>
internal sealed class CodeChecks(SitePlan plan, Timing timing, CodeTable table)
{
    private readonly Site site = plan.Site;
    private readonly double people = Math.Round(timing.People);

    public List<CodeCheck> Run() => [.. ExitCount(), .. Widths(), .. Travel()];

    private static CodeCheck AtLeast(
        string check,
        double figure,
        double limit,
        string unit,
        CodeRule rule,
        Vec2 place,
        FormattableString statement
    ) => new(check, figure >= limit, figure, limit, unit, rule.Clause, place, Invariant(statement));

    private IEnumerable<CodeCheck> ExitCount()
    {
        // Parts of the floor that do not connect cannot share exits.
        foreach (var (exits, load) in Parts())
        {
            if (
                table.Steps(CodeTable.Exits) is [.., var last] steps
                && (steps.Find(step => load <= step.MostPeople) ?? last) is var rule
            )
            {
                yield return AtLeast(
                    "exit-count",
                    exits.Count,
                    rule.Value,
                    "exits",
                    rule,
                    exits[0].Line.Middle,
                    $"{load} people need {FindingLog.Count((int)rule.Value, "exit")}, and have {exits.Count}."
                );
            }
        }
    }

    private IEnumerable<CodeCheck> Widths()
    {
        if ((table.Find(CodeTable.WidthPerPerson) ?? table.Find(CodeTable.Width)) is not { } rule)
            yield break;
        foreach (var (exits, load) in Parts())
        {
            double capacity = exits.Sum(exit => Capacity(exit.Line.Length));
            Exit widest = exits.MaxBy(exit => exit.Line.Length)!;
            yield return AtLeast(
                "exit-width",
                capacity,
                load,
                "people",
                rule,
                widest.Line.Middle,
                $"The exits are wide enough for {capacity} people, and {load} use them."
            );
            if (
                exits.Count > 1
                && table.Find(CodeTable.ShareLeft) is { } share
                && capacity - Capacity(widest.Line.Length) is var rest
                && Math.Ceiling(share.Value * load) is var needed
            )
            {
                yield return AtLeast(
                    "exit-loss",
                    rest,
                    needed,
                    "people",
                    share,
                    widest.Line.Middle,
                    $"Without exit '{widest.Id}' the rest are wide enough for {rest} people, and must be for {needed}."
                );
            }
        }

        // Every door that fails is listed. If none does, the one with the least to spare stands for all.
        List<CodeCheck> doors =
        [
            .. from gate in Enumerable.Range(0, timing.Gates.Count)
            let door = timing.Gates[gate]
            let load = Math.Round(timing.Run.Gates[gate].People)
            where door.Kind != GateKind.Corridor && load > 0
            orderby Capacity(door.Line.Length) / load
            select AtLeast(
                "door-width",
                Capacity(door.Line.Length),
                load,
                "people",
                rule,
                door.Line.Middle,
                $"{door.Name}, {door.Line.Length:0.00} m, is wide enough for {Capacity(door.Line.Length)} people, and this plan sends {load} through it."
            ),
        ];
        foreach (CodeCheck door in doors.Where((door, i) => i == 0 || !door.Passes))
            yield return door;
    }

    private IEnumerable<CodeCheck> Travel()
    {
        (string Check, string Rule, Func<double[]> Walks, string What)[] kinds =
        [
            ("travel", CodeTable.Travel, () => timing.Shortest.Distance, "to the nearest exit"),
            ("travel-one-way", CodeTable.OneWay, timing.OneWayWalks, "with only one way to go"),
        ];
        foreach (var (check, name, measure, what) in kinds)
        {
            if (table.Find(name) is not { } rule)
                continue;
            double[] walks = measure();
            int worst = Enumerable.Range(0, walks.Length).MaxBy(cell => walks[cell]);
            double walk = Math.Round(walks[worst], 1);
            yield return new CodeCheck(
                check,
                walk <= rule.Value,
                walk,
                rule.Value,
                "m",
                rule.Clause,
                site.Centre(worst),
                Invariant($"The longest walk {what} is {walk:0.0} m, and may be {rule.Value:0.#} m.")
            );
        }
    }

    /// <summary>The people that a width may serve: by the table's steps, and past the last by the width for each.</summary>
    private double Capacity(double metres)
    {
        double millimetres = Math.Round(metres * 1000);
        List<CodeRule> steps = table.Steps(CodeTable.Width);
        double stepped = steps.LastOrDefault(step => millimetres >= step.Value) is { } fitting
            ? double.IsFinite(fitting.MostPeople)
                ? fitting.MostPeople
                : people
            : 0;
        return table.Find(CodeTable.WidthPerPerson) is { } each && steps.TrueForAll(step => millimetres >= step.Value)
            ? Math.Max(stepped, Math.Floor(millimetres / each.Value))
            : stepped;
    }

    private IEnumerable<(List<Exit> Exits, double People)> Parts()
    {
        var parts = new DisjointSets(site.Exits.Count);
        foreach (var (first, second) in plan.TouchingExits())
            parts.Join(first, second);
        return parts
            .Groups([.. Enumerable.Range(0, site.Exits.Count)])
            .Select(exits =>
                (
                    exits.ConvertAll(exit => site.Exits[exit]),
                    Math.Round(exits.Sum(exit => timing.Run.Gates[exit].People))
                )
            );
    }
}
