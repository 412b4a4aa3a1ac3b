namespace Evacuation.Dxf;

/// <summary>
/// Adds the entries that a drawing's symbol tables lack, and the tables themselves where they are missing.
/// </summary>
/// <param name="map">Where the drawing's tables lie.</param>
/// <param name="dialect">Writes in the drawing's style.</param>
/// <param name="edits">Takes the changes.</param>
/// <param name="sectionEnd">The offset of the end of the TABLES section.</param>
internal sealed class TableSplicer(FileMap map, Dialect dialect, ByteEdits edits, int sectionEnd)
{
    private const int NoFlags = 0;

    /// <summary>The only alignment that a line type can have.</summary>
    private const int LineTypeAlignment = 'A';

    private const int DefaultLineWeight = -3;

    /// <summary>The order in which AutoCAD writes the tables.</summary>
    private static readonly string[] TableOrder =
    [
        "VPORT",
        "LTYPE",
        "LAYER",
        "STYLE",
        "VIEW",
        "UCS",
        "APPID",
        "DIMSTYLE",
        "BLOCK_RECORD",
    ];

    private readonly TagWriter tags = dialect.Tags;

    /// <summary>Returns its name in the drawing's own spelling.</summary>
    public string AddSolidLineType()
    {
        string name = map.FindEntry("LTYPE", "CONTINUOUS")?.Name ?? "CONTINUOUS";
        AddMissing("LTYPE", "AcDbLinetypeTableRecord", [name], _ => PutSolidLineTypeFields());
        return name;
    }

    /// <summary>An outdated layer that is still wanted keeps its handle, since viewports may point at it.</summary>
    public void AddLayers(List<NewLayer> layers, string lineType, List<TableEntry> outdated)
    {
        var wanted = layers.ToDictionary(layer => layer.Name, StringComparer.OrdinalIgnoreCase);
        AddMissing("LAYER", "AcDbLayerTableRecord", [.. wanted.Keys], PutFields, outdated);

        void PutFields(string name) => PutLayerFields(wanted[name], lineType);
    }

    public void AddTextStyle(string name) =>
        AddMissing("STYLE", "AcDbTextStyleTableRecord", [name], _ => PutTextStyleFields());

    /// <summary>A new table of applications starts with AutoCAD's own.</summary>
    public void AddApplication(string name)
    {
        string[] names = map.Tables.ContainsKey("APPID") ? [name] : ["ACAD", name];
        AddMissing("APPID", "AcDbRegAppTableRecord", names, _ => tags.Put(70, NoFlags));
    }

    /// <summary>Returns the handle of each record that was added. Versions before R13 have none.</summary>
    public Dictionary<string, ulong> AddBlockRecords(List<NewBlock> blocks)
    {
        if (dialect.Version < DxfVersion.R13)
            return [];
        string[] names = [.. blocks.Select(block => block.Name)];
        return AddMissing("BLOCK_RECORD", "AcDbBlockTableRecord", names, _ => PutBlockRecordFields());
    }

    private void PutSolidLineTypeFields()
    {
        tags.Put(70, NoFlags);
        tags.Put(3, "Solid"); // The description.
        tags.Put(72, LineTypeAlignment);
        tags.Put(73, 0); // The number of dashes.
        tags.Put(40, 0); // Their total length.
    }

    private void PutLayerFields(NewLayer layer, string lineType)
    {
        tags.Put(70, NoFlags);
        tags.Put(62, layer.ColourIndex);
        if (dialect.Version >= DxfVersion.R2004 && layer.Rgb is { } rgb)
            tags.Put(420, rgb);
        tags.Put(6, lineType);
        if (dialect.Version < DxfVersion.R2000)
            return;

        tags.Put(370, DefaultLineWeight);
        if (map.PlotStyle != Dialect.NoHandle)
            tags.PutHandle(390, map.PlotStyle);
    }

