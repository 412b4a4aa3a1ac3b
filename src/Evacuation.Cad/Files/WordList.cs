namespace Evacuation.Cad.Files;

/// <summary>
/// A built-in file whose lines each have a heading, a colon, and patterns for <see cref="NameWords.Matches"/>.
/// </summary>
internal sealed class WordList(string resource)
{
    private readonly string[][] lines =
    [
        .. from line in Resources.Lines(resource) select line.Split([':', ' '], StringSplitOptions.RemoveEmptyEntries),
    ];

    /// <summary>The heading of the first line that has a word, with or without its accents; null if none has.</summary>
    public string? HeadingOf(string word)
    {
        string plain = NameWords.WithoutAccents(word);
        return Array.Find(lines, line => line.Skip(1).Any(pattern => NameWords.Matches(pattern, plain)))?[0];
    }
}
