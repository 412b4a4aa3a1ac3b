using Evacuation.Cad.Files;
using Evacuation.Dxf;

namespace Evacuation.Cad.Sources.Drawings;

/// <summary>
/// A DXF file that has been read, and the way to the external references beside it. Each is read once.
/// </summary>
/// <param name="bytes">The file's content.</param>
/// <param name="path">Null for a drawing in memory, which can have no references.</param>
internal sealed class DxfFile(byte[] bytes, string? path)
{
    private readonly Dictionary<string, DxfDocument?> xrefs = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<string> xrefPaths = [];

    public DxfDocument Document { get; } = Parse(bytes);

    /// <summary>The file's name without folder and extension, which the outputs take.</summary>
    public string Name => path is null ? "drawing" : Path.GetFileNameWithoutExtension(path);

    public string? FilePath => path;

    /// <summary>The paths of the external references that were loaded.</summary>
    public IReadOnlyList<string> XrefPaths => xrefPaths;

    public static DxfFile Open(string path) =>
        DrawingFile.IsModel(path)
            ? throw new BadInputException(
                ProblemCodes.BadFile,
                $"An IFC model is a whole building. Plan it with BuildingPlanner."
            )
            : new(InputFiles.ReadBytes(path), path);

    /// <summary>
    /// Only a reference's file name counts, and only in the drawing's own folder: a drawing cannot make us read
    /// elsewhere.
    /// </summary>
    public static string XrefFileName(string reference)
    {
        string name = reference[(reference.LastIndexOfAny(['/', '\\']) + 1)..];
        return Path.GetFileNameWithoutExtension(name) + ".dxf";
    }

    /// <summary>
    /// The path of the file with some name, in any case, in a drawing's folder; null if there is none.
    /// </summary>
    public static string? FindBeside(string drawingPath, string fileName)
    {
        string folder = Path.GetDirectoryName(Path.GetFullPath(drawingPath))!;
        return Directory.EnumerateFiles(folder).Where(file => IsCalled(file, fileName)).Min(StringComparer.Ordinal);
    }

    /// <summary>The drawing with a reference's file name, which may be this one; null if there is none.</summary>
    public DxfDocument? LoadXref(string reference)
    {
        string wanted = XrefFileName(reference);
        if (path is null)
            return null;
        if (IsCalled(path, wanted))
            return Document;

        if (xrefs.TryGetValue(wanted, out DxfDocument? known))
            return known;

        xrefs[wanted] = FindBeside(path, wanted) is { } found ? ReadXref(found, wanted) : null;
        return xrefs[wanted];
    }

    private static bool IsCalled(string file, string name) =>
        name.Equals(Path.GetFileName(file), StringComparison.OrdinalIgnoreCase);

    private static DxfDocument Parse(byte[] bytes)
    {
        try
        {
            return DocumentReader.Read(bytes, OwnLayers.Signature);
        }
        catch (DxfException fault)
        {
            throw new BadInputException(ProblemCodes.BadFile, $"{fault.Message}", fault);
        }
    }

    private DxfDocument ReadXref(string found, string wanted)
    {
        xrefPaths.Add(found);
        try
        {
            return Parse(InputFiles.ReadBytes(found));
        }
        catch (BadInputException fault)
        {
            throw fault.Within($"The external reference '{wanted}' cannot be read.");
        }
    }
}
