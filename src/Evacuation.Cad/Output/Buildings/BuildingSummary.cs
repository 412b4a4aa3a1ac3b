using Evacuation.Cad.Planning;
using Evacuation.Cad.Problems;
using Evacuation.Cad.Results;
using Evacuation.Cad.Stacking;
using static Evacuation.Cad.Output.ConsoleSummary;

namespace Evacuation.Cad.Output;

/// <summary>What the command tells a person about a building's plan.</summary>
internal static class BuildingSummary
{
    /// <summary>Of each kind. The JSON has them all.</summary>
    private const int ChecksShown = 4;

    /// <summary>More storeys than this are counted in a cell of a table, and not named.</summary>
    private const int StoreysNamed = 3;

    public static IEnumerable<SummaryPart> Of(StackPlan plan, string input)
    {
        yield return Heading(plan.Building, input);
        yield return new SummaryTable(BuildingResultTables.Storeys(plan), TextColumns: 1);
        yield return new SummaryTable(BuildingResultTables.Stairs(plan), TextColumns: 4);
        yield return new SummaryTable(BuildingResultTables.Exits(plan), TextColumns: 2);
        yield return Line(Verdict.Of(plan));
        yield return new SummaryLine(Timing.Caveat);
        if (Bottlenecks(plan) is { Count: > 0 } ways)
            yield return WidenFirst(ways);

        yield return new SummaryTable(BuildingResultTables.Scenarios(plan), TextColumns: 2);
        foreach (SummaryPart part in Checks(plan).Concat(Findings(plan.Findings, plan.Building)))
            yield return part;
        foreach (string line in AdviceLists.Lines(plan.Advice))
            yield return new SummaryLine(line);
    }

    public static SummaryLine Heading(StackedBuilding building, string input)
    {
        string storeys = Words.Count(building.Storeys.Count, "storey");
        string stairs = Words.Count(building.Stairs.Count, "stair");
        return Line($"{input}: the building '{building.Name}' has {storeys} and {stairs}");
    }

    /// <summary>Those that say the same of several storeys are one line, with the place on the first.</summary>
    public static IEnumerable<SummaryPart> Findings(IEnumerable<Finding> findings, StackedBuilding building)
    {
        return Shortened([.. GroupedFindings.Of(findings).Select(group => Worded(group.Finding, group.Storeys))]);

        SummaryFinding Worded(Finding finding, List<string> storeys)
        {
            Level level = building.Storeys.FirstOrDefault(storey => storey.Name == finding.Storey)?.Level
                ?? building.Ground;
            string on = storeys.Count > 0 ? $" on {Words.Some(storeys)}" : "";
            return LineOf(finding, "warning", on + PlaceOf(finding, level.Scale));
        }
    }

    private static List<string> Bottlenecks(StackPlan plan) =>
        [
            .. plan.Joined.LimitingStairs.Select(stair => $"stair '{stair}'"),
            .. from part in plan.Joined.Storeys
            from place in part.Plan.Bottlenecks
            select $"{part.Level.Scale.Text(place)} on '{part.Level.Name}'",
        ];

    /// <summary>A tower has hundreds, so passes are only counted, and like rows of several storeys are one.</summary>
    private static IEnumerable<SummaryPart> Checks(StackPlan plan)
    {
        List<CodeCheck> checks = [.. plan.Storeys.SelectMany(storey => storey.Checks)];
        if (checks.Count == 0)
            yield break;

        TextTable all = BuildingResultTables.Checks(plan);
        var open = (
            from pair in checks.Zip(all.Rows, (check, row) => (Check: check, Storey: row[0], Cells: row[1..]))
            where !(pair.Check.IsChecked && pair.Check.Passes)
            orderby pair.Check.IsChecked descending
            group pair by string.Join('\n', pair.Cells) into alike
            let storeys = StoreysCell([.. alike.Select(pair => pair.Storey).Distinct()])
            select (Kind: alike.First().Check.Name, Row: (string[])[storeys, .. alike.First().Cells])
        ).ToList();
        List<string[]> shown =
        [
            .. open.GroupBy(line => line.Kind, line => line.Row).SelectMany(rows => rows.Take(ChecksShown)),
        ];
        yield return new SummaryTable(all with { Rows = shown }, TextColumns: all.Header.Length);

        int notMade = checks.Count(check => !check.IsChecked);
        int failed = checks.Count(check => check.IsChecked && !check.Passes);
        string more = open.Count > shown.Count ? Invariant($"... and {open.Count - shown.Count} more. ") : "";
        yield return Line(
            $"{more}Checks: {checks.Count - failed - notMade} passed, {failed} failed, {notMade} not made; "
                + $"{WhereAllAre}"
        );
    }

    private static string StoreysCell(List<string> storeys) =>
        storeys.Count <= StoreysNamed
            ? string.Join(", ", storeys)
            : Invariant($"{storeys[0]} and {storeys.Count - 1} more");
}
