using System.Globalization;
using System.Text;

namespace Evacuation.Tests;

/// <summary>A DXF record as plain tags.</summary>
internal sealed record RawRecord(string Type, List<(int Code, string Value)> Tags)
{
    public string? this[int code] => Tags.Find(tag => tag.Code == code).Value;

    public List<string> All(int code) => [.. Tags.Where(tag => tag.Code == code).Select(tag => tag.Value)];

    public double Number(int code) => double.Parse(this[code]!, CultureInfo.InvariantCulture);
}

/// <summary>Reads and writes tags naively. It shares no code with the reader under test.</summary>
internal static class RawDxf
{
    private static readonly byte[] Sentinel = "AutoCAD Binary DXF\r\n\u001A\0"u8.ToArray();

    public static string Sample(string name) => Path.Combine(AppContext.BaseDirectory, "sample-drawings", name);

    /// <summary>Text from tags written as "0=LINE 8=A-WALL". An underscore in a value stands for itself, and a tilde for a space.</summary>
    public static string Text(string tags) =>
        string.Concat(
            tags.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)
                .Select(tag => tag.Split('=', 2))
                .Select(tag => $"{tag[0]}\n{tag[1].Replace('~', ' ')}\n")
        );

    public static byte[] File(
        string entities,
        string blocks = "",
        string tables = "",
        string header = "",
        string objects = ""
    ) =>
        Encoding.Latin1.GetBytes(
            Text(
                $"{Section("HEADER", header)} {Section("TABLES", tables)} {Section("BLOCKS", blocks)} 0=SECTION 2=ENTITIES {entities} 0=ENDSEC {Section("OBJECTS", objects)} 0=EOF"
            )
        );

    public static List<RawRecord> Records(byte[] bytes)
    {
        var records = new List<RawRecord>();
        foreach (var (code, value) in bytes.AsSpan().StartsWith(Sentinel) ? BinaryTags(bytes) : TextTags(bytes))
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
                writer.Write((byte)Math.Min(code, 255));
            if (!shortCodes || code >= 255)
                writer.Write((short)code);
            writer.Write(
                Size(code) switch
                {
                    0 => [.. Encoding.Latin1.GetBytes(value), 0],
                    -1 => [(byte)(value.Length / 2), .. Convert.FromHexString(value)],
                    _ when IsReal(code) => BitConverter.GetBytes(double.Parse(value, CultureInfo.InvariantCulture)),
                    var size => BitConverter.GetBytes(long.Parse(value, CultureInfo.InvariantCulture))[..size],
                }
            );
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

    private static string Section(string name, string content) =>
        content.Length == 0 ? "" : $"0=SECTION 2={name} {content} 0=ENDSEC";

    private static int Size(int code) =>
        code switch
        {
            _ when IsReal(code) || code is >= 160 and < 170 => 8,
            (>= 60 and < 80)
            or (>= 170 and < 180)
            or (>= 270 and < 290)
            or (>= 370 and < 390)
            or (>= 400 and < 410)
            or (>= 1060 and <= 1070) => 2,
            (>= 90 and < 100) or (>= 420 and < 430) or (>= 440 and < 460) or 1071 => 4,
            >= 290 and < 300 => 1,
            (>= 310 and < 320) or 1004 => -1,
            _ => 0,
        };

    private static IEnumerable<(int Code, string Value)> TextTags(byte[] bytes) =>
        Encoding
            .Latin1.GetString(bytes)
            .Split('\n')
            .Chunk(2)
            .Where(pair => pair.Length == 2)
            .Select(pair => (int.Parse(pair[0], CultureInfo.InvariantCulture), pair[1].TrimEnd('\r')));

    private static IEnumerable<(int Code, string Value)> BinaryTags(byte[] bytes)
    {
        bool shortCodes = bytes[Sentinel.Length + 1] != 0;
        for (int at = Sentinel.Length; at < bytes.Length; )
        {
            int code = shortCodes ? bytes[at++] : 255;
            if (code == 255)
                (code, at) = (BitConverter.ToInt16(bytes, at), at + 2);
            int size = Size(code) switch
            {
                0 => Array.IndexOf(bytes, (byte)0, at) - at + 1,
                -1 => bytes[at] + 1,
                var fixedSize => fixedSize,
            };
            yield return (
                code,
                Size(code) switch
                {
                    0 => Encoding.Latin1.GetString(bytes, at, size - 1),
                    -1 => Convert.ToHexString(bytes, at + 1, size - 1),
                    _ when IsReal(code) => BitConverter.ToDouble(bytes, at).ToString(CultureInfo.InvariantCulture),
                    _ => (
                        size switch
                        {
                            1 => bytes[at],
                            2 => BitConverter.ToInt16(bytes, at),
                            4 => BitConverter.ToInt32(bytes, at),
                            _ => BitConverter.ToInt64(bytes, at),
                        }
                    ).ToString(CultureInfo.InvariantCulture),
                }
            );
            at += size;
        }
    }
}
