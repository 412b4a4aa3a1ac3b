namespace Evacuation.Cad.Files;

/// <summary>
/// How one kind of file that we write is told from a user's of the same name: by its content alone. A mark must go on
/// fitting what earlier releases wrote.
/// </summary>
/// <param name="fits">Gets a file's lines, which are read only as far as they are asked for.</param>
internal sealed class FileMark(Func<IEnumerable<string>, bool> fits)
{
    /// <summary>A picture or a page says what it is within so many lines.</summary>
    private const int HeadLines = 10;

    /// <summary>For a folder that is ours alone.</summary>
    public static FileMark Always { get; } = new(_ => true);

    /// <summary>For a file that is the user's once it is written.</summary>
    public static FileMark Never { get; } = new(_ => false);

    /// <summary>A table with just these columns. One to which the user has added a column is theirs.</summary>
    public static FileMark Header(params string[] headers) => new(lines => headers.Contains(lines.FirstOrDefault()));

    public static FileMark Head(Func<string, bool> fits) =>
        new(lines => fits(string.Join('\n', lines.Take(HeadLines))));

    public static FileMark Anywhere(string text) =>
        new(lines => lines.Any(line => line.Contains(text, StringComparison.Ordinal)));

    /// <summary>False if there is no such file, or it cannot be read.</summary>
    public bool IsOn(string path)
    {
        try
        {
            return HasContent(path) && fits(Lines(path));
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            return false;
        }
    }

    /// <summary>Whether to write a file here would destroy something that is not ours.</summary>
    public bool IsMissingFrom(string path) => HasContent(path) && !IsOn(path);

    private static bool HasContent(string path) => File.Exists(path) && new FileInfo(path).Length > 0;

    private static IEnumerable<string> Lines(string path)
    {
        using var reader = new StreamReader(InputFiles.Open(path));
        while (reader.ReadLine() is { } line)
            yield return line;
    }
}
