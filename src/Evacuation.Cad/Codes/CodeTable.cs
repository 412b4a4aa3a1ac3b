using Evacuation.Cad.Files;
using Evacuation.Cad.Problems;

namespace Evacuation.Cad.Codes;

/// <summary>A code's figures.</summary>
internal sealed class CodeTable
{
    private readonly List<CodeRule> rules;

    private CodeTable(List<CodeRule> rules, IReadOnlyList<Finding> findings)
    {
        this.rules = rules;
        Findings = findings;
    }

    /// <summary>What was skipped in the user's own table.</summary>
    public IReadOnlyList<Finding> Findings { get; }

    public IEnumerable<string> Uses => Rows(RuleNames.AreaPerPerson).Select(row => row.For).Distinct();

    /// <summary>
    /// The table that the settings name, built in or the user's. Without one, the flow figures alone.
    /// </summary>
    public static CodeTable Load(PlanSettings settings)
    {
        List<CodeRule> defaults = BuiltIn("ibc").FindAll(rule => !rule.IsLimit);
        if (settings.Code is not { } code)
            return new CodeTable(defaults, []);
        if (settings.CodeFile is not { } path)
            return new CodeTable([.. BuiltIn(code), .. defaults], []);

        try
        {
            Outcome<List<CodeRule>> own = CodeFile.Parse(UserTable.Readings(InputFiles.ReadBytes(path))[0]);
            return new CodeTable([.. own.Value, .. defaults], own.Findings);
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
        return Rows(RuleNames.AreaPerPerson).FirstOrDefault(row => IsSameUse(row.For, key))?.Value;
    }

    private static bool IsSameUse(string one, string other) => one == other || one == other + "s" || other == one + "s";

    private static List<CodeRule> BuiltIn(string name) =>
        CodeFile.Parse(Resources.Text($"{name.ToLowerInvariant()}.csv")).Value;

    private IEnumerable<CodeRule> Rows(string rule) => rules.Where(row => row.Rule == rule);
}
