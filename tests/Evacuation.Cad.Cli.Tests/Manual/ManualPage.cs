using System.Text.RegularExpressions;

namespace Evacuation.Cad.Cli.Tests.Manual;

/// <summary>A command that a page shows, and the lines that it shows as its output.</summary>
internal sealed record ShownCommand(string[] Words, List<string> Output);

/// <summary>A Markdown page of the project.</summary>
/// <param name="Name">Its path from the root.</param>
internal sealed partial record ManualPage(string Name)
{
    private static readonly string[] Folders = ["docs", "src", "sample-drawings", "freecad"];

    public static IEnumerable<ManualPage> All =>
        Folders
            .SelectMany(folder =>
                Directory.GetFiles(Path.Combine(Checkout.Root, folder), "*.md", SearchOption.AllDirectories)
            )
            .Concat(Directory.GetFiles(Checkout.Root, "*.md"))
            .Select(path => new ManualPage(Path.GetRelativePath(Checkout.Root, path).Replace('\\', '/')));

    public string FilePath => Path.Combine(Checkout.Root, Name);

    /// <summary>Those that stay within the project.</summary>
    public IEnumerable<string> Links =>
        Link().Matches(Text).Select(link => link.Groups[1].Value).Where(target => !target.Contains("://"));

    public IEnumerable<string> Anchors =>
        Heading()
            .Matches(Text)
            .Select(heading =>
                Regex.Replace(heading.Groups[1].Value.ToLowerInvariant(), @"[^\w -]", "").Replace(' ', '-')
            );

    private string Text => File.ReadAllText(FilePath);

    public IEnumerable<string> Blocks(string language) =>
        Regex
            .Matches(Text, $"^```{language}\n(.*?)^```", RegexOptions.Singleline | RegexOptions.Multiline)
            .Select(block => block.Groups[1].Value);

    /// <summary>
    /// The indented lines that start with evac, other than summaries of the syntax, and then the console blocks.
    /// </summary>
    public IEnumerable<ShownCommand> Commands()
    {
        IEnumerable<string> indented = IndentedCommand().Matches(Text).Select(line => line.Value);
        foreach (string line in indented.Where(line => !line.AsSpan().ContainsAny('<', '[')))
            yield return new ShownCommand(WordsOf(line), []);

        foreach (string shown in Blocks("console").SelectMany(block => $"\n{block}".Split("\n$ ").Skip(1)))
        {
            string[] lines = shown.TrimEnd().Split('\n');
            yield return new ShownCommand(WordsOf(lines[0]), [.. lines[1..]]);
        }
    }

    private static string[] WordsOf(string line) =>
        [.. line.Split(" #")[0].Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(word => word.Trim('"'))];

    [GeneratedRegex(@"\]\(([^)\s]+)\)")]
    private static partial Regex Link();

    [GeneratedRegex("^#+ (.+)$", RegexOptions.Multiline)]
    private static partial Regex Heading();

    [GeneratedRegex("^ {4,}evac .*$", RegexOptions.Multiline)]
    private static partial Regex IndentedCommand();
}
