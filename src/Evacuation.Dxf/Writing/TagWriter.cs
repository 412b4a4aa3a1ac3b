using System.Buffers;
using System.Buffers.Binary;
using System.Globalization;
using System.Text;

namespace Evacuation.Dxf;

/// <summary>Lays down tags in a given file's form, line ends and encoding.</summary>
internal sealed class TagWriter(TagForm form, string newLine, DxfVersion version)
{
    private const int LongestValue = 255;

    private readonly ArrayBufferWriter<byte> buffer = new();

    /// <summary>Hands over what was written, and starts afresh.</summary>
    public byte[] Take()
    {
        byte[] bytes = buffer.WrittenSpan.ToArray();
        buffer.ResetWrittenCount();
        return bytes;
    }

    /// <summary>A string, escaped and cut to the length that every reader takes.</summary>
    public TagWriter Put(int code, string value)
    {
        PutCode(code);
        PutText(Escape(value));
        PutText(form == TagForm.Text ? newLine : "\0");
        return this;
    }

    public TagWriter Put(int code, double value)
    {
        PutCode(code);
        PutValue(code, value);
        if (form == TagForm.Text)
            PutText(newLine);
        return this;
    }

    public TagWriter Put(int code, Vec2 point) => Put(code, point.X).Put(code + 10, point.Y).Put(code + 20, 0);

    public TagWriter PutHandle(int code, ulong handle) => Put(code, handle.ToString("X", CultureInfo.InvariantCulture));

    /// <summary>A number alone, to stand in place of an old one.</summary>
    public TagWriter PutValue(int code, double value)
    {
        if (!double.IsFinite(value))
            throw new ArgumentOutOfRangeException(nameof(value), value, "A DXF number must be finite.");
        ValueKind kind = GroupCodes.KindOf(code);
        if (form == TagForm.Text)
        {
            PutText(
                (value + 0.0).ToString(kind == ValueKind.Double ? "0.0#######" : "0", CultureInfo.InvariantCulture)
            );
            return this;
        }

        Span<byte> bytes = buffer.GetSpan(sizeof(long));
        BinaryPrimitives.WriteInt64LittleEndian(
            bytes,
            kind == ValueKind.Double ? BitConverter.DoubleToInt64Bits(value) : (long)value
        );
        buffer.Advance(
            kind switch
            {
                ValueKind.Bool => 1,
                ValueKind.Int16 => 2,
                ValueKind.Int32 => 4,
                _ => 8,
            }
        );
        return this;
    }

    private void PutCode(int code)
    {
        if (form == TagForm.Text)
            PutText(code.ToString(CultureInfo.InvariantCulture).PadLeft(3) + newLine);
        else if (form == TagForm.Binary)
            buffer.Write([(byte)code, (byte)(code >> 8)]);
        else if (code < byte.MaxValue)
            buffer.Write([(byte)code]);
        else
            buffer.Write([byte.MaxValue, (byte)code, (byte)(code >> 8)]);
    }

    private void PutText(string text) => Encoding.UTF8.GetBytes(text, buffer);

    // Before R2007, \U+ escapes are right under every code page.
    private string Escape(string value)
    {
        var escaped = new StringBuilder();
        int bytes = 0;
        foreach (Rune rune in value.EnumerateRunes())
        {
            string piece =
                Rune.IsControl(rune) ? " "
                : rune.Value == '^' ? "^ "
                : rune.IsAscii || version >= DxfVersion.R2007 ? rune.ToString()
                : string.Concat(rune.ToString().Select(unit => FormattableString.Invariant($"\\U+{(int)unit:X4}")));
            bytes += Encoding.UTF8.GetByteCount(piece);
            if (bytes > LongestValue)
                break;
            escaped.Append(piece);
        }

        return escaped.ToString();
    }
}
