namespace Evacuation.Cad.Files;

/// <summary>A drawing, a model, a file of elements or a building file to plan.</summary>
/// <param name="FilePath">The file.</param>
/// <param name="Subfolder">The folder below the output folder that mirrors its place.</param>
internal sealed record DrawingFile(string FilePath, string Subfolder)
{
    public const string BuildingSuffix = ".building.ini";
    private const string LongPathPrefix = @"\\?\";

    /// <summary>IFC as XML is among them so that it is refused as such.</summary>
    private static readonly string[] ModelExtensions = [".ifc", ".ifczip", ".ifcxml"];
    private static readonly string[] OutputSuffixes = [".evac.dxf", ".overlay.dxf"];

    /// <summary>Whether two paths are one file's.</summary>
    public static StringComparison PathComparison =>
        OperatingSystem.IsWindows() ? StringComparison.OrdinalIgnoreCase : StringComparison.Ordinal;

    /// <summary>The name that the outputs take: as a rule, the file's without its extension.</summary>
    public string Name { get; init; } = Path.GetFileName(WithoutSuffix(FilePath));

    /// <summary>Whether it is a building file, a model or elements with storeys. Those are read to tell.</summary>
    public bool IsBuilding => IsBuildingFile(FilePath) || IsModel(FilePath) || ElementsName.IsOfBuilding(FilePath);

    /// <summary>The drawings that a building file uses, once it has been read.</summary>
    public IReadOnlyList<string> StoreyPaths { get; init; } = [];

    /// <summary>Its place in the tree, the same on every machine.</summary>
    public string TreePath =>
        Path.Combine(Subfolder, Path.GetFileName(FilePath)).Replace(Path.DirectorySeparatorChar, '/');

    /// <summary>The names of those of its outputs that look like inputs.</summary>
    private IEnumerable<string> ResultNames =>
        ElementsName.IsOn(FilePath) ? [Name + ElementsName.Extension] : OutputSuffixes.Select(suffix => Name + suffix);

    /// <summary>
    /// Expands folders and globs, in a fixed order and without our own outputs. Anything else is taken as a file.
    /// </summary>
    public static List<DrawingFile> Expand(IEnumerable<string> inputs)
    {
        List<DrawingFile> drawings = [.. inputs.SelectMany(Expand)];

        // A shell expands *.dxf itself, and hands us the last run's outputs along with their drawings.
        var outputs = drawings.SelectMany(drawing => drawing.ResultNames).ToHashSet(StringComparer.OrdinalIgnoreCase);
        drawings.RemoveAll(drawing => outputs.Contains(Path.GetFileName(drawing.FilePath)));
        return drawings;
    }

    /// <summary>
    /// A building's drawings, without the annotated ones that a shell's *.dxf hands us along with them. Each of those
    /// has a drawing's name at the start or the end of its own.
    /// </summary>
    public static List<string> WithoutResults(IReadOnlyList<string> paths)
    {
        List<string> names = [.. paths.Where(IsDrawing).Select(path => $".{Path.GetFileNameWithoutExtension(path)}.")];
        return [.. paths.Where(path => !(IsResult(path) && names.Exists(name => Holds(path, name))))];

        static bool Holds(string path, string name) =>
            $".{Path.GetFileName(path)}".Contains(name, StringComparison.OrdinalIgnoreCase);
    }

    public static bool IsModel(string path) =>
        ModelExtensions.Contains(Path.GetExtension(path), StringComparer.OrdinalIgnoreCase);

    /// <summary>Whether it says itself what its storeys are, if it is planned as a building.</summary>
    public static bool HoldsStoreys(string path) => IsModel(path) || ElementsName.IsGeoJson(path);

    /// <summary>The path of a file that belongs to an input, such as its settings.</summary>
    public static string Beside(string input, string suffix) =>
        ElementsName.IsOn(input) ? WithoutSuffix(input) + suffix : Path.ChangeExtension(input, suffix);

    public static bool IsBuildingFile(string path) => path.EndsWith(BuildingSuffix, StringComparison.OrdinalIgnoreCase);

    /// <summary>The folder that a folder or a glob starts from; null for a file.</summary>
    public static string? RootOf(string input) => Split(input) is var (root, _) ? OrCurrent(root) : null;

    /// <summary>Beside the drawing, unless an output folder is given.</summary>
    public string OutputFolder(string? root) =>
        root is null ? OrCurrent(Path.GetDirectoryName(FilePath)) : Path.Combine(root, Subfolder);

    private static string WithoutSuffix(string path)
    {
        if (IsBuildingFile(path))
            return path[..^BuildingSuffix.Length];
        return ElementsName.IsOn(path) ? path[..^ElementsName.Suffix.Length] : Path.ChangeExtension(path, null);
    }

    private static string OrCurrent(string? folder) => string.IsNullOrEmpty(folder) ? "." : folder;

    private static (string Root, string Pattern)? Split(string input)
    {
        if (Directory.Exists(input))
            return (input, Glob.AnyDepth);

        // The question mark in Windows' long path prefix is no wildcard.
        int start = input.StartsWith(LongPathPrefix, StringComparison.Ordinal) ? LongPathPrefix.Length : 0;
        int wildcard = input.IndexOfAny(['*', '?'], start);
        if (wildcard < 0 || File.Exists(input))
            return null;

        int split = input.LastIndexOfAny(['/', '\\'], wildcard) + 1;
        return (input[..split], input[split..]);
    }

    private static List<DrawingFile> Expand(string input)
    {
        if (input.Length == 0)
            throw new BadInputException(ProblemCodes.BadFile, $"The path of a drawing is empty.");
        if (Split(input) is not var (root, pattern))
            return [new DrawingFile(input, "")];

        List<DrawingFile> found;
        try
        {
            IEnumerable<string> paths = Glob.Find(OrCurrent(root), pattern);
            found =
            [
                .. paths
                    .Where(path => IsDrawing(path) || IsBuildingFile(path) || IsModel(path) || ElementsName.IsOn(path))
                    .Select(path => Below(root, path)),
            ];
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            throw new BadInputException(
                ProblemCodes.BadFile,
                $"Cannot search '{input}': {fault.Message} Name the folders that can be read.",
                fault
            );
        }

        if (found.Count == 0)
        {
            throw new BadInputException(
                ProblemCodes.BadFile,
                $"'{input}' holds no DXF drawing and no IFC model. Check the path."
            );
        }
        return found;
    }

    private static bool IsDrawing(string path) =>
        path.EndsWith(".dxf", StringComparison.OrdinalIgnoreCase) && !IsResult(path);

    private static bool IsResult(string path) =>
        OutputSuffixes.Any(suffix => path.EndsWith(suffix, StringComparison.OrdinalIgnoreCase));

    private static DrawingFile Below(string root, string treePath)
    {
        string relative = treePath.Replace('/', Path.DirectorySeparatorChar);
        return new DrawingFile(Path.Combine(root, relative), Path.GetDirectoryName(relative) ?? "");
    }
}
