using System.Collections;
using System.Globalization;
using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using static System.FormattableString;

namespace Evacuation.Tests;

/// <summary>
/// Writes the records of an ISO 10303-21 file, one to a line. A value is null, a bool, an int, a double, a string, one
/// of the Step types, or a list of those.
/// </summary>
internal sealed partial class StepWriter(string schema)
{
    /// <summary>Fewer digits than a double has, so that a sine's last bit does not change a file.</summary>
    private const string RealFormat = "0.############";

    private readonly List<string> records = [];
    private readonly Dictionary<string, StepId> shared = [];

    public static byte[] Zip(params (string Name, byte[] Bytes)[] files)
    {
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var (name, content) in files)
            {
                ZipArchiveEntry entry = zip.CreateEntry(name);
                entry.LastWriteTime = new DateTimeOffset(2000, 1, 1, 0, 0, 0, TimeSpan.Zero);
                using Stream stream = entry.Open();
                stream.Write(content);
            }
        }

        return bytes.ToArray();
    }

    public StepId Add(string type, params object?[] values) => Append(Line(type, values));

    /// <summary>The same record twice has one number.</summary>
    public StepId Add(StepRecord record)
    {
        string line = Line(record.Type, record.Values);
        if (!shared.TryGetValue(line, out StepId id))
            shared[line] = id = Append(line);
        return id;
    }

    /// <summary>Adds a record that is made from its own reference, and so can refer to itself.</summary>
    public StepId AddCircular(Func<StepId, StepRecord> make)
    {
        StepId id = Append("");
        StepRecord record = make(id);
        records[id.Number - 1] = Line(record.Type, record.Values);
        return id;
    }

    /// <param name="view">The model view that the header names.</param>
    public string Text(string view)
    {
        string[] lines =
        [
            "ISO-10303-21;",
            "HEADER;",
            $"FILE_DESCRIPTION(('ViewDefinition [{view}]'),'2;1');",
            "FILE_NAME('model.ifc','2000-01-01T00:00:00',(''),(''),'ModelSketch','Evacuation.Cad tests','');",
            $"FILE_SCHEMA(('{schema}'));",
            "ENDSEC;",
            "DATA;",
            .. records.Select((record, index) => Invariant($"#{index + 1}={record};")),
            "ENDSEC;",
            "END-ISO-10303-21;",
        ];
        return string.Join('\n', lines) + "\n";
    }

    private static string Real(double number)
    {
        string digits = number.ToString(RealFormat, CultureInfo.InvariantCulture);
        if (digits == "-0")
            return "0.";
        return digits.Contains('.', StringComparison.Ordinal) ? digits : digits + ".";
    }

    private static string Quoted(string text)
    {
        string doubled = text.Replace(@"\", @"\\", StringComparison.Ordinal);
        doubled = doubled.Replace("'", "''", StringComparison.Ordinal);
        return $"'{BeyondAscii().Replace(doubled, Escaped)}'";

        static string Escaped(Match run) =>
            $@"\X2\{Convert.ToHexString(Encoding.BigEndianUnicode.GetBytes(run.Value))}\X0\";
    }

    [GeneratedRegex("[^ -~]+")]
    private static partial Regex BeyondAscii();

    private StepId Append(string line)
    {
        records.Add(line);
        return new StepId(records.Count);
    }

    private string Line(string type, object?[] values) => type + Written(values);

    private string Written(object? value) =>
        value switch
        {
            null => "$",
            bool truth => truth ? ".T." : ".F.",
            int whole => whole.ToString(CultureInfo.InvariantCulture),
            double real => Real(real),
            string text => Quoted(text),
            StepId id => Invariant($"#{id.Number}"),
            StepRecord record => Written(Add(record)),
            StepTyped typed => $"{typed.Type}({Written(typed.Value)})",
            StepToken token => token.Text,
            IEnumerable list => $"({string.Join(',', list.Cast<object?>().Select(Written))})",
            _ => throw new ArgumentException($"A {value.GetType().Name} is no STEP value.", nameof(value)),
        };
}
