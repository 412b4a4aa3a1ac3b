using Evacuation.Cad.Import;

namespace Evacuation.Cad.Batches;

/// <summary>The state of the files that a drawing refers to, by name. One that is missing counts too, since it may turn up.</summary>
internal static class XrefHashes
{
    /// <summary>Those that were loaded are hashed as they were read, in case they have been saved since.</summary>
    public static Dictionary<string, string> Of(DrawingSource source, string drawingPath)
    {
        var loaded = source.XrefPaths.ToDictionary(
            path => Path.GetFileName(path),
            path => source.LoadXref(path)!,
            StringComparer.OrdinalIgnoreCase
        );
        IEnumerable<string> names =
            from document in loaded.Values.Prepend(source.Document)
            from block in document.Blocks.Values
            where block.XrefPath is not null
            let reference = block.XrefPath!.Length > 0 ? block.XrefPath : block.Name
            select Path.GetFileNameWithoutExtension(reference[(reference.LastIndexOfAny(['/', '\\']) + 1)..]) + ".dxf";
        return names
            .Distinct(StringComparer.OrdinalIgnoreCase)
            .ToDictionary(
                name => name,
                name =>
                    loaded.TryGetValue(name, out DxfDocument? xref)
                        ? Fingerprint.OfBytes(xref.Bytes)
                        : Beside(drawingPath, name)
            );
    }

    /// <summary>The hash of the file that would be loaded now for that name.</summary>
    public static string Beside(string drawingPath, string name) =>
        Directory
            .EnumerateFiles(Path.GetDirectoryName(Path.GetFullPath(drawingPath))!)
            .Where(file => name.Equals(Path.GetFileName(file), StringComparison.OrdinalIgnoreCase))
            .Min(StringComparer.Ordinal)
            is { } found
            ? Fingerprint.OfFile(found)
            : Fingerprint.Missing;
}
