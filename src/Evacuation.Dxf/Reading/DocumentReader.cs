using System.Globalization;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Evacuation.Dxf;

/// <summary>Reads a file's sections in one pass. Records of no interest cost only the time to step over them.</summary>
internal sealed class DocumentReader
{
    private readonly RecordReader record;
    private readonly DxfDocument document;
    private readonly Signature? signature;
    private readonly TablesReader tables;
    private readonly ClipReader clips = new();
    private readonly EntityReader entities;
    private readonly List<(ByteRange Place, Entity? Entity, string Layer, bool IsSigned)> onOwnedLayers = [];
    private bool handlesDeclared;

    public DocumentReader(byte[] bytes, Signature? signature)
    {
        ForeignFormats.Refuse(bytes);
        record = new RecordReader(bytes);
        document = new DxfDocument(bytes);
        tables = new TablesReader(record, document);
        entities = new EntityReader(record);
        this.signature = signature;
    }

    private FileMap Map => document.Map;

    public DxfDocument Read()
    {
        while (record.Next() && record.Type != "EOF")
        {
            if (record.Type == "SECTION")
                ReadSection();
        }

        if (Map.Sections.Count == 0)
            throw new DxfException("This is not a DXF file. Export the drawing as DXF from your CAD program.");
        if (record.Type != "EOF" && (record.Type != "ENDSEC" || !Map.Sections.ContainsKey("ENTITIES")))
            throw CutShort("before its end mark");
        if (record.Type != "EOF")
            document.Repairs.Add("The end mark is missing.");
        if (record.Source.StrayLines > 0)
        {
            document.Repairs.Add(
                $"{record.Source.StrayLines} lines of text were broken by a raw line end, and skipped."
            );
        }

        (Map.Form, Map.NewLine) = (record.Source.Form, record.Source.NewLine);
        Map.NextHandle = Math.Max(Map.NextHandle, record.HighestHandle + 1);
        Map.UsesHandles = document.Version >= DxfVersion.R13 ? record.HighestHandle > 0 : handlesDeclared;
        Map.UsesMarkers &= document.Version >= DxfVersion.R13;
        tables.NameDynamicBlocks();
        clips.AttachTo(document);
        SetSignedEntitiesAside();
        return document;
    }

    private static DxfException CutShort(string where) =>
        new($"The DXF file is cut short: it stops {where}. Copy or export it again.");

    private void ReadSection()
    {
        string name = record.Name(2).ToUpperInvariant();
        var (start, content) = (record.Start, record.End);
        if (name == "HEADER")
            ReadHeader();
        Block? block = null;
        Advance(name);
        while (record.Type != "ENDSEC")
        {
            if (name is "TABLES" or "ENTITIES" && !Map.UsesOwners)
            {
                (Map.UsesMarkers, Map.UsesOwners) = (
                    Map.UsesMarkers || record.Has(100),
                    record.Has(100) && record.Has(330)
                );
            }

            if (name == "ENTITIES" || (block is not null && record.Type is not ("ENDBLK" or "BLOCK")))
            {
                ReadEntity(name, block);
                continue;
            }

            if (name == "TABLES")
                tables.Read();
            else if (name == "BLOCKS")
                block = record.Type == "BLOCK" ? OpenBlock() : null;
            else if (name == "OBJECTS")
                clips.Read(record);
            Advance(name);
        }

        Map.Sections.TryAdd(name, new SectionPlace(start, content, record.Start));
    }

    private void Advance(string section)
    {
        if (!record.Next() || record.Type is "EOF" or "SECTION")
        {
            throw CutShort(
                $"inside its {(section.Length is > 0 and < 20 && section.All(char.IsAsciiLetter) ? section : "last")} section"
            );
        }
    }

    private void ReadHeader()
    {
        ReadOnlySpan<Tag> fields = record.Fields;
        for (int i = 0; i + 1 < fields.Length; i++)
        {
            Tag value = fields[i + 1];
            switch (fields[i].Code == 9 ? record.Name(fields[i]) : "")
            {
                case "$ACADVER"
                    when record.Name(value) is ['A', 'C', .. var digits]
                        && int.TryParse(digits, CultureInfo.InvariantCulture, out int number):
                    document.Version = (DxfVersion)Math.Max(number, (int)DxfVersion.R12);
                    record.Decoder.UseVersion(document.Version);
                    break;
                case "$DWGCODEPAGE":
                    record.Decoder.UseCodePage(record.Name(value));
                    break;
                case "$INSUNITS":
                    document.UnitCode = record.Int(value);
                    break;
                case "$HANDLING":
                    handlesDeclared = record.Int(value) != 0;
                    break;
                case "$HANDSEED" when value.Code == 5:
                    (Map.HandleSeed, Map.NextHandle) = (value, record.Pointer(value));
                    break;
            }
        }
    }

    private Block OpenBlock()
    {
        const int IsXref = 4 | 8;
        var block = new Block(record.Name(2), record.Point(10))
        {
            XrefPath = (record.Int(70) & IsXref) != 0 ? record.Text(1) : null,
        };
        if (block.Name.Length == 0)
            document.Repairs.Add("A block has no name.");
        else if (document.Blocks.TryGetValue(block.Name, out Block? namesake))
            return namesake;
        else
            document.Blocks.Add(block.Name, block);
        return block;
    }

    /// <summary>Reads one entity with its vertices or attributes, and stops on the record after it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ReadEntity(string section, Block? block)
    {
        var (type, start) = (record.Type, record.Start);
        bool inModelSpace = block is null && record.Int(67) != 1 && type is not ("SEQEND" or "VERTEX" or "ATTRIB");
        string? ownedLayer =
            signature is not null && record.Name(8) is var layer && signature.OwnsLayer(layer) ? layer : null;
        bool isSigned =
            ownedLayer is not null && record.FindExtended(signature!.Application, GroupCodes.Application).Code >= 0;

        entities.Begin();
        for (Advance(section); entities.TryAddPart(); )
            Advance(section);
        Entity? entity = entities.Finish();

        if (inModelSpace)
            CollectionsMarshal.GetValueRefOrAddDefault(document.EntityCounts, type, out _)++;
        if (entity is not null && (inModelSpace || block is not null))
            (block?.Entities ?? document.ModelSpace).Add(entity);
        if (ownedLayer is not null && inModelSpace)
            onOwnedLayers.Add((new ByteRange(start, record.Start), entity, ownedLayer, isSigned));
        else if (ownedLayer is not null)
            Map.SharedLayers.Add(ownedLayer);
    }

    private void SetSignedEntitiesAside()
    {
        bool marksWereDropped =
            !onOwnedLayers.Exists(found => found.IsSigned)
            && onOwnedLayers.Exists(found =>
                found.Layer.Equals(signature?.TelltaleLayer, StringComparison.OrdinalIgnoreCase)
            );
        var signed = new HashSet<Entity?>();
        foreach (var (place, entity, layer, isSigned) in onOwnedLayers)
        {
            if (isSigned || marksWereDropped)
            {
                Map.Signed.Add(place);
                signed.Add(entity);
            }
            else
            {
                Map.SharedLayers.Add(layer);
            }
        }

        if (signed.Count > 0)
            document.ModelSpace.RemoveAll(signed.Contains);
    }
}
