using System.Buffers.Binary;
using System.Buffers.Text;
using System.Runtime.CompilerServices;
using System.Text;

namespace Evacuation.Dxf;

/// <summary>
/// Steps through a file one record at a time. A record is a tag with code 0, its head, and the tags up to the next
/// head. It reuses one buffer, and finds a field by its code in constant time.
/// </summary>
internal sealed class RecordReader(byte[] bytes)
{
    /// <summary>Beyond this a coordinate has no millimetres left in any unit, so it can only be damage.</summary>
    private const double LargestNumber = 1e15;

    private const int FirstBufferSize = 64;

    /// <summary>For each code of a field: the last record that had it, and where it first stood there.</summary>
    private readonly (int Record, int Index)[] firstOf = new (int, int)[GroupCodes.Comment];

    private int recordNumber;
    private Tag[] tags = new Tag[FirstBufferSize];
    private int tagCount;
    private int fieldCount;
    private Tag nextHead = Tag.Missing;

    public TagReader Source { get; } = new(bytes);

    public TextDecoder Decoder { get; } = new();

    public string Type { get; private set; } = "";

    public int Start { get; private set; }

    public int End { get; private set; }

    /// <summary>The record's own fields: without comments, 102 groups, embedded objects and extended data.</summary>
    public ReadOnlySpan<Tag> Fields => tags.AsSpan(0, fieldCount);

    /// <summary>What follows the fields: embedded objects and extended data.</summary>
    public ReadOnlySpan<Tag> Extras => tags.AsSpan(fieldCount, tagCount - fieldCount);

    /// <summary>Set when a number that was asked for is not one. The caller clears it.</summary>
    public bool SawBadNumber { get; set; }

    public ulong HighestHandle { get; private set; }

    /// <summary>Zero if the record has none.</summary>
    public ulong Handle { get; private set; }

    /// <summary>Moves to the next record. False at the end of the input.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Next()
    {
        if (!nextHead.Exists && !TrySkipToHead())
            return false;
        Start = End;
        Type = Name(nextHead);
        Handle = 0;
        tagCount = 0;
        fieldCount = 0;
        recordNumber++;

        // Whatever follows the end mark need not be tags at all.
        nextHead = Type == "EOF" ? Tag.Missing : ReadUpToHead();
        End = nextHead.Exists ? Source.TagStart : bytes.Length;
        return true;
    }

    /// <summary>The first field with this code, or <see cref="Tag.Missing"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Tag Find(int code)
    {
        var (record, index) = firstOf[code];
        return record == recordNumber ? tags[index] : Tag.Missing;
    }

    public bool Has(int code) => Find(code).Exists;

    public double Double(int code, double fallback = 0) => Find(code) is { Exists: true } tag ? Double(tag) : fallback;

    public int Int(int code, int fallback = 0) => Find(code) is { Exists: true } tag ? Int(tag) : fallback;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public string Name(int code) => Find(code) is { Exists: true } tag ? Name(tag) : "";

    public string Text(int code) => Text(Find(code));

    public ulong Pointer(int code) => Pointer(Find(code));

    /// <summary>The point whose X has this code.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Vec3 Point(int code) =>
        new(Double(code), Double(code + GroupCodes.OffsetOfY), Double(code + GroupCodes.OffsetOfZ));

    /// <summary>The normal of the plane in which the entity is drawn.</summary>
    public Vec3 Extrusion() => Has(230) || Has(210) ? Point(210) : Vec3.UnitZ;

    /// <summary>A trimmed value that recurs, such as a layer or a record type. Equal names share one string.</summary>
    public string Name(Tag tag) => Decoder.Name(Raw(tag).Trim((byte)' '));

    public string Text(Tag tag) => Decoder.Decode(Raw(tag));

    /// <summary>A piece of a longer text, whose escapes can be read only once the pieces are joined.</summary>
    public string Piece(Tag tag) => Decoder.DecodeBytes(Raw(tag));

