using System.Globalization;
using System.Text;

namespace Evacuation.Dxf;

/// <summary>
/// Copies a drawing's bytes and splices records in. Of the original, only the handle seed and the table counts change,
/// and the records of an earlier splice with the same signature go.
/// </summary>
internal sealed class Splicer
{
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

    private readonly DxfDocument document;
    private readonly Signature signature;
    private readonly FileMap map;
    private readonly Dialect dialect;
    private readonly TagWriter tags;
    private readonly List<(ByteRange Old, byte[] New)> edits = [];
    private readonly Dictionary<string, ulong> blockRecords = [];

    private Splicer(DxfDocument document, Signature signature)
    {
        (this.document, this.signature, map) = (document, signature, document.Map);
        dialect = new Dialect(document);
        tags = dialect.Tags;
    }

    /// <summary>The document must have been read with the same signature.</summary>
    public static void Write(DxfDocument document, Addition addition, Signature signature, Stream stream)
    {
        var splicer = new Splicer(document, signature);
        splicer.Plan(addition);
        int copied = 0;
        foreach (var (old, bytes) in splicer.edits.OrderBy(edit => edit.Old.Start).ThenBy(edit => edit.Old.End))
        {
            stream.Write(document.Bytes, copied, old.Start - copied);
            stream.Write(bytes);
            copied = old.End;
        }

        stream.Write(document.Bytes.AsSpan(copied));
    }

    private void Plan(Addition addition)
    {
        if (!map.Sections.TryGetValue("ENTITIES", out SectionPlace? modelSpace))
            throw new DxfException("The drawing has no ENTITIES section. Export it again.");
        List<NewBlock> blocks = addition.Blocks.FindAll(block => !document.Blocks.ContainsKey(block.Name));
        var entities = new EntityWriter(dialect, signature.Application);
        InSection("TABLES", map.Sections.GetValueOrDefault("BLOCKS", modelSpace).Start, end =>
            AddTableEntries(addition.Layers, blocks, end)
        );
        if (blocks.Count > 0)
        {
            InSection("BLOCKS", modelSpace.Start, end =>
            {
                blocks.ForEach(block => entities.WriteBlock(block, blockRecords.GetValueOrDefault(block.Name)));
                InsertAt(end);
            });
        }

        // Where a fill cannot be translucent it goes first, and so beneath the architect's lines.
        ulong owner = map.Tables.GetValueOrDefault("BLOCK_RECORD")?.Entries.GetValueOrDefault("*Model_Space")?.Handle
            ?? 0;
        ILookup<bool, NewEntity> beneath = addition.Entities.ToLookup(entity =>
            entity is NewFill { IsTranslucent: true } && dialect.Version < DxfVersion.R2004
        );
        foreach (bool first in new[] { true, false })
        {
            foreach (NewEntity entity in beneath[first])
                entities.Write(entity, owner);
            InsertAt(first ? modelSpace.Content : modelSpace.End);
        }

        edits.AddRange(map.Signed.Select(range => (range, Array.Empty<byte>())));
        if (map is { UsesHandles: true, HandleSeed: { } seed })
        {
            edits.Add(
                (
                    new ByteRange(seed.Start, seed.Start + seed.Length),
                    Encoding.ASCII.GetBytes(dialect.NextHandle.ToString("X", CultureInfo.InvariantCulture))
                )
            );
        }
    }

    private void InsertAt(int offset) => edits.Add((new ByteRange(offset, offset), tags.Take()));

    /// <summary>Calls <paramref name="add"/> with the offset of the section's end, after creating the section if it is missing.</summary>
    private void InSection(string name, int placeIfMissing, Action<int> add)
    {
        if (map.Sections.TryGetValue(name, out SectionPlace? section))
        {
            add(section.End);
            return;
        }

        tags.Put(0, "SECTION").Put(2, name);
        InsertAt(placeIfMissing);
        add(placeIfMissing);
        tags.Put(0, "ENDSEC");
        InsertAt(placeIfMissing);
    }

