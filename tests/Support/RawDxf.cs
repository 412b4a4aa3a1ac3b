using System.Globalization;
using System.Text;

namespace Evacuation.Tests;

/// <summary>Reads and writes tags naively. It shares no code with the reader under test.</summary>
internal static class RawDxf
{
    // These stand for the size of a binary value that has no fixed one.
    private const int EndsWithZero = 0;
    private const int StartsWithLength = -1;

    /// <summary>Where codes are one byte, this one says that a code of two bytes follows.</summary>
    private const int LongCodeFollows = 255;

    private static readonly byte[] Sentinel = "AutoCAD Binary DXF\r\n\u001A\0"u8.ToArray();

    public static string Sample(string name) => Path.Combine(AppContext.BaseDirectory, "sample-drawings", name);

    /// <summary>Text from tags written as "0=LINE 8=A-WALL". A tilde in a value stands for a space.</summary>
    public static string Text(string tags)
    {
        var text = new StringBuilder();
        foreach (string tag in tags.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries))
        {
            string[] codeAndValue = tag.Split('=', 2);
            text.Append(codeAndValue[0]).Append('\n');
            text.Append(codeAndValue[1].Replace('~', ' ')).Append('\n');
        }

        return text.ToString();
    }

    public static byte[] File(
        string entities,
        string blocks = "",
        string tables = "",
        string header = "",
        string objects = ""
    )
    {
        string tags = $"""
            {SectionIfAny("HEADER", header)}
            {SectionIfAny("TABLES", tables)}
            {SectionIfAny("BLOCKS", blocks)}
            0=SECTION 2=ENTITIES {entities} 0=ENDSEC
            {SectionIfAny("OBJECTS", objects)}
            0=EOF
            """;
        return Encoding.Latin1.GetBytes(Text(tags));
    }

    /// <summary>Blocks B1, B2 and so on, each of which holds copies of the next. The last holds a line.</summary>
    public static string NestedBlocks(int levels, int copies)
    {
        List<string> blocks = [];
        for (int level = 1; level < levels; level++)
        {
            string inserts = string.Join(' ', Enumerable.Repeat($"0=INSERT 2=B{level + 1}", copies));
            blocks.Add($"0=BLOCK 2=B{level} {inserts} 0=ENDBLK");
        }

        blocks.Add($"0=BLOCK 2=B{levels} 0=LINE 0=ENDBLK");
        return string.Join(' ', blocks);
    }

    public static List<RawRecord> Records(byte[] bytes)
    {
        var records = new List<RawRecord>();
        bool isBinary = bytes.AsSpan().StartsWith(Sentinel);
        foreach (var (code, value) in isBinary ? BinaryTags(bytes) : TextTags(bytes))
        {
            if (code == 0)
                records.Add(new RawRecord(value, []));
            else
                records[^1].Tags.Add((code, value));
        }

        return records;
    }

    public static byte[] ToBinary(byte[] text, bool shortCodes)
    {
        using var stream = new MemoryStream();
        using var writer = new BinaryWriter(stream);
        writer.Write(Sentinel);
        foreach (var (code, value) in TextTags(text))
        {
            if (shortCodes)
                writer.Write((byte)Math.Min(code, LongCodeFollows));
            if (!shortCodes || code >= LongCodeFollows)
                writer.Write((short)code);
            writer.Write(BinaryValue(code, value));
        }

        return stream.ToArray();
    }

    public static bool IsReal(int code) =>
        code
            is (>= 10 and < 60)
                or (>= 110 and < 150)
                or (>= 210 and < 240)
                or (>= 460 and < 470)
                or (>= 1010 and < 1060);

    private static string SectionIfAny(string name, string content) =>
        content.Length == 0 ? "" : $"0=SECTION 2={name} {content} 0=ENDSEC";

    private static int Size(int code) =>
        code switch
        {
            _ when IsReal(code) => sizeof(double),
            >= 160 and < 170 => sizeof(long),
            (>= 60 and < 80) or (>= 170 and < 180) or (>= 270 and < 290) => sizeof(short),
            (>= 370 and < 390) or (>= 400 and < 410) or (>= 1060 and <= 1070) => sizeof(short),
            (>= 90 and < 100) or (>= 420 and < 430) or (>= 440 and < 460) or 1071 => sizeof(int),
            >= 290 and < 300 => sizeof(bool),
            (>= 310 and < 320) or 1004 => StartsWithLength,
            _ => EndsWithZero,
        };

    private static byte[] BinaryValue(int code, string value) =>
        Size(code) switch
        {
            EndsWithZero => [.. Encoding.Latin1.GetBytes(value), 0],
            StartsWithLength => [(byte)(value.Length / 2), .. Convert.FromHexString(value)],
            _ when IsReal(code) => BitConverter.GetBytes(double.Parse(value, CultureInfo.InvariantCulture)),
            var size => BitConverter.GetBytes(long.Parse(value, CultureInfo.InvariantCulture))[..size],
        };

    private static IEnumerable<(int Code, string Value)> TextTags(byte[] bytes)
    {
        string[] lines = Encoding.Latin1.GetString(bytes).Split('\n');
        for (int i = 0; i + 1 < lines.Length; i += 2)
            yield return (int.Parse(lines[i], CultureInfo.InvariantCulture), lines[i + 1].TrimEnd('\r'));
    }

    private static IEnumerable<(int Code, string Value)> BinaryTags(byte[] bytes)
    {
        bool shortCodes = bytes[Sentinel.Length + 1] != 0;
        using var reader = new BinaryReader(new MemoryStream(bytes));
        reader.BaseStream.Position = Sentinel.Length;
        while (reader.BaseStream.Position < bytes.Length)
        {
            int code = shortCodes ? reader.ReadByte() : LongCodeFollows;
            if (code == LongCodeFollows)
                code = reader.ReadInt16();
            yield return (code, ReadValue(reader, code));
        }
    }

    private static string ReadValue(BinaryReader reader, int code) =>
        Size(code) switch
        {
            EndsWithZero => ReadUpToZero(reader),
            StartsWithLength => Convert.ToHexString(reader.ReadBytes(reader.ReadByte())),
            _ when IsReal(code) => reader.ReadDouble().ToString(CultureInfo.InvariantCulture),
            sizeof(bool) => reader.ReadByte().ToString(CultureInfo.InvariantCulture),
            sizeof(short) => reader.ReadInt16().ToString(CultureInfo.InvariantCulture),
            sizeof(int) => reader.ReadInt32().ToString(CultureInfo.InvariantCulture),
            _ => reader.ReadInt64().ToString(CultureInfo.InvariantCulture),
        };

    private static string ReadUpToZero(BinaryReader reader)
    {
        var text = new StringBuilder();
        for (byte next = reader.ReadByte(); next != 0; next = reader.ReadByte())
            text.Append((char)next);
        return text.ToString();
    }
}
