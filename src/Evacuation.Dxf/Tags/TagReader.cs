using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Evacuation.Dxf;

/// <summary>Steps through the tags of a text or binary file without copying or decoding them.</summary>
internal sealed class TagReader
{
    /// <summary>In bytes: a code and the shortest value, or all of a long code in a file of short ones.</summary>
    private const int ShortestBinaryTag = 3;

    private readonly byte[] bytes;
    private readonly byte lineEnd = (byte)'\n';
    private int position;
    private int previousCode = Tag.NoCode;

    public TagReader(byte[] bytes)
    {
        this.bytes = bytes;
        ReadOnlySpan<byte> file = bytes;
        if (file.StartsWith(BinarySentinel))
        {
            // The first code is 0, so its length shows in the number of zero bytes.
            position = BinarySentinel.Length;
            Form = file[position..] is [0, not 0, ..] ? TagForm.BinaryShortCodes : TagForm.Binary;
            return;
        }

        position = file.StartsWith(ByteOrderMark) ? ByteOrderMark.Length : 0;
        NewLine = FirstNewLine(file);
        lineEnd = (byte)NewLine[^1];
    }

    public static ReadOnlySpan<byte> BinarySentinel => "AutoCAD Binary DXF\r\n\u001A\0"u8;

    public TagForm Form { get; }

    public string NewLine { get; } = "\n";

    /// <summary>Where the tag last read begins, code included.</summary>
    public int TagStart { get; private set; }

    /// <summary>Lines of text values that were broken by a raw line end, and skipped.</summary>
    public int StrayLines { get; private set; }

    private static ReadOnlySpan<byte> ByteOrderMark => "\uFEFF"u8;

    /// <summary>False at the end of the input, even in the middle of a tag.</summary>
    public bool TryRead(out Tag tag) => Form == TagForm.Text ? TryReadText(out tag) : TryReadBinary(out tag);

    private static string FirstNewLine(ReadOnlySpan<byte> file)
    {
        int firstEnd = file.IndexOfAny((byte)'\r', (byte)'\n');
        ReadOnlySpan<byte> ending = firstEnd < 0 ? default : file[firstEnd..];
        return ending switch
        {
            [(byte)'\r', (byte)'\n' or (byte)'\r', ..] => "\r\n",
            [(byte)'\r', ..] => "\r",
            _ => "\n",
        };
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryReadText(out Tag tag)
    {
        byte[] data = bytes;
        int code = ReadTextCode(data);
        if (code == Tag.NoCode || position >= data.Length)
        {
            tag = default;
            return false;
        }

        int start = position;
        int length = LineLength(data.AsSpan(start));
        position += length + 1;
        while (length > 0 && data[start + length - 1] == '\r')
            length--;
        previousCode = code;
        tag = new Tag(code, start, length);
        return true;
    }

    /// <summary>
    /// Reads past blank and stray lines to the next code; <see cref="Tag.NoCode"/> if the input ends.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int ReadTextCode(byte[] data)
    {
        while (true)
        {
            TagStart = position;
            int at = position;
            while (at < data.Length && data[at] == ' ')
                at++;

            int firstDigit = at;
            int code = 0;
            while (at < data.Length && char.IsAsciiDigit((char)data[at]) && code < short.MaxValue)
            {
                code = (code * 10) + data[at] - '0';
                at++;
            }

            bool hasDigits = at > firstDigit;
            while (at < data.Length && IsTrailingSpace(data[at]))
                at++;
            if (at >= data.Length)
                return Tag.NoCode;

            position = at + 1;
            if (data[at] != lineEnd)
                SkipStrayLine(at);
            else if (hasDigits)
                return code;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsTrailingSpace(byte character) =>
        character != lineEnd && character is (byte)' ' or (byte)'\r' or (byte)'\t';

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int LineLength(ReadOnlySpan<byte> rest)
    {
        // Nearly every value ends within 32 bytes, which one comparison covers without a call.
        if (Vector256.IsHardwareAccelerated && rest.Length >= Vector256<byte>.Count)
        {
            Vector256<byte> matches = Vector256.Equals(Vector256.Create(rest), Vector256.Create(lineEnd));
            uint lineEnds = matches.ExtractMostSignificantBits();
            if (lineEnds != 0)
                return BitOperations.TrailingZeroCount(lineEnds);
        }

        int length = rest.IndexOf(lineEnd);
        return length >= 0 ? length : rest.Length;
    }

    /// <summary>A line that should hold a code and does not is forgiven only as the rest of a text.</summary>
    private void SkipStrayLine(int at)
    {
        if (previousCode == Tag.NoCode)
            throw DxfException.NotDxf();
        bool followsText = previousCode is 1 or 3;
        if (!followsText)
        {
            int line = bytes.AsSpan(0, at).Count(lineEnd) + 1;
            throw new DxfException(
                $"The DXF file is damaged at line {line}, which should hold a group code. "
                    + "Recover it in your CAD program, or export it again."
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
        if (bytes.Length - position < ShortestBinaryTag)
            return false;
        int code = ReadBinaryCode();
        if (position >= bytes.Length)
            return false;

        ValueKind kind = GroupCodes.KindOf(code);
        int length = kind switch
        {
            ValueKind.String => bytes.AsSpan(position).IndexOf((byte)0),
            ValueKind.Double => sizeof(double),
            ValueKind.Int64 => sizeof(long),
            ValueKind.Int32 => sizeof(int),
            ValueKind.Int16 => sizeof(short),
            ValueKind.Bool => sizeof(bool),

            // A run of bytes starts with its length.
            _ => ReadByte(),
        };
        if (length < 0 || length > bytes.Length - position)
            return false;
        tag = new Tag(code, position, length);
        position += kind == ValueKind.String ? length + 1 : length;
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int ReadBinaryCode()
    {
        if (Form == TagForm.BinaryShortCodes)
        {
            byte shortCode = ReadByte();
            if (shortCode < byte.MaxValue)
                return shortCode;
        }

        int code = BinaryPrimitives.ReadUInt16LittleEndian(bytes.AsSpan(position));
        position += sizeof(ushort);
        return code;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private byte ReadByte() => bytes[position++];
}
