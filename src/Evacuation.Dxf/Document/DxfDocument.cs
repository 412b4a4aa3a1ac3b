namespace Evacuation.Dxf;

/// <summary>A drawing as read. It keeps the file's bytes, so that records can be spliced into a copy of them.</summary>
internal sealed class DxfDocument(byte[] bytes)
{
    public byte[] Bytes { get; } = bytes;

    public DxfVersion Version { get; set; } = DxfVersion.R12;

    /// <summary>The <c>$INSUNITS</c> code: a label that is often wrong. Zero if there is none.</summary>
    public int UnitCode { get; set; }

    /// <summary><c>$INSBASE</c>: the point that lands on the insert if this is an external reference.</summary>
    public Vec3? BasePoint { get; set; }

    /// <summary><c>$VISRETAIN</c>: whether its settings for the layers of external references outrank theirs.</summary>
    public bool OverridesXrefLayers { get; set; } = true;

    public Dictionary<string, Layer> Layers { get; } = new(StringComparer.OrdinalIgnoreCase);

    public HashSet<string> DashedLineTypes { get; } = new(StringComparer.OrdinalIgnoreCase);

    public Dictionary<string, Block> Blocks { get; } = new(StringComparer.OrdinalIgnoreCase);

    public List<Entity> ModelSpace { get; } = [];

    /// <summary>Model space's top-level entities by DXF type, including those that draw nothing for us.</summary>
    public Dictionary<string, int> EntityCounts { get; } = [];

    /// <summary>The clip boundary of each clipped insert, by its handle, in block coordinates.</summary>
    public Dictionary<ulong, Clip> Clips { get; } = [];

    /// <summary>Whether a clip is damaged, tilted or limited in height, so that more is read than is shown.</summary>
    public bool HasUnreadClips { get; set; }

    /// <summary>What was wrong with the file, and read past.</summary>
    public List<string> Repairs { get; } = [];

    public FileMap Map { get; } = new();
}
