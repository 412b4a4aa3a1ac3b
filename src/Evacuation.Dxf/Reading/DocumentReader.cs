using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Evacuation.Dxf;

/// <summary>Reads a file's sections in one pass. Records of no interest cost only the time to step over them.</summary>
internal sealed class DocumentReader
{
    // Flags of a BLOCK.
    private const int IsXref = 4;
    private const int IsXrefOverlay = 8;

    private const int LayoutName = 410;

    /// <summary>A longer name, in characters, is damage, and is not repeated in a message.</summary>
    private const int LongestSectionName = 19;

    private readonly RecordReader record;
    private readonly DxfDocument document;
    private readonly HeaderReader header;
    private readonly TablesReader tables;
    private readonly MultilineReader multilines;
    private readonly EntityReader entities;
    private readonly ClipReader clips;
    private readonly EarlierSplice? earlierSplice;

    /// <summary>Where the entities of model space's own block lie, by their handles.</summary>
    private readonly Dictionary<ulong, ByteRange> inModelSpaceBlock = [];

    /// <summary>The name of the section that is being read.</summary>
    private string section = "";

    private DocumentReader(byte[] bytes, Signature? signature)
    {
        ForeignFormats.Refuse(bytes);
        record = new RecordReader(bytes);
        document = new DxfDocument(bytes);
        header = new HeaderReader(record, document);
        tables = new TablesReader(record, document);
        multilines = new MultilineReader(record);
        entities = new EntityReader(record, multilines);
        clips = new ClipReader(record, document);
        earlierSplice = signature is null ? null : new EarlierSplice(record, document, signature);
    }

    private FileMap Map => document.Map;

    /// <summary>Reads a text or binary file of any version.</summary>
    /// <param name="bytes">The whole file.</param>
    /// <param name="signature">
    /// Marks what an earlier splice added, which is left out of model space and replaced by the next splice.
    /// </param>
    /// <exception cref="DxfException">The bytes are no DXF file, or are cut short.</exception>
    public static DxfDocument Read(byte[] bytes, Signature? signature = null) =>
        new DocumentReader(bytes, signature).ReadSections();

    private DxfDocument ReadSections()
    {
        while (record.Next() && record.Type != "EOF")
        {
            if (record.Type == "SECTION")
                ReadSection();
        }

        CheckCompleteness();
        CompleteMap();
        tables.NameDynamicBlocks();
        multilines.ApplyStyles();
        clips.AttachToInserts();
        earlierSplice?.SetAside();
        return document;
    }

    private static DxfException CutShort(string where) =>
        new($"The DXF file is cut short: it stops {where}. Copy or export it again.");

    private void CheckCompleteness()
    {
        if (Map.Sections.Count == 0)
            throw DxfException.NotDxf();
        if (record.Type != "EOF")
        {
            bool lacksOnlyEndMark = record.Type == "ENDSEC" && Map.Sections.ContainsKey("ENTITIES");
            if (!lacksOnlyEndMark)
                throw CutShort("before its end mark");
            document.Repairs.Add("The end mark is missing.");
        }

        int strayLines = record.Source.StrayLines;
        if (strayLines > 0)
            document.Repairs.Add($"{strayLines} lines of text were broken by a raw line end, and skipped.");
    }

    private void CompleteMap()
    {
        bool isR13OrLater = document.Version >= DxfVersion.R13;
        Map.Form = record.Source.Form;
        Map.NewLine = record.Source.NewLine;
        Map.NextHandle = Math.Max(Map.NextHandle, record.HighestHandle + 1);
        Map.UsesHandles = isR13OrLater ? record.HighestHandle > 0 : header.DeclaresHandles;
        Map.UsesMarkers &= isR13OrLater;
    }

    private void ReadSection()
    {
        section = record.Name(2).ToUpperInvariant();
        int start = record.Start;
        int content = record.End;
        if (section == "HEADER")
            header.Read();
        Advance();
        while (record.Type != "ENDSEC")
            ReadItem();
        Map.Sections.TryAdd(section, new SectionPlace(start, content, record.Start));
    }

