using Evacuation.Cad.Files;

namespace Evacuation.Cad.Import;

/// <summary>Tells a role from a name, by the words in vocabulary.txt.</summary>
internal static class Vocabulary
{
    private static readonly string[] Endings = ["", "s", "es", "en"];

    private static readonly (Role? Role, string[] Parts)[] Entries =
    [
        .. from line in Resources.Text("vocabulary.txt").Split('\n', StringSplitOptions.TrimEntries)
        where line.Length > 0 && line[0] != '#'
        let words = line.Split([':', ' '], StringSplitOptions.RemoveEmptyEntries)
        let role = words[0] == "not" ? (Role?)null : Enum.GetValues<Role>().First(role => role.Word() == words[0])
        from entry in words.Skip(1)
        select (role, entry.Split('+')),
    ];

    /// <summary>The role, and the word that gave it away.</summary>
    public static (Role Role, string Word) Of(string name)
    {
        List<string> words = NameWords.Of(NameWords.WithoutXref(name));

        // A number is a classification code only right after the discipline's letter, as in A210 or EF_25_10.
        if (
            words is not [{ Length: <= 2 } discipline, ..]
            || char.IsDigit(discipline[0])
            || words.Count < 2
            || !char.IsDigit(words[1][0])
        )
        {
            words.RemoveAll(word => char.IsDigit(word[0]));
        }

        words = [.. words.Union(words.Select(NameWords.WithoutAccents))];
        foreach (var (role, parts) in Entries)
        {
            if (role is null)
                words.RemoveAll(word => Matches(parts[0], word));
            else if (Find(parts[0], words) is { } word && parts.Skip(1).All(part => Find(part, words) is not null))
                return (role.Value, word);
        }

        return (Role.Unknown, "");
    }

    private static string? Find(string pattern, List<string> words)
    {
        foreach (string word in words)
        {
            if (Matches(pattern, word))
                return word;
        }

        return null;
    }

    private static bool Matches(string pattern, ReadOnlySpan<char> word)
    {
        ReadOnlySpan<char> stem = pattern.AsSpan().Trim('*');
        return (pattern[0] == '*', pattern[^1] == '*') switch
        {
            (true, true) => word.Contains(stem, StringComparison.Ordinal),
            (true, false) => word.EndsWith(stem),
            (false, true) => word.StartsWith(stem),
            _ => word.StartsWith(stem) && Endings.Contains(word[stem.Length..].ToString()),
        };
    }
}
