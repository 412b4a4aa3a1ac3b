using Evacuation.Cad.Files;
using Evacuation.Cad.Problems;

namespace Evacuation.Cad.Codes;

/// <summary>A code's figures.</summary>
internal sealed class CodeTable
{
    private readonly List<CodeRule> rules;

    private CodeTable(List<CodeRule> rules) => this.rules = rules;

    public IEnumerable<string> Uses => Rows(RuleNames.AreaPerPerson).Select(row => row.For).Distinct();

    /// <summary>
    /// The table that the settings name, built in or the user's. Without one, the flow figures alone.
    /// </summary>
    public static CodeTable Load(PlanSettings settings)
    {
        IEnumerable<CodeRule> defaults = Parse(BuiltIn("ibc")).Where(rule => RuleNames.Inherited.Contains(rule.Rule));
        if (settings.Code is not { } code)
            return new CodeTable([.. defaults]);

        try
        {
            string text = settings.CodeFile is { } path ? UserTable.Readings(path)[0] : BuiltIn(code);
            return new CodeTable([.. Parse(text), .. defaults]);
        }
        catch (BadInputException fault)
        {
            throw fault.Within($"{Terms.Code} takes ibc, adb or the path of a table. In '{code}':");
        }
    }

    public CodeRule? Find(string rule) => Rows(rule).FirstOrDefault();

    /// <summary>The rows of a rule that goes by head count, fewest people first.</summary>
    public List<CodeRule> Bands(string rule) => [.. Rows(rule).OrderBy(row => row.MostPeople)];

    /// <summary>The row of such a rule that holds for so many people, or else its last; null if it has none.</summary>
    public CodeRule? Band(string rule, double people)
    {
        List<CodeRule> bands = Bands(rule);
        return bands.Find(band => people <= band.MostPeople) ?? bands.LastOrDefault();
    }

    /// <summary>The figure of a rule that every table has.</summary>
    public double Value(string inheritedRule) => Rows(inheritedRule).First().Value;

    /// <summary>
    /// Square metres for each person in a use, which may be named in the plural; null for an unknown one.
    /// </summary>
    public double? AreaPerPerson(string use)
    {
        string key = NameWords.Key(use);
        return Rows(RuleNames.AreaPerPerson).FirstOrDefault(row => key == row.For || key == row.For + "s")?.Value;
    }

    private static string BuiltIn(string name) => Resources.Text($"{name.ToLowerInvariant()}.csv");

    private static List<CodeRule> Parse(string text)
    {
        UserTable table = UserTable.Parse(text, header => header.Contains("rule") && header.Contains("value"))
            ?? throw new BadInputException(
                ProblemCodes.BadFile,
                $"It has no header with the columns rule, for, value and clause."
            );
        return table.Rows.ConvertAll(row => Read(table, row));
    }

    private static CodeRule Read(UserTable table, UserRow row)
    {
        string name = row[table.Column("rule")];
        string rule = RuleNames.All.FirstOrDefault(known => NameWords.Key(known) == NameWords.Key(name))
            ?? throw row.Fault($"there is no rule '{name}'. The rules are {string.Join(", ", RuleNames.All)}.");

        bool mayBeZero = rule == RuleNames.BoundaryLayer;
        if (table.Number(row, table.Column("value")) is not { } value || value < 0 || (value == 0 && !mayBeZero))
            throw row.Fault($"its value must be a number above zero.");

        int? forColumn = table.Column("for");
        bool goesByHeadCount = rule is RuleNames.Exits or RuleNames.Width or RuleNames.LeastCorridor;
        double? mostPeople = goesByHeadCount ? table.Number(row, forColumn, isCount: true) : null;
        return new CodeRule(rule, NameWords.Key(row[forColumn]), value, row[table.Column("clause")])
        {
            MostPeople = mostPeople ?? double.PositiveInfinity,
        };
    }

    private IEnumerable<CodeRule> Rows(string rule) => rules.Where(row => row.Rule == rule);
}
