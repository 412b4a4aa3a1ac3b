using Evacuation.Cad.Settings;

namespace Evacuation.Cad.Editing;

/// <summary>
/// Changes settings in a settings file or a building file. Every other line stays as it is, and so does each comment.
/// </summary>
internal sealed class IniDraft
{
    private readonly TextDraft file;
    private readonly List<string> lines;

    public IniDraft(byte[] content)
    {
        file = new TextDraft(content);
        lines = [.. file.Text.ReplaceLineEndings("\n").Split('\n')];
        if (lines[^1].Length == 0)
            lines.RemoveAt(lines.Count - 1);
    }

    public byte[] Bytes => file.Holding(string.Concat(lines.Select(line => line + file.NewLine)));

    /// <param name="storey">The section; null for the lines before the first.</param>
    /// <param name="name">The setting.</param>
    public bool Has(string? storey, string name) => LinesOf(storey).Exists(line => Parse(line).Name == name);

    /// <summary>Gives a setting just these values. A line that already has one of them is not touched.</summary>
    public void Set(string? storey, string name, IEnumerable<string> values)
    {
        List<int> section = LinesOf(storey);
        List<int> own = section.FindAll(line => Parse(line).Name == name);
        List<string> missing = [.. values];
        List<int> spare = [];
        foreach (int line in own)
        {
            if (!missing.Remove(Parse(line).Value))
                spare.Add(line);
        }

        foreach (var (line, value) in spare.Zip(missing))
            lines[line] = Written(name, value) + CommentOn(line);

        int end = own.Count > 0 ? own[^1] + 1 : EndOf(storey, section);
        lines.InsertRange(end, missing.Skip(spare.Count).Select(value => Written(name, value)));
        foreach (int line in spare.Skip(missing.Count).Reverse())
            Remove(line);
    }

    /// <summary>Adds a storey's section unless it is there, below those of the storeys above it.</summary>
    public void AddStorey(string storey, string drawing, IEnumerable<string> above)
    {
        if (HeadingOf(storey) is not null)
            return;

        int place = above.Min(HeadingOf) ?? lines.Count;
        while (place > 0 && place < lines.Count && IsComment(lines[place - 1]))
            place--;

        List<string> section = [$"[{BuildingSection.Storey} {IniLine.Quoted(storey)}]", Written("drawing", drawing)];
        if (place > 0 && lines[place - 1].Trim().Length > 0)
            section.Insert(0, "");
        if (place < lines.Count)
            section.Add("");
        lines.InsertRange(place, section);
    }

    private static bool IsComment(string line) => line.TrimStart() is ['#' or ';', ..];

    private static string Written(string name, string value) => $"{name} = {IniLine.Quoted(value)}";

    private bool IsHeading(int line) => lines[line].TrimStart().StartsWith('[');

    private IniLine Parse(int line) => IniLine.Parse(lines[line].Trim());

    private int? HeadingOf(string storey)
    {
        foreach (int line in Enumerable.Range(0, lines.Count).Where(IsHeading))
        {
            var section = BuildingSection.Headed(lines[line].Trim(), line);
            if (section.Kind == BuildingSection.Storey && section.IsCalled(storey))
                return line;
        }

        return null;
    }

    /// <summary>Those that hold a key.</summary>
    private List<int> LinesOf(string? storey)
    {
        int start = storey is null ? 0 : HeadingOf(storey) + 1 ?? lines.Count;
        return
        [
            .. Enumerable
                .Range(start, lines.Count - start)
                .TakeWhile(line => !IsHeading(line))
                .Where(line => lines[line].Trim().Length > 0 && !IsComment(lines[line])),
        ];
    }

    /// <summary>Where a new key goes. The comments at the end of a section may be about the next.</summary>
    private int EndOf(string? storey, List<int> section)
    {
        if (!Enumerable.Range(0, lines.Count).Any(IsHeading))
            return lines.Count;
        if (section.Count > 0)
            return section[^1] + 1;
        return storey is null ? 0 : HeadingOf(storey)!.Value + 1;
    }

    /// <summary>With the spaces before it; empty if it has none.</summary>
    private string CommentOn(int line)
    {
        // It starts at the first mark without which the line still says the same.
        string text = lines[line].TrimEnd();
        for (int mark = 1; mark < text.Length; mark++)
        {
            if (text[mark] is '#' or ';' && IniLine.Parse(text[..mark].Trim()) == Parse(line))
                return $"{text[text[..mark].TrimEnd().Length..mark].PadRight(1)}#{text[(mark + 1)..]}";
        }

        return "";
    }

    /// <summary>A line with a comment is switched off, so that the comment still makes sense.</summary>
    private void Remove(int line)
    {
        if (CommentOn(line).Length > 0)
            lines[line] = $"# {lines[line]}";
        else
            lines.RemoveAt(line);
    }
}
