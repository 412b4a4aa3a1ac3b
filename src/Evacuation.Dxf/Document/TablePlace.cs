namespace Evacuation.Dxf;

/// <summary>A symbol table: the offsets of its head and its ENDTAB, and its entries by name.</summary>
internal sealed class TablePlace(int start, ulong handle, Tag? countTag, int count)
{
    public int Start { get; } = start;

    public int End { get; set; }

    public ulong Handle { get; } = handle;

    /// <summary>Where the head gives the number of entries; null if it does not.</summary>
    public Tag? CountTag { get; } = countTag;

    /// <summary>The number of entries that the head claims.</summary>
    public int Count { get; } = count;

    public Dictionary<string, TableEntry> Entries { get; } = new(StringComparer.OrdinalIgnoreCase);
}

/// <summary>A table entry, with its name in the file's own spelling.</summary>
internal sealed record TableEntry(string Name, ulong Handle, ByteRange Place);
