using Evacuation.Cad.Sources.Drawings;
using Evacuation.Dxf;

namespace Evacuation.Cad.Batches;

/// <summary>
/// The state of the files that a drawing refers to, by name. One that is missing counts too, since it may turn up.
/// </summary>
internal static class XrefHashes
{
    /// <summary>Those that were loaded are hashed as they were read, in case they have been saved since.</summary>
    public static Dictionary<string, string> Of(DxfFile file, string drawingPath)
    {
        Dictionary<string, DxfDocument> loaded = file.XrefPaths.ToDictionary(
            path => Path.GetFileName(path),
            path => file.LoadXref(path)!,
            StringComparer.OrdinalIgnoreCase
        );
        IEnumerable<string> names = loaded.Values.Prepend(file.Document).SelectMany(NamesIn);
        return names.Distinct(StringComparer.OrdinalIgnoreCase).ToDictionary(name => name, HashOf);

        string HashOf(string name) =>
            loaded.TryGetValue(name, out DxfDocument? xref)
                ? Fingerprint.OfBytes(xref.Bytes)
                : Beside(drawingPath, name);
    }

    /// <summary>Those of a building's drawings, each by its path from the building file.</summary>
    public static Dictionary<string, string> Of(IEnumerable<DxfFile> drawings, string buildingPath)
    {
        var hashes = new Dictionary<string, string>();
        foreach (DxfFile drawing in drawings)
        {
            string folder = Path.GetRelativePath(FolderOf(buildingPath), FolderOf(drawing.FilePath!));
            foreach (var (name, hash) in Of(drawing, drawing.FilePath!))
                hashes[Path.Combine(folder, name).Replace(Path.DirectorySeparatorChar, '/')] = hash;
        }

        return hashes;
    }

    /// <summary>The hash of the file that would be loaded now for that name, or that path from the input.</summary>
    public static string Beside(string inputPath, string name)
    {
        string path = Path.Combine(FolderOf(inputPath), name);
        return DxfFile.FindBeside(path, Path.GetFileName(path)) is { } found
            ? Fingerprint.OfFile(found)
            : Fingerprint.Missing;
    }

    private static string FolderOf(string path) => Path.GetDirectoryName(Path.GetFullPath(path))!;

    private static IEnumerable<string> NamesIn(DxfDocument document)
    {
        foreach (Block block in document.Blocks.Values)
        {
            if (block.XrefPath is { } path)
                yield return DxfFile.XrefFileName(path.Length > 0 ? path : block.Name);
        }
    }
}