    private void PutTextStyleFields()
    {
        tags.Put(70, NoFlags);
        tags.Put(40, 0); // No fixed height.
        tags.Put(41, 1); // The factor on the width.
        tags.Put(50, 0); // The slant.
        tags.Put(71, NoFlags); // Not mirrored.
        tags.Put(42, 2.5); // The height that was last used.
        tags.Put(3, "arial.ttf");
        tags.Put(4, ""); // No second font for East Asian text.
    }

    private void PutBlockRecordFields()
    {
        if (dialect.Version >= DxfVersion.R2000)
            tags.PutHandle(340, Dialect.NoHandle); // It is no layout.
        if (dialect.Version >= DxfVersion.R2007)
        {
            tags.Put(70, 0); // It has no unit.
            tags.Put(280, true); // It may be exploded.
            tags.Put(281, false); // Its axes may be scaled apart.
        }
    }

    /// <summary>Returns the handle of each entry that was written.</summary>
    /// <param name="type">The name of the table, which is also the type of its entries.</param>
    /// <param name="subclass">The subclass marker of its entries.</param>
    /// <param name="names">The entries that it must have.</param>
    /// <param name="putFields">Writes what follows an entry's name.</param>
    /// <param name="outdated">Entries that go, and so count as missing.</param>
    private Dictionary<string, ulong> AddMissing(
        string type,
        string subclass,
        string[] names,
        Action<string> putFields,
        List<TableEntry>? outdated = null
    )
    {
        outdated ??= [];
        foreach (TableEntry entry in outdated)
            edits.Delete(entry.Place);
        Dictionary<string, ulong> handles = [];
        string[] missing = Array.FindAll(names, IsMissing);
        if (missing.Length == 0 && outdated.Count == 0)
            return handles;

        TablePlace? table = map.Tables.GetValueOrDefault(type);
        ulong owner = table?.Handle ?? OpenTable(type, missing.Length);
        foreach (string name in missing)
        {
            ulong oldHandle = map.FindEntry(type, name)?.Handle ?? Dialect.NoHandle;
            handles[name] = dialect.Open(type, owner, oldHandle);
            dialect.Marker("AcDbSymbolTableRecord");
            dialect.Marker(subclass);
            dialect.PutName(2, name);
            putFields(name);
        }

        if (table is null)
            InsertNewTable(type);
        else
            ExtendTable(table, added: missing.Length, removed: outdated.Count);
        return handles;

        bool IsMissing(string name)
        {
            TableEntry? entry = map.FindEntry(type, name);
            return entry is null || outdated.Contains(entry);
        }
    }

    private ulong OpenTable(string type, int count)
    {
        tags.Put(GroupCodes.RecordType, "TABLE");
        tags.Put(2, type);
        ulong handle = dialect.Version >= DxfVersion.R13 ? dialect.Identify(Dialect.NoHandle) : Dialect.NoHandle;
        dialect.Marker("AcDbSymbolTable");
        tags.Put(70, count);
        return handle;
    }

    /// <summary>Ends the table that was written, and puts it before the first that should follow it.</summary>
    private void InsertNewTable(string type)
    {
        string[] laterTypes = TableOrder[(Array.IndexOf(TableOrder, type) + 1)..];
        string? next = Array.Find(laterTypes, map.Tables.ContainsKey);
        int offset = next is null ? sectionEnd : map.Tables[next].Start;
        tags.Put(GroupCodes.RecordType, "ENDTAB");
        edits.Insert(offset, tags.Take());
    }

    /// <summary>Puts the entries that were written at the end of a table, and corrects its count.</summary>
    private void ExtendTable(TablePlace table, int added, int removed)
    {
        edits.Insert(table.End, tags.Take());

        // Many files claim fewer entries than they have.
        long before = Math.Max(table.Count, table.Entries.Count);
        int count = (int)Math.Min(before + added - removed, short.MaxValue);
        if (table.CountTag is not { } oldCount)
            return;
        tags.PutValue(oldCount.Code, count);
        edits.Replace(ByteRange.OfValue(oldCount), tags.Take());
    }
}
