namespace Evacuation.Cad.Files;

/// <summary>A drawing to plan, and the folder below the output folder that mirrors its place.</summary>
internal sealed record DrawingFile(string Path, string Subfolder)
{
    private static readonly string[] OutputSuffixes = [".evac.dxf", ".overlay.dxf"];

    /// <summary>The file's name without its extension, which the outputs take.</summary>
    public string Name => System.IO.Path.GetFileNameWithoutExtension(Path);

    /// <summary>Its place in the tree, the same on every machine.</summary>
    public string TreePath =>
        System
            .IO.Path.Combine(Subfolder, System.IO.Path.GetFileName(Path))
            .Replace(System.IO.Path.DirectorySeparatorChar, '/');

    /// <summary>Expands folders and globs, in a fixed order and without our own outputs. Anything else is taken as a file.</summary>
    public static List<DrawingFile> Expand(IEnumerable<string> inputs)
    {
        List<DrawingFile> drawings = [.. inputs.SelectMany(Expand)];

        // A shell expands *.dxf itself, and hands us the last run's outputs along with their drawings.
        var outputs = drawings
            .SelectMany(drawing => OutputSuffixes.Select(suffix => drawing.Name + suffix))
            .ToHashSet(StringComparer.OrdinalIgnoreCase);
        drawings.RemoveAll(drawing => outputs.Contains(System.IO.Path.GetFileName(drawing.Path)));
        return drawings;
    }

    /// <summary>The folder that a folder or a glob starts from; null for a file.</summary>
    public static string? RootOf(string input) => Split(input) is var (root, _) ? (root.Length > 0 ? root : ".") : null;

    /// <summary>Beside the drawing, unless an output folder is given.</summary>
    public string OutputFolder(string? root) =>
        root is not null ? System.IO.Path.Combine(root, Subfolder)
        : System.IO.Path.GetDirectoryName(Path) is { Length: > 0 } folder ? folder
        : ".";

    private static (string Root, string Pattern)? Split(string input)
    {
        if (Directory.Exists(input))
            return (input, "**");

        // The question mark in Windows' long path prefix is no wildcard.
        int wildcard = input.IndexOfAny(['*', '?'], input.StartsWith(@"\\?\", StringComparison.Ordinal) ? 4 : 0);
        if (wildcard < 0 || File.Exists(input))
            return null;
        int split = input.LastIndexOfAny(['/', '\\'], wildcard) + 1;
        return (input[..split], input[split..]);
    }

    private static List<DrawingFile> Expand(string input)
    {
        if (Split(input) is not var (root, pattern))
        {
            return input.Length > 0
                ? [new DrawingFile(input, "")]
                : throw new BadInputException("The path of a drawing is empty.");
        }

        try
        {
            List<DrawingFile> found =
            [
                .. from path in Glob.Find(RootOf(input)!, pattern)
                where
                    path.EndsWith(".dxf", StringComparison.OrdinalIgnoreCase)
                    && !OutputSuffixes.Any(suffix => path.EndsWith(suffix, StringComparison.OrdinalIgnoreCase))
                let relative = path.Replace('/', System.IO.Path.DirectorySeparatorChar)
                select new DrawingFile(
                    System.IO.Path.Combine(root, relative),
                    System.IO.Path.GetDirectoryName(relative) ?? ""
                ),
            ];
            return found.Count > 0
                ? found
                : throw new BadInputException($"'{input}' holds no DXF drawing. Check the path.");
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            throw new BadInputException(
                $"Cannot search '{input}': {fault.Message} Name the folders that can be read.",
                fault
            );
        }
    }
}
