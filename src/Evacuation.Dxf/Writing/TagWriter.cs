using System.Buffers;
using System.Buffers.Binary;
using System.Globalization;
using System.Text;

namespace Evacuation.Dxf;

/// <summary>Lays down tags in a given file's form, line ends and encoding.</summary>
internal sealed class TagWriter(TagForm form, string newLine, DxfVersion version)
{
    /// <summary>In bytes: the most that every reader takes.</summary>
    private const int LongestValue = 255;

    /// <summary>AutoCAD pads a code with spaces to this many characters.</summary>
    private const int CodeWidth = 3;

    private const string RealFormat = "0.0#######";
    private const string IntegerFormat = "0";

    private readonly ArrayBufferWriter<byte> buffer = new();

    public static string FormatHandle(ulong handle) => handle.ToString("X", CultureInfo.InvariantCulture);

    /// <summary>Hands over what was written, and starts afresh.</summary>
    public byte[] Take()
    {
        byte[] bytes = buffer.WrittenSpan.ToArray();
        buffer.ResetWrittenCount();
        return bytes;
    }

    /// <summary>A string, escaped and cut to the length that every reader takes.</summary>
    public void Put(int code, string value) => PutEncoded(code, Encoding.UTF8.GetBytes(Escape(value)));

    /// <summary>A string that is already as the file stores it.</summary>
    public void PutEncoded(int code, ReadOnlySpan<byte> value)
    {
        PutCode(code);
        buffer.Write(value);
        PutText(form == TagForm.Text ? newLine : "\0");
    }

    public void Put(int code, double value)
    {
        PutCode(code);
        PutValue(code, value);
        if (form == TagForm.Text)
            PutText(newLine);
    }

    public void Put(int code, bool value) => Put(code, value ? 1 : 0);

    public void Put(int code, Vec3 point)
    {
        PutFlat(code, point.Plan);
        Put(code + GroupCodes.OffsetOfZ, point.Z);
    }

    /// <summary>A point with a Z of zero.</summary>
    public void Put(int code, Vec2 point) => Put(code, Vec3.From(point));

    /// <summary>A point without a Z.</summary>
    public void PutFlat(int code, Vec2 point)
    {
        Put(code, point.X);
        Put(code + GroupCodes.OffsetOfY, point.Y);
    }

    public void PutHandle(int code, ulong handle) => Put(code, FormatHandle(handle));

    /// <summary>A number alone, to stand in place of an old one.</summary>
    public void PutValue(int code, double value)
    {
        if (!double.IsFinite(value))
            throw new ArgumentOutOfRangeException(nameof(value), value, "A DXF number must be finite.");
        ValueKind kind = GroupCodes.KindOf(code);
        if (form == TagForm.Text)
            PutTextNumber(kind, value);
        else
            PutBinaryNumber(kind, value);
    }

    private void PutTextNumber(ValueKind kind, double value)
    {
        double withoutNegativeZero = value + 0.0;
        string format = kind == ValueKind.Double ? RealFormat : IntegerFormat;
        PutText(withoutNegativeZero.ToString(format, CultureInfo.InvariantCulture));
    }

    private void PutBinaryNumber(ValueKind kind, double value)
    {
        long bits = kind == ValueKind.Double ? BitConverter.DoubleToInt64Bits(value) : (long)value;
        int size = kind switch
        {
            ValueKind.Bool => sizeof(bool),
            ValueKind.Int16 => sizeof(short),
            ValueKind.Int32 => sizeof(int),
            _ => sizeof(long),
        };

        // The low bytes come first, so a shorter number is the start of the long one.
        BinaryPrimitives.WriteInt64LittleEndian(buffer.GetSpan(sizeof(long)), bits);
        buffer.Advance(size);
    }

    private void PutCode(int code)
    {
        byte low = (byte)code;
        byte high = (byte)(code >> 8);
        if (form == TagForm.Text)
            PutText(code.ToString(CultureInfo.InvariantCulture).PadLeft(CodeWidth) + newLine);
        else if (form == TagForm.Binary)
            buffer.Write([low, high]);
        else if (code < byte.MaxValue)
            buffer.Write([low]);
        else
            buffer.Write([byte.MaxValue, low, high]);
    }

    private void PutText(string text) => Encoding.UTF8.GetBytes(text, buffer);

    private string Escape(string value)
    {
        var escaped = new StringBuilder();
        int bytes = 0;
        foreach (Rune rune in value.EnumerateRunes())
        {
            string piece = Escape(rune);
            bytes += Encoding.UTF8.GetByteCount(piece);
            if (bytes > LongestValue)
                break;
            escaped.Append(piece);
        }

        return escaped.ToString();
    }

    private string Escape(Rune rune)
    {
        if (Rune.IsControl(rune))
            return " ";
        if (rune.Value == '^')
            return "^ ";
        string units = rune.ToString();
        if (rune.IsAscii || version >= DxfVersion.R2007)
            return units;

        // Before R2007, \U+ escapes are right under every code page.
        return string.Concat(units.Select(unit => FormattableString.Invariant($"\\U+{(int)unit:X4}")));
    }
}