    private void AddTableEntries(List<NewLayer> layers, List<NewBlock> blocks, int sectionEnd)
    {
        string solid = map.Tables.GetValueOrDefault("LTYPE")?.Entries.GetValueOrDefault("CONTINUOUS")?.Name
            ?? "CONTINUOUS";
        AddMissing("LTYPE", "AcDbLinetypeTableRecord", [solid], sectionEnd, (_, _) =>
            tags.Put(70, 0).Put(3, "Solid").Put(72, 65).Put(73, 0).Put(40, 0)
        );

        // The signer's old layers are written afresh under their old handles, since viewports may point at them.
        var wanted = layers.ToDictionary(layer => layer.Name, StringComparer.OrdinalIgnoreCase);
        List<TableEntry> outdated =
        [
            .. (map.Tables.GetValueOrDefault("LAYER")?.Entries.Values.AsEnumerable() ?? []).Where(entry =>
                map.Signed.Count > 0
                && signature.OwnsLayer(entry.Name)
                && (wanted.ContainsKey(entry.Name) || !map.SharedLayers.Contains(entry.Name))
            ),
        ];
        AddMissing(
            "LAYER",
            "AcDbLayerTableRecord",
            [.. wanted.Keys],
            sectionEnd,
            (name, _) => LayerFields(wanted[name], solid),
            outdated
        );

        AddMissing("STYLE", "AcDbTextStyleTableRecord", [signature.Application], sectionEnd, (_, _) =>
            tags.Put(70, 0).Put(40, 0).Put(41, 1).Put(50, 0).Put(71, 0).Put(42, 2.5).Put(3, "arial.ttf").Put(4, "")
        );
        string[] applications = map.Tables.ContainsKey("APPID")
            ? [signature.Application]
            : ["ACAD", signature.Application];
        AddMissing("APPID", "AcDbRegAppTableRecord", applications, sectionEnd, (_, _) => tags.Put(70, 0));
        if (dialect.Version >= DxfVersion.R13)
        {
            AddMissing(
                "BLOCK_RECORD",
                "AcDbBlockTableRecord",
                [.. blocks.Select(block => block.Name)],
                sectionEnd,
                BlockRecordFields
            );
        }
    }

    private void LayerFields(NewLayer layer, string lineType)
    {
        tags.Put(70, 0).Put(62, layer.ColourIndex);
        if (dialect.Version >= DxfVersion.R2004 && layer.Rgb is { } rgb)
            tags.Put(420, rgb);
        tags.Put(6, lineType);
        if (dialect.Version >= DxfVersion.R2000)
            tags.Put(370, -3).PutHandle(390, map.PlotStyle);
    }

    private void BlockRecordFields(string name, ulong handle)
    {
        blockRecords[name] = handle;
        if (dialect.Version >= DxfVersion.R2000)
            tags.PutHandle(340, 0);
        if (dialect.Version >= DxfVersion.R2007)
            tags.Put(70, 0).Put(280, 1).Put(281, 0);
    }

    private void AddMissing(
        string type,
        string subclass,
        string[] names,
        int sectionEnd,
        Action<string, ulong> putFields,
        List<TableEntry>? outdated = null
    )
    {
        outdated ??= [];
        TablePlace? table = map.Tables.GetValueOrDefault(type);
        names = Array.FindAll(names, name =>
            table?.Entries.GetValueOrDefault(name) is not { } entry || outdated.Contains(entry)
        );
        edits.AddRange(outdated.Select(entry => (entry.Place, Array.Empty<byte>())));
        if (names.Length == 0)
            return;
        ulong owner = table?.Handle ?? OpenTable(type, names.Length);
        foreach (string name in names)
        {
            ulong handle = dialect.Open(type, owner, table?.Entries.GetValueOrDefault(name)?.Handle ?? 0);
            dialect.Marker("AcDbSymbolTableRecord");
            dialect.Marker(subclass).Put(2, name);
            putFields(name, handle);
        }

        if (table is null)
        {
            tags.Put(0, "ENDTAB");
            InsertAt(
                TableOrder
                    .SkipWhile(other => other != type)
                    .Select(map.Tables.GetValueOrDefault)
                    .FirstOrDefault(later => later is not null)
                    ?.Start
                    ?? sectionEnd
            );
            return;
        }

        InsertAt(table.End);
        int count = (int)Math.Clamp((long)table.Count + names.Length - outdated.Count, names.Length, short.MaxValue);
        if (table.CountTag is { } old)
            edits.Add((new ByteRange(old.Start, old.Start + old.Length), tags.PutValue(70, count).Take()));
    }

    private ulong OpenTable(string type, int count)
    {
        tags.Put(0, "TABLE").Put(2, type);
        ulong handle = dialect.Version >= DxfVersion.R13 ? dialect.Identify(owner: 0) : 0;
        dialect.Marker("AcDbSymbolTable").Put(70, count);
        return handle;
    }
}
