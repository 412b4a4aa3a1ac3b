using System.Text;

namespace Evacuation.Dxf;

/// <summary>
/// Copies a drawing's bytes and splices records in. Of the original, only the handle seed and the table counts change,
/// and the records of an earlier splice with the same signature go.
/// </summary>
internal sealed class Splicer
{
    private readonly DxfDocument document;
    private readonly Signature signature;
    private readonly FileMap map;
    private readonly Dialect dialect;
    private readonly TagWriter tags;
    private readonly EntityWriter entityWriter;
    private readonly ByteEdits edits = new();

    private Splicer(DxfDocument document, Signature signature)
    {
        this.document = document;
        this.signature = signature;
        map = document.Map;
        dialect = new Dialect(document);
        tags = dialect.Tags;
        entityWriter = new EntityWriter(dialect, signature.Application);
    }

    /// <summary>The document must have been read with the same signature.</summary>
    public static void Write(DxfDocument document, Addition addition, Signature signature, Stream stream)
    {
        var splicer = new Splicer(document, signature);
        splicer.Plan(addition);
        splicer.edits.WriteEdited(document.Bytes, stream);
    }

    private void Plan(Addition addition)
    {
        if (!map.Sections.TryGetValue("ENTITIES", out SectionPlace? entitySection))
            throw new DxfException("The drawing has no ENTITIES section. Export it again.");
        List<NewBlock> blocks = addition.Blocks.FindAll(block => !document.Blocks.ContainsKey(block.Name));
        Dictionary<string, ulong> blockRecords = AddTableEntries(addition.Layers, blocks, entitySection);
        if (blocks.Count > 0)
            AddBlocks(blocks, blockRecords, entitySection);
        AddEntities(addition.Entities, entitySection);
        foreach (ByteRange earlier in map.Signed)
            edits.Delete(earlier);
        UpdateHandleSeed();
    }

    /// <summary>Returns the handle of each block's record, if the version has those.</summary>
    private Dictionary<string, ulong> AddTableEntries(
        List<NewLayer> layers,
        List<NewBlock> blocks,
        SectionPlace entitySection
    )
    {
        SectionPlace nextSection = map.Sections.GetValueOrDefault("BLOCKS", entitySection);
        int end = OpenSection("TABLES", nextSection);
        var tables = new TableSplicer(map, dialect, edits, end);
        string solidLineType = tables.AddSolidLineType();
        tables.AddLayers(layers, solidLineType, OutdatedLayers.Of(document, layers, signature));
        tables.AddTextStyle(signature.Application);
        tables.AddApplication(signature.Application);
        Dictionary<string, ulong> blockRecords = tables.AddBlockRecords(blocks);
        CloseSection("TABLES", end);
        return blockRecords;
    }

    private void AddBlocks(List<NewBlock> blocks, Dictionary<string, ulong> blockRecords, SectionPlace entitySection)
    {
        int end = OpenSection("BLOCKS", entitySection);
        foreach (NewBlock block in blocks)
            entityWriter.WriteBlock(block, blockRecords.GetValueOrDefault(block.Name, Dialect.NoHandle));
        edits.Insert(end, tags.Take());
        CloseSection("BLOCKS", end);
    }

    private void AddEntities(List<NewEntity> entities, SectionPlace entitySection)
    {
        InsertEntities(entities.Where(GoesBeneath), entitySection.Content);
        InsertEntities(entities.Where(entity => !GoesBeneath(entity)), entitySection.End);
    }

    /// <summary>Old versions and many programs have no translucency, so such a fill must be drawn first.</summary>
    private static bool GoesBeneath(NewEntity entity) => entity is NewFill { IsTranslucent: true };

    private void InsertEntities(IEnumerable<NewEntity> entities, int offset)
    {
        ulong modelSpace = map.FindEntry("BLOCK_RECORD", "*Model_Space")?.Handle ?? Dialect.NoHandle;
        foreach (NewEntity entity in entities)
            entityWriter.Write(entity, modelSpace);
        edits.Insert(offset, tags.Take());
    }

    private void UpdateHandleSeed()
    {
        if (!map.UsesHandles || map.HandleSeed is not { } oldSeed)
            return;
        string seed = TagWriter.FormatHandle(dialect.NextHandle);
        edits.Replace(ByteRange.OfValue(oldSeed), Encoding.ASCII.GetBytes(seed));
    }

    /// <summary>
    /// The offset at which to add to a section. One that is missing is begun before the next section.
    /// </summary>
    private int OpenSection(string name, SectionPlace nextSection)
    {
        if (map.Sections.TryGetValue(name, out SectionPlace? section))
            return section.End;
        tags.Put(GroupCodes.RecordType, "SECTION");
        tags.Put(2, name);
        edits.Insert(nextSection.Start, tags.Take());
        return nextSection.Start;
    }

    /// <summary>Ends a section that <see cref="OpenSection"/> had to begin.</summary>
    private void CloseSection(string name, int offset)
    {
        if (map.Sections.ContainsKey(name))
            return;
        tags.Put(GroupCodes.RecordType, "ENDSEC");
        edits.Insert(offset, tags.Take());
    }
}
