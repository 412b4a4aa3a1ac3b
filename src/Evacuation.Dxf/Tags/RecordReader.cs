using System.Buffers.Binary;
using System.Buffers.Text;
using System.Runtime.CompilerServices;
using System.Text;

namespace Evacuation.Dxf;

/// <summary>Steps through a file one record at a time, a record being a code 0 and the tags up to the next. It reuses one buffer.</summary>
internal sealed class RecordReader(byte[] bytes)
{
    /// <summary>Beyond this a coordinate has no millimetres left in any unit, so it can only be damage.</summary>
    private const double LargestNumber = 1e15;

    /// <summary>For each code of a field: the last record that had it, and where it first stood there.</summary>
    private readonly (int Record, int At)[] firstOf = new (int, int)[GroupCodes.Comment];

    private int serial;
    private Tag[] tags = new Tag[64];
    private int count;
    private int fieldCount;
    private Tag nextHead = new(-1, 0, 0);

    public TagReader Source { get; } = new(bytes);

    public TextDecoder Decoder { get; } = new();

    public string Type { get; private set; } = "";

    public int Start { get; private set; }

    public int End { get; private set; }

    /// <summary>The record's own fields: without comments, 102 groups, embedded objects and extended data.</summary>
    public ReadOnlySpan<Tag> Fields => tags.AsSpan(0, fieldCount);

    /// <summary>What follows the fields: embedded objects and extended data.</summary>
    public ReadOnlySpan<Tag> Extras => tags.AsSpan(fieldCount, count - fieldCount);

    /// <summary>Set when a number that was asked for is not one. The caller clears it.</summary>
    public bool SawBadNumber { get; set; }

    public ulong HighestHandle { get; private set; }

    public ulong Handle { get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Next()
    {
        while (nextHead.Code != 0)
        {
            if (!Source.TryRead(out nextHead))
            {
                nextHead = new Tag(-1, 0, 0);
                return false;
            }

            End = Source.TagStart;
        }

        (Start, Type, count, fieldCount, Handle) = (End, Name(nextHead), 0, -1, 0);
        nextHead = new Tag(-1, 0, 0);
        serial++;
        bool inGroup = false,
            isLast = Type == "EOF";
        while (!isLast && Source.TryRead(out Tag tag))
        {
            if (tag.Code == 0)
            {
                nextHead = tag;
                break;
            }

            if (tag.Code == 102)
                inGroup = Raw(tag).StartsWith("{"u8);
            if (inGroup || tag.Code is 102 or GroupCodes.Comment)
                continue;
            if (tag.Code is 5 or 105 && Type != "SECTION" && (tag.Code == 105 || Type != "DIMSTYLE"))
                NoteHandle(tag);
            else if (tag.Code is 101 or GroupCodes.Application && fieldCount < 0)
                fieldCount = count;
            if (fieldCount < 0 && tag.Code < firstOf.Length && firstOf[tag.Code].Record != serial)
                firstOf[tag.Code] = (serial, count);
            if (count == tags.Length)
                Array.Resize(ref tags, 2 * count);
            tags[count++] = tag;
        }

        End = nextHead.Code == 0 ? Source.TagStart : bytes.Length;
        fieldCount = fieldCount < 0 ? count : fieldCount;
        return true;
    }

    /// <summary>The first field with this code; its code is -1 if there is none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Tag Find(int code) =>
        firstOf[code] is var (inRecord, at) && inRecord == serial ? tags[at] : new Tag(-1, 0, 0);

    public bool Has(int code) => Find(code).Code == code;

    public double Double(int code, double fallback = 0) => Find(code) is { Code: >= 0 } tag ? Double(tag) : fallback;

    public int Int(int code, int fallback = 0) => Find(code) is { Code: >= 0 } tag ? Int(tag) : fallback;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public string Name(int code) => Find(code) is { Code: >= 0 } tag ? Name(tag) : "";

    public string Text(int code) => Text(Find(code));

    public ulong Pointer(int code) => Pointer(Find(code));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Vec3 Point(int code) => new(Double(code), Double(code + 10), Double(code + 20));

    public Vec3 Extrusion() => Has(230) || Has(210) ? Point(210) : Vec3.UnitZ;

    /// <summary>A trimmed value that recurs, such as a layer or a record type. Equal names share one string.</summary>
    public string Name(Tag tag) => Decoder.Name(Raw(tag).Trim((byte)' '));

    public string Text(Tag tag) => Decoder.Decode(Raw(tag));

    /// <summary>A piece of a longer text, whose escapes can be read only once the pieces are joined.</summary>
    public string Piece(Tag tag) => Decoder.DecodeBytes(Raw(tag));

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

    /// <summary>The first tag with <paramref name="code"/> in an application's extended data; its code is -1 if there is none.</summary>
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

        return new Tag(-1, 0, 0);
    }

    private ReadOnlySpan<byte> Raw(Tag tag) => bytes.AsSpan(tag.Start, tag.Length);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void NoteHandle(Tag tag)
    {
        ulong handle = Pointer(tag);
        HighestHandle = Math.Max(HighestHandle, handle);
        Handle = Handle == 0 ? handle : Handle;
    }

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
