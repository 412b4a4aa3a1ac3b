using System.Text;

namespace Evacuation.Cad.Files;

/// <summary>Takes the names of layers, blocks, rooms and columns apart, the same way in every locale.</summary>
internal static class NameWords
{
    private const string Accented = "àáâãäåąçćčďèéêëęěìíîïıłñńňòóôõöøřśšşťùúûüůýÿźżž";
    private const string Plain = "aaaaaaacccdeeeeeeiiiiilnnnoooooorssstuuuuuyyzzz";
    private const char FirstLooseAccent = '\u0300';
    private const char LastLooseAccent = '\u036F';
    private static readonly string[] Endings = ["", "s", "es", "en"];

    /// <summary>
    /// Lower-case runs of letters and runs of digits, also split where a capital follows a small letter.
    /// </summary>
    public static List<string> Of(string name)
    {
        var spaced = new StringBuilder();
        char previous = ' ';
        foreach (char letter in name)
        {
            // macOS stores an accent apart from its letter. It must not end the word.
            if (letter is >= FirstLooseAccent and <= LastLooseAccent)
                continue;

            bool startsWord =
                char.IsDigit(letter) != char.IsDigit(previous) || (char.IsUpper(letter) && char.IsLower(previous));
            if (startsWord)
                spaced.Append(' ');
            spaced.Append(char.IsLetterOrDigit(letter) ? char.ToLowerInvariant(letter) : ' ');
            previous = letter;
        }

        return [.. spaced.Replace("ß", "ss").ToString().Split(' ', StringSplitOptions.RemoveEmptyEntries)];
    }

    /// <summary>Text as it is compared: lower case, with words one space apart and nothing else between them.</summary>
    public static string Key(string text) => string.Join(' ', Of(text.ToLowerInvariant()));

    /// <summary>The same without accents, to compare with words of our own.</summary>
    public static string PlainKey(string text) => WithoutAccents(Key(text));

    /// <summary>
    /// Whether a word fits a pattern: a stem with a star for any letters, or else the stem or its plural.
    /// </summary>
    public static bool Matches(string pattern, ReadOnlySpan<char> word)
    {
        ReadOnlySpan<char> stem = pattern.AsSpan().Trim('*');
        return pattern switch
        {
            ['*', .., '*'] => word.Contains(stem, StringComparison.Ordinal),
            ['*', ..] => word.EndsWith(stem),
            [.., '*'] => word.StartsWith(stem),
            _ => word.StartsWith(stem) && Endings.Contains(word[stem.Length..].ToString()),
        };
    }

    public static string WithoutAccents(string word) =>
        Ascii.IsValid(word) ? word : string.Concat(word.Select(WithoutAccent));

    private static char WithoutAccent(char letter)
    {
        int at = Accented.IndexOf(letter, StringComparison.Ordinal);
        return at < 0 ? letter : Plain[at];
    }
}
