namespace Evacuation.Dxf;

/// <summary>A drawing as read. It keeps the file's bytes, so that records can be spliced into a copy of them.</summary>
internal sealed class DxfDocument(byte[] bytes)
{
    public byte[] Bytes { get; } = bytes;

    public DxfVersion Version { get; set; } = DxfVersion.R12;

    /// <summary>The <c>$INSUNITS</c> code: a label that is often wrong. Zero if there is none.</summary>
    public int UnitCode { get; set; }

    public Dictionary<string, Layer> Layers { get; } = new(StringComparer.OrdinalIgnoreCase);

    public HashSet<string> DashedLineTypes { get; } = new(StringComparer.OrdinalIgnoreCase);

    public Dictionary<string, Block> Blocks { get; } = new(StringComparer.OrdinalIgnoreCase);

    public List<Entity> ModelSpace { get; } = [];

    /// <summary>Model space's top-level entities by DXF type, including those that draw nothing for us.</summary>
    public Dictionary<string, int> EntityCounts { get; } = [];

    /// <summary>The clip boundary of each clipped insert, by its handle, in block coordinates.</summary>
    public Dictionary<ulong, Vec2[]> Clips { get; } = [];

    /// <summary>What was wrong with the file, and read past.</summary>
    public List<string> Repairs { get; } = [];

    public FileMap Map { get; } = new();

    /// <summary>Reads a text or binary file of any version.</summary>
    /// <param name="bytes">The whole file.</param>
    /// <param name="signature">Marks what an earlier splice added, which is left out of model space and replaced by the next splice.</param>
    /// <exception cref="DxfException">The bytes are no DXF file, or are cut short.</exception>
    public static DxfDocument Read(byte[] bytes, Signature? signature = null) =>
        new DocumentReader(bytes, signature).Read();
}

/// <summary>An entry of the layer table.</summary>
internal sealed record Layer(string Name, bool IsOff, bool IsFrozen, string LineType);

/// <summary>A block definition.</summary>
internal sealed class Block(string name, Vec3 basePoint)
{
    public string Name { get; } = name;

    /// <summary>For the anonymous copy of a dynamic block, the name that the user knows. Otherwise the name.</summary>
    public string TrueName { get; set; } = name;

    public Vec3 BasePoint { get; } = basePoint;

    /// <summary>The file that holds the content, for an external reference.</summary>
    public string? XrefPath { get; init; }

    public List<Entity> Entities { get; } = [];
}
