namespace Evacuation.Dxf;

/// <summary>Reads the TABLES section, one record at a time.</summary>
internal sealed class TablesReader(RecordReader record, DxfDocument document)
{
    /// <summary>A flag of a LAYER.</summary>
    private const int IsFrozen = 1;

    private readonly Dictionary<ulong, string> blockNames = [];
    private readonly List<(string Copy, ulong Original)> dynamicCopies = [];
    private string openTableName = "";
    private TablePlace? openTable;

    public void Read()
    {
        if (record.Type == "TABLE")
            OpenTable();
        else if (record.Type == "ENDTAB")
            CloseTable();
        else
            ReadEntry();
    }

    /// <summary>Gives each anonymous copy of a dynamic block the name of its original.</summary>
    public void NameDynamicBlocks()
    {
        foreach (var (copy, original) in dynamicCopies)
        {
            Block? block = document.Blocks.GetValueOrDefault(copy);
            if (block is not null && blockNames.TryGetValue(original, out string? name))
                block.TrueName = name;
        }
    }

    private void OpenTable()
    {
        Tag? countTag = record.Has(70) ? record.Find(70) : null;
        openTableName = record.Name(2).ToUpperInvariant();
        openTable = new TablePlace(record.Start, record.Handle, countTag, count: record.Int(70));
    }

    private void CloseTable()
    {
        if (openTable is null)
            return;
        openTable.End = record.Start;
        document.Map.Tables.TryAdd(openTableName, openTable);
        openTable = null;
    }

    private void ReadEntry()
    {
        string name = record.Name(2);
        var place = new ByteRange(record.Start, record.End);
        openTable?.Entries.TryAdd(name, new TableEntry(name, record.Handle, place));
        switch (record.Type)
        {
            case "LAYER":
                ReadLayer(name);
                break;
            case "LTYPE":
                ReadLineType(name);
                break;
            case "BLOCK_RECORD":
                ReadBlockRecord(name);
                break;
        }
    }

    private void ReadLayer(string name)
    {
        int colour = record.Int(62);
        int flags = record.Int(70);
        string lineType = record.Name(6);
        document.Layers.TryAdd(name, new Layer(name, IsOff: colour < 0, IsFrozen: (flags & IsFrozen) != 0, lineType));

        // Any layer's plot style will do until that of layer 0 is known.
        ulong plotStyle = record.Pointer(390);
        if (plotStyle != 0 && (name == Entity.DefaultLayer || document.Map.PlotStyle == 0))
            document.Map.PlotStyle = plotStyle;
    }

    private void ReadLineType(string name)
    {
        int dashes = record.Int(73);
        if (dashes > 0)
            document.DashedLineTypes.Add(name);
    }

    private void ReadBlockRecord(string name)
    {
        Tag trueName = record.FindExtended("AcDbDynamicBlockTrueName", 1000);
        blockNames[record.Handle] = trueName.Exists ? record.Text(trueName) : name;
        Tag original = record.FindExtended("AcDbBlockRepBTag", 1005);
        if (original.Exists)
            dynamicCopies.Add((name, record.Pointer(original)));
    }
}
