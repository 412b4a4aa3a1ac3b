using System.Text.Json.Nodes;
using Evacuation.Cad.Problems;
using Evacuation.Cad.Stacking;

namespace Evacuation.Cad.Output;

/// <summary>How a building was stacked, as JSON. Scripts depend on the keys.</summary>
internal static class StackJson
{
    public static JsonObject Of(StackedBuilding building, string input, IEnumerable<string> files) =>
        new()
        {
            ["input"] = input,
            ["name"] = building.Name,
            ["ground"] = building.Ground.Name,
            ["storeys"] = JsonParts.Each(building.Storeys, storey => Of(storey, building)),
            ["stairs"] = JsonParts.Each(building.Stairs, Of),
            ["candidates"] = JsonParts.Each(StackFacts.Candidates(building), candidate =>
                InspectionJson.Of(candidate, building.Ground.Scale)
            ),
            ["findings"] = JsonParts.Each(building.Findings, BuildingJson.Of),
            ["problem"] = building.Problem?.Text.For(Audience.Command),
            ["files"] = JsonParts.Each(files, path => path),
        };

    private static JsonObject Of(StackedStorey storey, StackedBuilding building)
    {
        Level level = storey.Level;
        return new JsonObject
        {
            ["storey"] = storey.Name,
            ["drawing"] = StackFacts.EntryOf(storey, building).Drawing,
            ["metres_per_unit"] = level.Scale.MetresPerUnit,
            ["elevation_m"] = Columns.Hundredths(storey.Elevation),
            ["indoor_m2"] = Columns.Hundredths(storey.IndoorArea),
            ["origin"] = Point(level.Axis.Origin, level),
            ["turn_deg"] = StackFacts.TurnOf(level),
            ["has_way_out"] = storey.HasWayOut,
            ["exits"] = JsonParts.Each(storey.Exits, exit => InspectionJson.Of(exit, level.Scale)),
        };
    }

    private static JsonObject Of(Stairway stair) =>
        new()
        {
            ["stair"] = stair.Name,
            ["from"] = stair.From.Name,
            ["to"] = stair.To.Name,
            ["width_m"] = Columns.Hundredths(stair.Width),
            ["kind"] = StackFacts.KindOf(stair).Replace(' ', '-'),
            ["foot"] = Point(StackFacts.FootOf(stair), stair.From),
            ["head"] = Point(StackFacts.HeadOf(stair), stair.From),
            ["risers"] = StackFacts.RisersOf(stair),
            ["riser_mm"] = StackFacts.HighestRiserOf(stair),
        };

    private static JsonArray Point(Vec2 metres, Level level)
    {
        var (x, y) = level.Scale.Point(metres);
        return new JsonArray(x, y);
    }
}
