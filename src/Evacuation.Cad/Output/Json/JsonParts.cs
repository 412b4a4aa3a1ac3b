using System.Text.Json.Nodes;
using Evacuation.Cad.Problems;

namespace Evacuation.Cad.Output;

/// <summary>What the JSON of a plan and of an inspection share. Both are the command's, and are in its words.</summary>
internal static class JsonParts
{
    public static JsonArray Each<T>(IEnumerable<T> items, Func<T, JsonNode?> convert) => [.. items.Select(convert)];

    public static JsonArray Line(Segment metres, DrawingScale scale)
    {
        var (from, to) = scale.Line(metres);
        return new JsonArray(from.X, from.Y, to.X, to.Y);
    }

    public static JsonObject Of(Finding finding)
    {
        var json = new JsonObject
        {
            ["code"] = finding.Code,
            ["severity"] = Columns.Word(finding.Severity),
            ["message"] = finding.Text.For(Audience.Command),
        };
        if (finding.Place is { } place)
        {
            json["x"] = place.X;
            json["y"] = place.Y;
        }

        if (finding.Area is { } area)
            json["area_m2"] = Columns.Hundredths(area);
        return json;
    }
}
