using System.Buffers;
using System.Text;
using System.Text.Json;
using Evacuation.Cad.Problems;
using Evacuation.Engine;

namespace Evacuation.Cad.Cli;

/// <summary>A polygon's two classes. They may have millions of corners, so the JSON is written as a stream.</summary>
internal sealed record PolygonSolution(string Input, long Cells, TwoExitSplit Split) : ISolution
{
    public string ToJson()
    {
        var buffer = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(buffer))
        {
            json.WriteStartObject();
            json.WriteString("input", Input);
            json.WriteNumber("cells", Cells);
            json.WriteNumber("lanes", Split.Classes.Count);
            json.WriteNumber("steps", Split.Steps);
            json.WriteNumber("lower_bound", Split.Steps);
            json.WriteBoolean("optimal", true);
            json.WritePropertyName("classes");
            WriteClasses(json);
            json.WriteEndObject();
        }

        return Encoding.UTF8.GetString(buffer.WrittenSpan);
    }

    public string ToText()
    {
        string summary =
            $"{Input}: {Words.Count(Cells, "cell")}, 2 lanes, {Words.Count(Split.Steps, "step")}, optimal.";
        IEnumerable<string> classes = Split.Classes.Select(
            (ring, exit) => $"  Class of exit {exit + 1}: {string.Join(' ', ring)}"
        );
        return string.Join(Environment.NewLine, classes.Prepend(summary));
    }

    /// <summary>Writes the classes alone, as a JSON list of two rings.</summary>
    public void WritePlan(Stream stream)
    {
        using (var json = new Utf8JsonWriter(stream))
            WriteClasses(json);
        stream.WriteByte((byte)'\n');
    }

    private void WriteClasses(Utf8JsonWriter json)
    {
        json.WriteStartArray();
        foreach (var ring in Split.Classes)
        {
            json.WriteStartArray();
            foreach (var (x, y) in ring)
            {
                json.WriteStartArray();
                json.WriteNumberValue(x);
                json.WriteNumberValue(y);
                json.WriteEndArray();
            }

            json.WriteEndArray();
        }

        json.WriteEndArray();
    }
}
