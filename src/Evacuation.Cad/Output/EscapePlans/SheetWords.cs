using System.Text.RegularExpressions;
using Evacuation.Cad.Files;
using Evacuation.Cad.Problems;

namespace Evacuation.Cad.Output;

/// <summary>The fixed words of the escape plans: those of sheet-words.csv, or the user's in their place.</summary>
internal sealed partial class SheetWords
{
    private const string Title = "the sheets' words";

    private readonly Dictionary<string, string> texts;

    private SheetWords(Dictionary<string, string> texts, IReadOnlyList<Finding> findings)
    {
        this.texts = texts;
        Findings = findings;
    }

    public IEnumerable<string> All => texts.Values;

    /// <summary>What was skipped or is missing in the user's file.</summary>
    public IReadOnlyList<Finding> Findings { get; }

    /// <param name="path">The user's file; null for none.</param>
    /// <exception cref="BadInputException">It cannot be used.</exception>
    public static SheetWords Load(string? path)
    {
        Dictionary<string, string> english = Rows(Table(Resources.Text("sheet-words.csv")))
            .ToDictionary(row => row.Key, row => row.Text);
        if (path is null)
            return new SheetWords(english, []);

        try
        {
            return Translated(english, Table(InputFiles.ReadText(path)));
        }
        catch (BadInputException fault)
        {
            throw fault.Within($"In {Title} '{path}':");
        }
    }

    /// <summary>The text of a key, with a value for each of its slots. Numbers are whole.</summary>
    public string Say(string key, params (string Slot, object Value)[] values) =>
        Slot()
            .Replace(texts[key], slot =>
                Invariant($"{values.First(value => value.Slot == slot.Groups[1].Value).Value:0}")
            );

    private static UserTable Table(string text) =>
        UserTable.Parse(text, header => header.Contains("key") && header.Contains("text"))
        ?? throw new BadInputException(ProblemCodes.BadFile, $"It has no header with the columns key and text.");

    private static IEnumerable<(UserRow Row, string Key, string Text)> Rows(UserTable table) =>
        table.Rows.Select(row => (row, row[table.Column("key")].ToLowerInvariant(), row[table.Column("text")]));

    private static SheetWords Translated(Dictionary<string, string> english, UserTable table)
    {
        var own = new Dictionary<string, string>();
        foreach (var (row, key, text) in Rows(table))
        {
            if (!english.TryGetValue(key, out string? original))
                throw row.Fault($"There is no key '{key}'. The keys are {string.Join(", ", english.Keys)}.");
            if (!own.TryAdd(key, text))
                throw row.Fault($"The key '{key}' is given twice. Remove one.");
            if (text.Contains('\uFFFD', StringComparison.Ordinal))
                throw row.Fault($"The text of '{key}' cannot be read. Save the file as UTF-8.");
            if (!SlotsOf(text).SetEquals(SlotsOf(original)))
                throw row.Fault($"The text of '{key}' must have the same words in braces as '{original}'.");
        }

        List<Finding> findings = [.. table.Skipped.Findings(Title)];
        if (english.Keys.Except(own.Keys).ToList() is [_, ..] missing)
        {
            findings.Add(
                new(
                    FindingCodes.RowsSkipped,
                    Severity.Info,
                    $"The file of {Title} lacks {Words.Some(missing)}, so those are in English.",
                    place: null
                )
            );
        }

        return new SheetWords(
            english.Keys.ToDictionary(key => key, key => own.GetValueOrDefault(key, english[key])),
            findings
        );
    }

    private static HashSet<string> SlotsOf(string text) => [.. Slot().Matches(text).Select(slot => slot.Value)];

    [GeneratedRegex(@"\{([^{}]*)\}")]
    private static partial Regex Slot();
}
