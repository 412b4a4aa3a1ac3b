namespace Evacuation.Dxf;

/// <summary>Where a file's parts lie and in what style it is written: all that a splice needs to know.</summary>
internal sealed class FileMap
{
    public TagForm Form { get; set; }

    public string NewLine { get; set; } = "\n";

    /// <summary>The value of <c>$DWGCODEPAGE</c>; empty if the header has none.</summary>
    public string CodePage { get; set; } = "";

    public Dictionary<string, SectionPlace> Sections { get; } = [];

    public Dictionary<string, TablePlace> Tables { get; } = [];

    /// <summary>The value of <c>$HANDSEED</c>, if the header has one.</summary>
    public Tag? HandleSeed { get; set; }

    public ulong NextHandle { get; set; }

    /// <summary>Whether records have handles, the numbers by which other records point at them.</summary>
    public bool UsesHandles { get; set; }

    /// <summary>Whether records have subclass markers, such as <c>AcDbEntity</c>, which came with R13.</summary>
    public bool UsesMarkers { get; set; }

    /// <summary>Whether records give the handle of the table or block that holds them.</summary>
    public bool UsesOwners { get; set; }

    /// <summary>The plot style that layer 0 points at; zero if no layer has one.</summary>
    public ulong PlotStyle { get; set; }

    /// <summary>The entities of an earlier splice.</summary>
    public List<ByteRange> Signed { get; } = [];

    /// <summary>Layers of the signing program that hold somebody else's entities too, and so must stay.</summary>
    public HashSet<string> SharedLayers { get; } = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Null if the table or the entry is missing.</summary>
    public TableEntry? FindEntry(string table, string name) =>
        Tables.GetValueOrDefault(table)?.Entries.GetValueOrDefault(name);
}

/// <summary>The offsets of a section's head, first record and ENDSEC.</summary>
internal sealed record SectionPlace(int Start, int Content, int End);
