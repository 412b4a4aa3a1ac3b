using Evacuation.Cad.Files;
using Evacuation.Cad.Settings;

namespace Evacuation.Cad.Assessment;

/// <summary>One figure of a code.</summary>
/// <param name="Rule">What it limits.</param>
/// <param name="For">A use, or the most people for which it holds; empty for all.</param>
/// <param name="Value">The figure.</param>
/// <param name="Clause">Where the code says so.</param>
internal sealed record CodeRule(string Rule, string For, double Value, string Clause)
{
    public double MostPeople { get; init; } = double.PositiveInfinity;
}

/// <summary>A code's figures. Flow figures and floor areas that it lacks come from the IBC table; limits that it lacks are not checked.</summary>
internal sealed class CodeTable
{
    public const string Speed = "speed_m_per_s",
        Flow = "flow_per_m_per_s",
        BoundaryLayer = "boundary_layer_m",
        AreaPerPerson = "m2_per_person",
        SignRange = "sign_range_m";
    public const string Exits = "exits",
        Width = "width_mm",
        WidthPerPerson = "width_mm_per_person",
        ShareLeft = "share_left_without_an_exit",
        Travel = "travel_m",
        OneWay = "travel_one_way_m";

    private static readonly string[] Inherited = [Speed, Flow, BoundaryLayer, AreaPerPerson, SignRange];
    private static readonly string[] Limits = [Exits, Width, WidthPerPerson, ShareLeft, Travel, OneWay];

    private readonly List<CodeRule> rules;

    private CodeTable(List<CodeRule> rules) => this.rules = rules;

    public static bool IsBuiltIn(string name) => name.ToLowerInvariant() is "ibc" or "adb";

    /// <summary>A built-in table by name, or the user's by path. Without either, the flow figures alone.</summary>
    public static CodeTable Load(string? code)
    {
        IEnumerable<CodeRule> defaults = Parse(Resources.Text("ibc.csv")).Where(rule => Inherited.Contains(rule.Rule));
        try
        {
            return new CodeTable([
                .. code is null
                    ? []
                    : Parse(
                        IsBuiltIn(code) ? Resources.Text($"{code.ToLowerInvariant()}.csv") : UserTable.Readings(code)[0]
                    ),
                .. defaults,
            ]);
        }
        catch (BadInputException fault)
        {
            throw new BadInputException(
                $"--code takes ibc, adb or the path of a table. In '{code}': {fault.Message}",
                fault
            );
        }
    }

    public CodeRule? Find(string rule) => rules.Find(row => row.Rule == rule);

    /// <summary>The rows of a rule that goes by head count, fewest people first.</summary>
    public List<CodeRule> Steps(string rule) =>
        [.. rules.Where(row => row.Rule == rule).OrderBy(row => row.MostPeople)];

    public double Value(string inheritedRule) => Find(inheritedRule)!.Value;

    public IEnumerable<string> Uses => rules.Where(row => row.Rule == AreaPerPerson).Select(row => row.For).Distinct();

    public CodeRule? Use(string name) =>
        rules.Find(row =>
            row.Rule == AreaPerPerson && (UserTable.Key(name) == row.For || UserTable.Key(name) == row.For + "s")
        );

    private static List<CodeRule> Parse(string text)
    {
        UserTable table = UserTable.Parse(text, header => header.Contains("rule") && header.Contains("value"))
            ?? throw new BadInputException("It has no header with the columns rule, for, value and clause.");
        return table.Rows.ConvertAll(row =>
        {
            string rule = Inherited
                .Concat(Limits)
                .FirstOrDefault(known => UserTable.Key(known) == UserTable.Key(row[table.Column("rule")]))
                ?? throw row.Fault(
                    $"there is no rule '{row[table.Column("rule")]}'. The rules are {string.Join(", ", Inherited.Concat(Limits))}."
                );
            double value =
                table.Number(row, table.Column("value")) is { } number
                && (number > 0 || (number == 0 && rule == BoundaryLayer))
                    ? number
                    : throw row.Fault("its value must be a number above zero.");
            return new CodeRule(rule, UserTable.Key(row[table.Column("for")]), value, row[table.Column("clause")])
            {
                MostPeople = (rule is Exits or Width ? table.Number(row, table.Column("for"), isCount: true) : null)
                    ?? double.PositiveInfinity,
            };
        });
    }
}
