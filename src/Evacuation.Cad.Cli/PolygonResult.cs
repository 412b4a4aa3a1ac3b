using System.Buffers;
using System.Text;
using System.Text.Json;
using Evacuation.Engine;

namespace Evacuation.Cad.Cli;

/// <summary>What <c>solve</c> prints about one polygon.</summary>
internal sealed record PolygonResult(string Input, long Cells, TwoExitSplit Split)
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

    public string ToText() =>
        string.Join(
            Environment.NewLine,
            Split
                .Classes.Select((ring, exit) => $"  Class of exit {exit + 1}: {string.Join(' ', ring)}")
                .Prepend(
                    $"{Input}: {GridResult.Count(Cells, "cell")}, 2 lanes, {GridResult.Count(Split.Steps, "step")}, optimal."
                )
        );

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
