using System.Buffers;
using System.Runtime.CompilerServices;
using System.Text;

namespace Evacuation.Ifc;

/// <summary>
/// The records of a file, by their numbers and their types. One pass finds where each starts, and that every reference
/// has its record. Their values stay bytes until they are asked for.
/// </summary>
internal sealed class StepFile
{
    private const int LongestTypeName = 128;

    /// <summary>In bytes. It only sizes the index.</summary>
    private const int UsualRecord = 64;

    private static readonly SearchValues<byte> Landmarks = SearchValues.Create("#';/="u8);

    /// <summary>Records whose types start so say how things look or who made them, and not where they are.</summary>
    private static readonly string[] Decorations =
    [
        "IFCSTYLED",
        "IFCSURFACESTYLE",
        "IFCCURVESTYLE",
        "IFCPRESENTATION",
        "IFCMATERIAL",
        "IFCOWNERHISTORY",
    ];

    private readonly List<(long Id, int Start, string Type)> records = [];
    private readonly Dictionary<long, int> indexById = [];
    private readonly Dictionary<string, List<int>> indexesByType = [];

    /// <summary>The types met so far, by the hashes of their names, so that a record costs no string.</summary>
    private readonly Dictionary<int, (string Name, List<int> Indexes)> knownTypes = [];
    private readonly List<(long Id, int From)> forwardReferences = [];

    private StepFile(byte[] bytes) => Bytes = bytes;

    public byte[] Bytes { get; }

    /// <summary>Such as IFC2X3, in capitals.</summary>
    public string Schema { get; private set; } = "";

    /// <exception cref="IfcException">It is no whole IFC file, or refers to a record that it lacks.</exception>
    public static StepFile Read(byte[] bytes)
    {
        int start = StepHeader.CheckStart(bytes);
        StepHeader.CheckEnd(bytes);
        var file = new StepFile(bytes);
        file.indexById.EnsureCapacity(Math.Min(bytes.Length / UsualRecord, bytes.AsSpan().Count((byte)'=')));
        file.ReadStatements(start);
        file.Schema = StepHeader.CheckSchema(file.Schema);
        file.CheckReferences();
        return file;
    }

    /// <summary>In the file's order. The type is in capitals, such as IFCWALL.</summary>
    public IEnumerable<Record> OfType(string type) =>
        indexesByType.GetValueOrDefault(type, []).Select(index => new Record(this, index));

    public Record? Find(long id) => indexById.TryGetValue(id, out int index) ? new Record(this, index) : null;

    /// <summary>A record's number, the place of its opening bracket, and its type.</summary>
    public (long Id, int Start, string Type) At(int index) => records[index];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ReadStatements(int at)
    {
        ReadOnlySpan<byte> bytes = Bytes;
        while ((at = StepSyntax.SkipBlanks(bytes, at)) < bytes.Length)
        {
            if (bytes[at] == '#')
            {
                at = ReadRecord(at);
                continue;
            }

            int nameEnd = StepSyntax.SkipName(bytes, at);
            ReadOnlySpan<byte> name = bytes[at..nameEnd];
            if (name.SequenceEqual("END-ISO-10303-21"u8))
                return;
            if (name.SequenceEqual("FILE_SCHEMA"u8))
                Schema = new Value(this, StepSyntax.SkipBlanks(bytes, nameEnd))[0][0].Text ?? "";

            // Among the records, anything but the end of the section is what is left of one.
            bool isExpected = records.Count == 0 || name.SequenceEqual("ENDSEC"u8) || name.SequenceEqual("DATA"u8);
            if (!isExpected && bytes[at] != ';')
                throw IfcException.Damaged($"line {LineOf(at)} is no record.");
            at = SkipStatement(nameEnd, record: null);
        }

        throw StepHeader.CutShort();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int ReadRecord(int at)
    {
        ReadOnlySpan<byte> bytes = Bytes;
        long id = StepSyntax.ReadId(bytes, ref at);
        at = StepSyntax.SkipBlanks(bytes, at);
        if (at == bytes.Length || bytes[at] != '=')
            throw IfcException.Damaged($"line {LineOf(at)} is no record.");

        int nameStart = StepSyntax.SkipBlanks(bytes, at + 1);
        int nameEnd = StepSyntax.SkipName(bytes, nameStart);
        at = StepSyntax.SkipBlanks(bytes, nameEnd);
        if (at == bytes.Length || bytes[at] != '(' || nameEnd - nameStart > LongestTypeName)
            throw IfcException.Damaged($"record #{id} on line {LineOf(nameStart)} has no type and values.");
        if (!indexById.TryAdd(id, records.Count))
            throw IfcException.Damaged($"two records have the number #{id}.");

        var (type, indexes) = TypeCalled(bytes[nameStart..nameEnd]);
        indexes.Add(records.Count);
        records.Add((id, at, type));
        return SkipStatement(at, records.Count - 1);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (string Name, List<int> Indexes) TypeCalled(ReadOnlySpan<byte> name)
    {
        var hash = new HashCode();
        hash.AddBytes(name);
        int key = hash.ToHashCode();
        if (knownTypes.TryGetValue(key, out var known) && Ascii.EqualsIgnoreCase(name, known.Name))
            return known;

        string type = Encoding.ASCII.GetString(name).ToUpperInvariant();
        indexesByType.TryAdd(type, []);
        return knownTypes[key] = (type, indexesByType[type]);
    }

    /// <summary>Moves past the next semicolon, noting a record's references on the way.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int SkipStatement(int at, int? record)
    {
        ReadOnlySpan<byte> bytes = Bytes;
        while (bytes[at..].IndexOfAny(Landmarks) is >= 0 and var distance)
        {
            at += distance;
            switch ((char)bytes[at])
            {
                case ';':
                    return at + 1;
                case '\'':
                    at = StepSyntax.SkipText(bytes, at);
                    break;
                case '#' when record is { } from:
                    long id = StepSyntax.ReadId(bytes, ref at);
                    if (id != 0 && !indexById.ContainsKey(id))
                        forwardReferences.Add((id, from));
                    break;
                case '=' when record is { } unended:
                    throw IfcException.Damaged($"record #{records[unended].Id} runs into the next.");
                default:
                    at = StepSyntax.IsComment(bytes, at) ? StepSyntax.SkipComment(bytes, at) : at + 1;
                    break;
            }
        }

        throw record is { } last
            ? IfcException.Damaged($"record #{records[last].Id} has no end.")
            : StepHeader.CutShort();
    }

    private void CheckReferences()
    {
        foreach (var (id, from) in forwardReferences)
        {
            if (!indexById.ContainsKey(id) && !IsDecoration(records[from].Type))
                throw IfcException.Damaged($"{new Record(this, from)} refers to #{id}, which is not in the file.");
        }

        forwardReferences.Clear();
        forwardReferences.TrimExcess();
    }

    private static bool IsDecoration(string type) =>
        Array.Exists(Decorations, start => type.StartsWith(start, StringComparison.Ordinal));

    private int LineOf(int at) => Bytes.AsSpan(0, at).Count((byte)'\n') + 1;
}
