namespace Evacuation.Dxf;

/// <summary>Reads the TABLES section, one record at a time.</summary>
internal sealed class TablesReader(RecordReader record, DxfDocument document)
{
    private readonly Dictionary<ulong, string> blockNames = [];
    private readonly List<(string Copy, ulong Original)> dynamicCopies = [];
    private (string Name, TablePlace Place)? open;

    public void Read()
    {
        if (record.Type == "TABLE")
        {
            open = (
                record.Name(2).ToUpperInvariant(),
                new TablePlace(record.Start, record.Handle, record.Has(70) ? record.Find(70) : null, record.Int(70))
            );
        }
        else if (record.Type == "ENDTAB")
        {
            if (open is var (table, place) && document.Map.Tables.TryAdd(table, place))
                place.End = record.Start;
            open = null;
        }
        else
        {
            string name = record.Name(2);
            open?.Place.Entries.TryAdd(
                name,
                new TableEntry(name, record.Handle, new ByteRange(record.Start, record.End))
            );
            ReadEntry(name);
        }
    }

    /// <summary>Gives each anonymous copy of a dynamic block the name of its original.</summary>
    public void NameDynamicBlocks()
    {
        foreach (var (copy, original) in dynamicCopies)
        {
            if (
                document.Blocks.TryGetValue(copy, out Block? block)
                && blockNames.TryGetValue(original, out string? name)
            )
            {
                block.TrueName = name;
            }
        }
    }

    private void ReadEntry(string name)
    {
        switch (record.Type)
        {
            case "LAYER":
                document.Layers.TryAdd(
                    name,
                    new Layer(name, IsOff: record.Int(62) < 0, IsFrozen: (record.Int(70) & 1) != 0, record.Name(6))
                );
                if (record.Pointer(390) is > 0 and var style && (name == "0" || document.Map.PlotStyle == 0))
                    document.Map.PlotStyle = style;
                break;
            case "LTYPE" when record.Int(73) > 0:
                document.DashedLineTypes.Add(name);
                break;
            case "BLOCK_RECORD":
                blockNames[record.Handle] = record.FindExtended("AcDbDynamicBlockTrueName", 1000)
                    is { Code: >= 0 } trueName
                    ? record.Text(trueName)
                    : name;
                if (record.FindExtended("AcDbBlockRepBTag", 1005) is { Code: >= 0 } original)
                    dynamicCopies.Add((name, record.Pointer(original)));
                break;
        }
    }
}
