using Evacuation.Cad.Files;
using Evacuation.Cad.Problems;

namespace Evacuation.Cad.Codes;

/// <summary>Reads a code's table.</summary>
internal sealed class CodeFile(UserTable table)
{
    private readonly int? ruleColumn = table.Column("rule");
    private readonly int? forColumn = table.Column("for");
    private readonly int? valueColumn = table.Column("value");
    private readonly int? clauseColumn = table.Column("clause");

    /// <summary>Its rules, with findings about all else in it.</summary>
    public static Outcome<List<CodeRule>> Parse(string text)
    {
        UserTable table = UserTable.Parse(text, header => header.Contains("rule") && header.Contains("value"))
            ?? throw new BadInputException(
                ProblemCodes.BadFile,
                $"It has no header with the columns rule, for, value and clause."
            );
        List<CodeRule> rules = new CodeFile(table).Rules();
        if (!rules.Exists(rule => rule.IsLimit))
        {
            throw new BadInputException(
                ProblemCodes.BadFile,
                $"It has no limits, so nothing would be checked. "
                    + $"Add a row for one of {string.Join(", ", RuleNames.All.Except(RuleNames.Inherited))}."
            );
        }

        return new Outcome<List<CodeRule>>(rules, [.. table.Skipped.Findings("the code table")]);
    }

    private static bool GoesByHeadCount(string rule) =>
        rule is RuleNames.Exits or RuleNames.Width or RuleNames.LeastCorridor;

    /// <summary>Only the uses and the bands of head counts let a rule have several rows.</summary>
    private static bool HoldForTheSame(CodeRule one, CodeRule other) =>
        one.Rule == other.Rule
        && one.MostPeople == other.MostPeople
        && (one.Rule != RuleNames.AreaPerPerson || one.For == other.For);

    private List<CodeRule> Rules()
    {
        List<CodeRule> rules = [];
        foreach (UserRow row in table.Rows)
        {
            CodeRule rule = Read(row);
            if (rule is { Rule: RuleNames.AreaPerPerson, For: "" })
                table.Skipped.Warn(row, "a floor area needs a use. Name one in the column 'for'.");
            else if (rules.Exists(earlier => HoldForTheSame(earlier, rule)))
                table.Skipped.Warn(row, "an earlier row gives the same rule, and that one holds. Keep one of them.");
            else
                rules.Add(rule);

            bool readsFor = rule.Rule == RuleNames.AreaPerPerson || GoesByHeadCount(rule.Rule);
            if (!readsFor && rule.For.Length > 0)
                table.Skipped.NoteField(row, "for", "such a rule holds for the whole floor, whatever its use.");
        }

        foreach (int column in table.ColumnsOtherThan(ruleColumn, forColumn, valueColumn, clauseColumn))
            table.Skipped.AddColumn(table.NameOf(column), Severity.Info, "only rule, for, value and clause are read.");
        return rules;
    }

    private CodeRule Read(UserRow row)
    {
        string name = row[ruleColumn];
        string rule = RuleNames.All.FirstOrDefault(known => NameWords.Key(known) == NameWords.Key(name))
            ?? throw row.Fault($"there is no rule '{name}'. The rules are {string.Join(", ", RuleNames.All)}.");

        bool mayBeZero = rule == RuleNames.BoundaryLayer;
        if (table.Number(row, valueColumn) is not { } value || value < 0 || (value == 0 && !mayBeZero))
            throw row.Fault($"its value must be a number above zero.");

        double? mostPeople = GoesByHeadCount(rule) ? table.Number(row, forColumn, isCount: true) : null;
        return new CodeRule(rule, NameWords.Key(row[forColumn]), value, row[clauseColumn])
        {
            MostPeople = mostPeople ?? double.PositiveInfinity,
        };
    }
}
