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

    /// <summary>The hash of the file that would be loaded now for that name.</summary>
    public static string Beside(string drawingPath, string name) =>
        DxfFile.FindBeside(drawingPath, name) is { } found ? Fingerprint.OfFile(found) : Fingerprint.Missing;

    private static IEnumerable<string> NamesIn(DxfDocument document)
    {
        foreach (Block block in document.Blocks.Values)
        {
            if (block.XrefPath is { } path)
                yield return DxfFile.XrefFileName(path.Length > 0 ? path : block.Name);
        }
    }
}
