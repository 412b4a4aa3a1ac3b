namespace Evacuation.Dxf;

/// <summary>A run of bytes in the file.</summary>
internal readonly record struct ByteRange(int Start, int End);

/// <summary>Where a file's parts lie and in what style it is written: all that a splice needs to know.</summary>
internal sealed class FileMap
{
    public TagForm Form { get; set; }

    public string NewLine { get; set; } = "\n";

    public Dictionary<string, SectionPlace> Sections { get; } = [];

    public Dictionary<string, TablePlace> Tables { get; } = [];

    /// <summary>The value of <c>$HANDSEED</c>, if the header has one.</summary>
    public Tag? HandleSeed { get; set; }

    public ulong NextHandle { get; set; }

    public bool UsesHandles { get; set; }

    public bool UsesMarkers { get; set; }

    public bool UsesOwners { get; set; }

    /// <summary>The plot style that layer 0 points at. From R2000 a layer without one is refused.</summary>
    public ulong PlotStyle { get; set; }

    /// <summary>The entities of an earlier splice.</summary>
    public List<ByteRange> Signed { get; } = [];

    /// <summary>Layers of the signing program that hold somebody else's entities too, and so must stay.</summary>
    public HashSet<string> SharedLayers { get; } = new(StringComparer.OrdinalIgnoreCase);
}

/// <summary>The offsets of a section's head, first record and ENDSEC.</summary>
internal sealed record SectionPlace(int Start, int Content, int End);

/// <summary>A symbol table: the offsets of its head and its ENDTAB, and its entries by name.</summary>
internal sealed class TablePlace(int start, ulong handle, Tag? countTag, int count)
{
    public int Start { get; } = start;

    public int End { get; set; }

    public ulong Handle { get; } = handle;

    public Tag? CountTag { get; } = countTag;

    public int Count { get; } = count;

    public Dictionary<string, TableEntry> Entries { get; } = new(StringComparer.OrdinalIgnoreCase);
}

/// <summary>A table entry, with its name in the file's own spelling.</summary>
internal sealed record TableEntry(string Name, ulong Handle, ByteRange Place);