    /// <summary>The handle that a tag holds; zero if it holds none.</summary>
    public ulong Pointer(Tag tag) =>
        Utf8Parser.TryParse(Raw(tag).Trim((byte)' '), out ulong handle, out _, 'X') ? handle : 0;

    public int Int(Tag tag) => (int)Math.Clamp(Double(tag), int.MinValue, int.MaxValue);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Double(Tag tag)
    {
        double value = Source.Form == TagForm.Text ? Numbers.Parse(Raw(tag)) : BinaryNumber(tag);
        if (Math.Abs(value) <= LargestNumber)
            return value;
        SawBadNumber = true;
        return 0;
    }

    /// <summary>The first tag with a code in an application's extended data, or <see cref="Tag.Missing"/>.</summary>
    public Tag FindExtended(string application, int code)
    {
        bool inside = false;
        foreach (Tag tag in Extras)
        {
            if (tag.Code == GroupCodes.Application)
                inside = Ascii.EqualsIgnoreCase(Raw(tag), application);
            if (inside && tag.Code == code)
                return tag;
        }

        return Tag.Missing;
    }

    private bool TrySkipToHead()
    {
        while (Source.TryRead(out Tag tag))
        {
            End = Source.TagStart;
            if (tag.Code == GroupCodes.RecordType)
            {
                nextHead = tag;
                return true;
            }
        }

        return false;
    }

    /// <summary>
    /// Reads the record's tags, and returns the head of the next record or <see cref="Tag.Missing"/>.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Tag ReadUpToHead()
    {
        bool inGroup = false;
        bool inExtras = false;
        while (Source.TryRead(out Tag tag))
        {
            if (tag.Code == GroupCodes.RecordType)
                return tag;
            if (tag.Code == GroupCodes.GroupBracket)
                inGroup = Raw(tag).StartsWith("{"u8);
            if (inGroup || tag.Code is GroupCodes.GroupBracket or GroupCodes.Comment)
                continue;
            if (IsHandle(tag.Code))
                NoteHandle(tag);
            else if (tag.Code is GroupCodes.EmbeddedObject or GroupCodes.Application)
                inExtras = true;
            if (!inExtras)
                NoteField(tag.Code);
            if (tagCount == tags.Length)
                Array.Resize(ref tags, 2 * tagCount);
            tags[tagCount++] = tag;
        }

        return Tag.Missing;
    }

    /// <summary>The header is one SECTION record, and its code 5 is the handle seed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsHandle(int code) =>
        code switch
        {
            GroupCodes.Handle => Type is not ("SECTION" or "DIMSTYLE"),
            GroupCodes.DimensionStyleHandle => Type != "SECTION",
            _ => false,
        };

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void NoteHandle(Tag tag)
    {
        ulong handle = Pointer(tag);
        HighestHandle = Math.Max(HighestHandle, handle);
        if (Handle == 0)
            Handle = handle;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void NoteField(int code)
    {
        if (code < firstOf.Length && firstOf[code].Record != recordNumber)
            firstOf[code] = (recordNumber, fieldCount);
        fieldCount++;
    }

    private ReadOnlySpan<byte> Raw(Tag tag) => bytes.AsSpan(tag.Start, tag.Length);

    private double BinaryNumber(Tag tag) =>
        GroupCodes.KindOf(tag.Code) switch
        {
            ValueKind.Double => BinaryPrimitives.ReadDoubleLittleEndian(Raw(tag)),
            ValueKind.Int16 => BinaryPrimitives.ReadInt16LittleEndian(Raw(tag)),
            ValueKind.Int32 => BinaryPrimitives.ReadInt32LittleEndian(Raw(tag)),
            ValueKind.Int64 => BinaryPrimitives.ReadInt64LittleEndian(Raw(tag)),
            ValueKind.Bool => Raw(tag)[0],
            _ => double.NaN,
        };
}