    /// <summary>Reads a record, an entity or a block, and stops on the record after it.</summary>
    private void ReadItem()
    {
        switch (section)
        {
            case "ENTITIES":
                NoteRecordStyle();
                ReadEntity(block: null);
                break;
            case "BLOCKS" when record.Type == "BLOCK":
                ReadBlock();
                break;
            case "TABLES":
                NoteRecordStyle();
                tables.Read();
                Advance();
                break;
            case "OBJECTS" when record.Type == "MLINESTYLE":
                multilines.ReadStyle();
                Advance();
                break;
            case "OBJECTS":
                clips.Read();
                Advance();
                break;
            default:
                Advance();
                break;
        }
    }

    /// <summary>Moves to the next record, which must still be in the section.</summary>
    private void Advance()
    {
        if (record.Next() && record.Type is not ("EOF" or "SECTION"))
            return;
        bool isReadable = section.Length is > 0 and <= LongestSectionName && section.All(char.IsAsciiLetter);
        string name = isReadable ? section : "last";
        throw CutShort($"inside its {name} section");
    }

    /// <summary>Subclass markers and owners are in use if any record has them, whatever the version claims.</summary>
    private void NoteRecordStyle()
    {
        if (Map.UsesOwners || !record.Has(GroupCodes.SubclassMarker))
            return;
        Map.UsesMarkers = true;
        Map.UsesOwners = record.Has(GroupCodes.Owner);
    }

    private void ReadBlock()
    {
        Block block = OpenBlock();

        // Some converters keep model space's entities in its block, and not in the ENTITIES section.
        bool isModelSpace = block.Name.ToUpperInvariant() is "*MODEL_SPACE" or "$MODEL_SPACE";
        Advance();
        while (record.Type is not ("ENDBLK" or "BLOCK" or "ENDSEC"))
            ReadEntity(isModelSpace ? null : block);
    }

    /// <summary>A second definition under the same name adds its entities to the first.</summary>
    private Block OpenBlock()
    {
        string name = record.Name(2);
        if (document.Blocks.TryGetValue(name, out Block? namesake))
            return namesake;

        int flags = record.Int(70);
        bool isExternal = (flags & (IsXref | IsXrefOverlay)) != 0;
        var block = new Block(name, basePoint: record.Point(10))
        {
            XrefPath = isExternal ? record.Text(1) : null,
            IsOverlay = (flags & IsXrefOverlay) != 0,
        };
        if (name.Length == 0)
            document.Repairs.Add("A block has no name.");
        else
            document.Blocks.Add(name, block);
        return block;
    }

    /// <summary>Reads one entity with its vertices or attributes, and stops on the record after it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ReadEntity(Block? block)
    {
        string type = record.Type;
        int start = record.Start;
        ulong handle = record.Handle;
        bool inModelSpace = block is null && IsEntityOfModelSpace();
        EarlierSplice.Mark? mark = earlierSplice?.ReadMark();

        entities.Begin();
        Advance();
        while (entities.TryAddPart())
            Advance();
        Entity? entity = entities.Finish();

        var place = new ByteRange(start, record.Start);
        bool addsToModelSpace = inModelSpace && !IsRepeat(handle, place);
        if (addsToModelSpace)
            CollectionsMarshal.GetValueRefOrAddDefault(document.EntityCounts, type, out _)++;
        List<Entity>? holder = addsToModelSpace ? document.ModelSpace : block?.Entities;
        if (entity is not null)
            holder?.Add(entity);

        if (mark is null)
            return;
        if (inModelSpace)
            earlierSplice!.NoteInModelSpace(mark.Value, entity, place);
        else
            earlierSplice!.NoteElsewhere(mark.Value);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsEntityOfModelSpace()
    {
        bool inPaperSpace = record.Int(67) == 1 || (record.Has(LayoutName) && !IsOfModelLayout());
        bool isStrayPart = record.Type is "SEQEND" or "VERTEX" or "ATTRIB";
        return !inPaperSpace && !isStrayPart;
    }

    private bool IsOfModelLayout()
    {
        string layout = record.Name(LayoutName);
        return layout.Length == 0 || layout.Equals("Model", StringComparison.OrdinalIgnoreCase);
    }

    /// <summary>Whether an entity stood in model space's block already, byte for byte.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsRepeat(ulong handle, ByteRange place)
    {
        if (section == "BLOCKS")
        {
            inModelSpaceBlock[handle] = place;
            return false;
        }

        return inModelSpaceBlock.TryGetValue(handle, out ByteRange first)
            && BytesOf(first).SequenceEqual(BytesOf(place));
    }

    private ReadOnlySpan<byte> BytesOf(ByteRange place) => document.Bytes.AsSpan(place.Start..place.End);
}
