using Evacuation.Cad.Export;
using Evacuation.Cad.Files;

namespace Evacuation.Cad.Import;

/// <summary>A DXF file that has been read, and the way to the external references beside it.</summary>
internal sealed class DrawingSource(DxfDocument document, string? path)
{
    private readonly Dictionary<string, DxfDocument?> xrefs = new(StringComparer.OrdinalIgnoreCase);

    public DxfDocument Document { get; } = document;

    /// <summary>The file's name without folder and extension, which the outputs take.</summary>
    public string Name { get; init; } = path is null ? "drawing" : System.IO.Path.GetFileNameWithoutExtension(path);

    public string? Path { get; } = path;

    /// <summary>Doorways that a host has handed over, and that need no recognising.</summary>
    public IReadOnlyList<DrawingLine> KnownDoors { get; init; } = [];

    /// <summary>The paths of the external references that were loaded.</summary>
    public List<string> XrefPaths { get; } = [];

    public static DrawingSource Open(string path) => new(Read(InputFiles.ReadBytes(path)), path);

    public static DxfDocument Read(byte[] bytes)
    {
        try
        {
            return DxfDocument.Read(bytes, OutputLayers.Signature);
        }
        catch (DxfException fault)
        {
            throw new BadInputException(fault.Message, fault);
        }
    }

    /// <summary>Only the reference's file name counts, and only in the drawing's own folder: a drawing cannot make us read elsewhere.</summary>
    public DxfDocument? LoadXref(string reference)
    {
        string wanted =
            System.IO.Path.GetFileNameWithoutExtension(reference[(reference.LastIndexOfAny(['/', '\\']) + 1)..])
            + ".dxf";
        if (Path is null || wanted.Equals(System.IO.Path.GetFileName(Path), StringComparison.OrdinalIgnoreCase))
            return null;
        if (xrefs.TryGetValue(wanted, out DxfDocument? loaded))
            return loaded;
        string? found = Directory
            .EnumerateFiles(System.IO.Path.GetDirectoryName(System.IO.Path.GetFullPath(Path))!)
            .Where(file => wanted.Equals(System.IO.Path.GetFileName(file), StringComparison.OrdinalIgnoreCase))
            .Min(StringComparer.Ordinal);
        try
        {
            XrefPaths.AddRange(found is null ? [] : [found]);
            return xrefs[wanted] = found is null ? null : Read(InputFiles.ReadBytes(found));
        }
        catch (BadInputException fault)
        {
            throw new BadInputException($"The external reference '{wanted}' cannot be read. {fault.Message}", fault);
        }
    }
}
