using Microsoft.Extensions.FileSystemGlobbing;

namespace Evacuation.Cad.Files;

/// <summary>A drawing to plan, and the folder below the output folder that mirrors its place.</summary>
internal sealed record DrawingFile(string Path, string Subfolder)
{
    /// <summary>Expands folders and globs, in a fixed order and without our own outputs. Anything else is taken as a file.</summary>
    public static List<DrawingFile> Expand(IEnumerable<string> inputs) => [.. inputs.SelectMany(Expand)];

    /// <summary>Beside the drawing, unless an output folder is given.</summary>
    public string OutputFolder(string? root) =>
        root is not null ? System.IO.Path.Combine(root, Subfolder) : System.IO.Path.GetDirectoryName(Path) is { Length: > 0 } folder ? folder : ".";

    private static IEnumerable<DrawingFile> Expand(string input)
    {
        int wildcard = input.IndexOf('*', StringComparison.Ordinal);
        if (File.Exists(input) || (wildcard < 0 && !Directory.Exists(input)))
            return [new DrawingFile(input, "")];
        int split = wildcard < 0 ? input.Length : input.LastIndexOfAny(['/', '\\'], wildcard) + 1;
        string root = input[..split], fullRoot = System.IO.Path.GetFullPath(root.Length > 0 ? root : ".");
        var matcher = new Matcher(StringComparison.OrdinalIgnoreCase).AddInclude(wildcard < 0 ? "**/*.dxf" : input[split..]).AddExclude("**/*.evac.dxf").AddExclude("**/*.overlay.dxf");
        List<DrawingFile> found =
        [
            .. from path in matcher.GetResultsInFullPath(fullRoot).Order(StringComparer.Ordinal)
               where path.EndsWith(".dxf", StringComparison.OrdinalIgnoreCase)
               let relative = System.IO.Path.GetRelativePath(fullRoot, path)
               select new DrawingFile(System.IO.Path.Combine(root, relative), System.IO.Path.GetDirectoryName(relative) ?? ""),
        ];
        return found.Count > 0 ? found : throw new BadInputException($"'{input}' holds no DXF drawing. Check the path.");
    }
}
