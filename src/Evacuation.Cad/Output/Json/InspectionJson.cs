using System.Text.Json.Nodes;
using Evacuation.Cad.Model;
using Evacuation.Cad.Problems;
using Evacuation.Cad.Results;
using Evacuation.Cad.Sources.Drawings;

namespace Evacuation.Cad.Output;

/// <summary>What was understood of a drawing, as JSON. Scripts depend on the keys.</summary>
internal static class InspectionJson
{
    public static JsonObject Of(Understanding understanding, string input, IEnumerable<string> files)
    {
        var (source, _, building, findings, problem) = understanding;
        var drawing = source as RecognisedDrawing;
        return new JsonObject
        {
            ["input"] = input,
            ["version"] = drawing?.File.Document.Version.ToString(),
            ["entities"] = EntityCounts(drawing?.File.Document.EntityCounts ?? []),
            ["metres_per_unit"] = source.Scale.MetresPerUnit,
            ["unit_reason"] = source.UnitReason.For(Audience.Command),
            ["layers"] = JsonParts.Each(drawing?.Layers ?? [], Of),
            ["plans"] = JsonParts.Each(building.Storeys, Of),
            ["doors"] = JsonParts.Each(building.Storeys.SelectMany(storey => storey.Openings), opening =>
                Opening("kind", Columns.Word(opening.Door.Kind), opening.Line, source.Scale)
            ),
            ["exits"] = JsonParts.Each(building.Storeys.SelectMany(storey => storey.Exits), exit =>
                Of(exit, source.Scale)
            ),
            ["candidates"] = JsonParts.Each(building.Candidates, candidate => Of(candidate, source.Scale)),
            ["findings"] = JsonParts.Each(findings, JsonParts.Of),
            ["problem"] = problem?.Text.For(Audience.Command),
            ["files"] = JsonParts.Each(files, path => path),
        };
    }

    public static JsonObject Of(Exit exit, DrawingScale scale) => Opening("exit", exit.Id, exit.Line, scale);

    public static JsonObject Of(ExitCandidate candidate, DrawingScale scale) =>
        Opening("kind", Word(candidate.Kind), candidate.Line, scale);

    private static JsonObject Opening(string key, string value, Segment line, DrawingScale scale) =>
        new()
        {
            [key] = value,
            ["line"] = JsonParts.Line(line, scale),
            ["width_m"] = Columns.Hundredths(line.Length),
        };

    private static JsonObject EntityCounts(Dictionary<string, int> counts)
    {
        var json = new JsonObject();
        foreach (var (type, count) in counts.OrderBy(kind => kind.Key, StringComparer.Ordinal))
            json[type] = count;
        return json;
    }

    private static JsonObject Of(LayerUse layer) =>
        new()
        {
            ["name"] = layer.Name,
            ["role"] = layer.Role.Word(),
            ["reason"] = layer.Reason.For(Audience.Command),
            ["entities"] = layer.Entities,
        };

    private static JsonObject Of(Storey storey) =>
        new()
        {
            ["region"] = JsonParts.Line(storey.Extent.Diagonal, storey.Scale),
            ["indoor_m2"] = Columns.Hundredths(storey.IndoorArea),
            ["cells"] = storey.Floor.CellCount,
        };

    private static string Word(ExitCandidateKind kind) =>
        kind switch
        {
            ExitCandidateKind.OuterDoor => "outer-door",
            ExitCandidateKind.StairDoor => "stair-door",
            _ => "outer-gap",
        };
}
