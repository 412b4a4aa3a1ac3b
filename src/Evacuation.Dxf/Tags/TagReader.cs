using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Evacuation.Dxf;

/// <summary>Steps through the tags of a text or binary file without copying or decoding them.</summary>
internal sealed class TagReader
{
    private readonly byte[] bytes;
    private readonly byte lineEnd = (byte)'\n';
    private int position;
    private int previousCode = -1;

    public TagReader(byte[] bytes)
    {
        this.bytes = bytes;
        ReadOnlySpan<byte> start = bytes;
        if (start.StartsWith(BinarySentinel))
        {
            position = BinarySentinel.Length;
            Form = start[position..] is [0, not 0, ..] ? TagForm.BinaryShortCodes : TagForm.Binary;
            return;
        }

        position = start.StartsWith("\uFEFF"u8) ? 3 : 0;
        int firstEnd = start.IndexOfAny((byte)'\r', (byte)'\n');
        ReadOnlySpan<byte> ending = firstEnd < 0 ? default : start[firstEnd..];
        NewLine = ending switch
        {
            [(byte)'\r', (byte)'\n' or (byte)'\r', ..] => "\r\n",
            [(byte)'\r', ..] => "\r",
            _ => "\n",
        };
        lineEnd = (byte)NewLine[^1];
    }

    public static ReadOnlySpan<byte> BinarySentinel => "AutoCAD Binary DXF\r\n\u001A\0"u8;

    public TagForm Form { get; }

    public string NewLine { get; } = "\n";

    /// <summary>Where the tag last read begins, code included.</summary>
    public int TagStart { get; private set; }

    /// <summary>Lines of text values that were broken by a raw line end, and skipped.</summary>
    public int StrayLines { get; private set; }

    /// <summary>False at the end of the input, even in the middle of a tag.</summary>
    public bool TryRead(out Tag tag) => Form == TagForm.Text ? TryReadText(out tag) : TryReadBinary(out tag);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryReadText(out Tag tag)
    {
        byte[] data = bytes;
        tag = default;
        int code;
        do
        {
            TagStart = position;
            int at = position;
            while (at < data.Length && data[at] == ' ')
                at++;
            int firstDigit = at;
            for (code = 0; at < data.Length && (uint)(data[at] - '0') <= 9 && code < short.MaxValue; at++)
                code = (code * 10) + data[at] - '0';
            bool blank = at == firstDigit;
            while (at < data.Length && data[at] != lineEnd && data[at] is (byte)' ' or (byte)'\r' or (byte)'\t')
                at++;
            if (at >= data.Length)
                return false;
            position = at + 1;
            if (data[at] != lineEnd)
                SkipStrayLine(at);
            if (blank || data[at] != lineEnd)
                code = -1;
        } while (code < 0);

        if (position >= data.Length)
            return false;
        int start = position,
            length = LineLength(data.AsSpan(start));
        position += length + 1;
        while (length > 0 && data[start + length - 1] == '\r')
            length--;
        tag = new Tag(previousCode = code, start, length);
        return true;
    }

    /// <summary>Nearly every value ends within 32 bytes, which one comparison covers without a call.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int LineLength(ReadOnlySpan<byte> rest)
    {
        if (
            Vector256.IsHardwareAccelerated
            && rest.Length >= Vector256<byte>.Count
            && Vector256.Equals(Vector256.Create(rest), Vector256.Create(lineEnd)).ExtractMostSignificantBits()
                is not 0
                    and var ends
        )
        {
            return BitOperations.TrailingZeroCount(ends);
        }

        return rest.IndexOf(lineEnd) is >= 0 and var length ? length : rest.Length;
    }

    private void SkipStrayLine(int at)
    {
        if (previousCode is not (1 or 3))
        {
            int line = bytes.AsSpan(0, at).Count(lineEnd) + 1;
            throw new DxfException(
                previousCode < 0
                    ? "This is not a DXF file. Export the drawing as DXF from your CAD program."
                    : $"The DXF file is damaged at line {line}, which should hold a group code. Recover it in your CAD program, or export it again."
            );
        }

        int rest = bytes.AsSpan(at).IndexOf(lineEnd);
        position = rest < 0 ? bytes.Length : at + rest + 1;
        StrayLines++;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryReadBinary(out Tag tag)
    {
        tag = default;
        TagStart = position;
        if (bytes.Length - position < 3)
            return false;
        int code = Form == TagForm.BinaryShortCodes ? bytes[position++] : byte.MaxValue;
        if (code == byte.MaxValue)
        {
            code = BinaryPrimitives.ReadUInt16LittleEndian(bytes.AsSpan(position));
            position += 2;
        }

        if (position >= bytes.Length)
            return false;
        ValueKind kind = GroupCodes.KindOf(code);
        int length = kind switch
        {
            ValueKind.String => bytes.AsSpan(position).IndexOf((byte)0),
            ValueKind.Double or ValueKind.Int64 => 8,
            ValueKind.Int32 => 4,
            ValueKind.Int16 => 2,
            ValueKind.Bool => 1,
            _ => bytes[position++],
        };
        if (length < 0 || length > bytes.Length - position)
            return false;
        tag = new Tag(code, position, length);
        position += kind == ValueKind.String ? length + 1 : length;
        return true;
    }
}
