using Evacuation.Cad.Files;

namespace Evacuation.Cad.Sources.Drawings;

/// <summary>Tells a role from a name, by the words in vocabulary.txt.</summary>
internal static class Vocabulary
{
    private const int LongestDiscipline = 2;
    private static readonly Entry[] Entries =
    [
        .. Resources.Text("vocabulary.txt").Split('\n', StringSplitOptions.TrimEntries).SelectMany(EntriesOf),
    ];

    /// <summary>The role, and the word that gave it away.</summary>
    public static (Role Role, string Word) Of(string name)
    {
        List<string> words = NameWords.Of(WithoutXref(name));
        if (!StartsWithClassificationCode(words))
            words.RemoveAll(word => char.IsDigit(word[0]));
        words = [.. words.Union(words.Select(NameWords.WithoutAccents))];

        foreach (var (role, parts) in Entries)
        {
            if (role is null)
                words.RemoveAll(word => NameWords.Matches(parts[0], word));
            else if (Find(parts[0], words) is { } word && parts.Skip(1).All(part => Find(part, words) is not null))
                return (role.Value, word);
        }

        return (Role.Unknown, "");
    }

    /// <summary>
    /// The name without the prefix of an external reference, attached (<c>xref|name</c>) or bound (<c>xref$0$name</c>).
    /// </summary>
    public static string WithoutXref(string name)
    {
        int start = name.LastIndexOf('|') + 1;
        for (int dollar = name.IndexOf('$', start); dollar >= 0; dollar = name.IndexOf('$', dollar + 1))
        {
            int digits = name.AsSpan(dollar + 1).IndexOfAnyExceptInRange('0', '9');
            int closing = dollar + 1 + digits;
            if (digits > 0 && name[closing] == '$')
                start = closing + 1;
        }

        return name[start..];
    }

    private static IEnumerable<Entry> EntriesOf(string line)
    {
        if (line is [] or ['#', ..])
            return [];

        string[] words = line.Split([':', ' '], StringSplitOptions.RemoveEmptyEntries);
        Role? role = words[0] == "not" ? null : Enum.GetValues<Role>().First(role => role.Word() == words[0]);
        return words.Skip(1).Select(entry => new Entry(role, entry.Split('+')));
    }

    /// <summary>
    /// A number is a classification code only right after the discipline's letters, as in A210 or EF_25_10.
    /// </summary>
    private static bool StartsWithClassificationCode(List<string> words) =>
        words is [{ Length: <= LongestDiscipline } discipline, var code, ..]
        && !char.IsDigit(discipline[0])
        && char.IsDigit(code[0]);

    private static string? Find(string pattern, List<string> words)
    {
        foreach (string word in words)
        {
            if (NameWords.Matches(pattern, word))
                return word;
        }

        return null;
    }

    /// <param name="Role">Null for a word that only looks like one with a role, and is struck from the name.</param>
    /// <param name="Parts">Patterns that must each match a word of the name.</param>
    private sealed record Entry(Role? Role, string[] Parts);
}
