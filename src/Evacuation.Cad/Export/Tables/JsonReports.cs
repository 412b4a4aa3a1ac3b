using System.Text.Json.Nodes;
using Evacuation.Cad.Assessment;
using Evacuation.Cad.Import;

namespace Evacuation.Cad.Export;

/// <summary>A plan and a survey as JSON. Scripts depend on the keys.</summary>
internal static class JsonReports
{
    public static JsonObject Of(DrawingPlan plan, string input, IEnumerable<string> files) =>
        new()
        {
            ["input"] = input,
            ["cells"] = plan.CellCount,
            ["lanes"] = plan.Exits.Sum(exit => exit.Lanes),
            ["steps"] = plan.Steps,
            ["lower_bound"] = plan.LowerBound,
            ["optimal"] = plan.IsOptimal,
            ["nearest_steps"] = plan.NearestSteps,
            ["people"] = PlanTables.Tenths(plan.People),
            ["seconds"] = PlanTables.Tenths(plan.Seconds),
            ["seconds_lower_bound"] = plan.SecondsLowerBound is { } bound ? Math.Floor(10 * bound) / 10 : null,
            ["nearest_seconds"] = PlanTables.Tenths(plan.NearestSeconds),
            ["seconds_note"] = plan.Seconds is null ? null : Timing.Caveat,
            ["without_rules"] = PlanTables.Tenths(plan.Sites.Max(site => site.TimeWithoutRules)),
            ["area_m2"] = Math.Round(plan.Exits.Sum(exit => exit.Area), 2),
            ["cell_m"] = plan.Survey.Settings.CellSize,
            ["metres_per_unit"] = plan.Survey.Unit.MetresPerUnit,
            ["exits"] = Each(plan.Exits, exit => new JsonObject
            {
                ["exit"] = exit.Id,
                ["x"] = exit.Place.X,
                ["y"] = exit.Place.Y,
                ["width_m"] = Math.Round(exit.Width, 2),
                ["lanes"] = exit.Lanes,
                ["cells"] = exit.Cells,
                ["steps"] = exit.Steps,
                ["longest_route_m"] = Math.Round(exit.LongestRoute, 1),
                ["nearest_cells"] = exit.NearestCells,
                ["people"] = PlanTables.Tenths(exit.People),
                ["seconds"] = PlanTables.Tenths(exit.Seconds),
            }),
            ["plans"] = Each(plan.Sites, site => new JsonObject
            {
                ["region"] = Line(plan.Survey.Scale, new Segment(site.Site.Extent.Min, site.Site.Extent.Max)),
                ["cells"] = site.Floor.CellCount,
                ["steps"] = site.Plan.Steps,
                ["lower_bound"] = site.Plan.LowerBound,
                ["exits"] = Each(site.Site.Exits, exit => exit.Id),
                ["bottlenecks"] = Each(site.Bottlenecks().Select(plan.Survey.Scale.Point), place => new JsonObject
                {
                    ["x"] = place.X,
                    ["y"] = place.Y,
                }),
            }),
            ["scenarios"] = Each(
                plan.Sites.SelectMany(site => site.Scenarios, (site, scenario) => (site.Site.Exits, scenario)),
                pair => Of(pair.scenario, pair.Exits, plan.Seconds is null ? "steps" : "seconds")
            ),
            ["checks"] = Each(plan.Sites.SelectMany(site => site.Checks), check =>
                Of(check, plan.Survey.Scale.Point(check.Place))
            ),
            ["non_confluent"] = FreeFlow.Of(plan) is { } free
                ? new JsonObject
                {
                    ["steps"] = free.Steps,
                    ["lower_bound"] = free.LowerBound,
                    ["optimal"] = free.Steps == free.LowerBound,
                    ["price_of_signs"] = Math.Round(free.PriceOfSigns, 4),
                }
                : null,
            ["findings"] = Each(plan.Findings, Of),
            ["files"] = Each(files, path => path),
        };

    public static JsonObject Of(Survey survey, string input, IEnumerable<string> files) =>
        new()
        {
            ["input"] = input,
            ["version"] = survey.Source.Document.Version.ToString(),
            ["entities"] = new JsonObject(
                survey
                    .Source.Document.EntityCounts.OrderBy(kind => kind.Key, StringComparer.Ordinal)
                    .Select(kind => KeyValuePair.Create(kind.Key, (JsonNode?)kind.Value))
            ),
            ["metres_per_unit"] = survey.Unit.MetresPerUnit,
            ["unit_reason"] = survey.Unit.Reason,
            ["layers"] = Each(survey.Layers.InUse, layer => new JsonObject
            {
                ["name"] = layer.Name,
                ["role"] = layer.Role.Word(),
                ["reason"] = layer.Reason,
                ["entities"] = layer.Entities,
            }),
            ["plans"] = Each(survey.Sites, site => new JsonObject
            {
                ["region"] = Line(survey.Scale, new Segment(site.Extent.Min, site.Extent.Max)),
                ["indoor_m2"] = Math.Round(site.IndoorArea, 2),
                ["cells"] = site.Floor?.CellCount ?? 0,
            }),
            ["doors"] = Each(survey.Sites.SelectMany(site => site.Doorways), door =>
                Opening(survey.Scale, door.Line, "kind", door.Kind.ToString().ToLowerInvariant())
            ),
            ["exits"] = Each(survey.Sites.SelectMany(site => site.Exits), exit =>
                Opening(survey.Scale, exit.Line, "exit", exit.Id)
            ),
            ["candidates"] = Each(survey.Candidates, candidate => Opening(
                    survey.Scale,
                    candidate.Line,
                    "kind",
                    candidate.Kind switch
                    {
                        CandidateKind.OuterDoor => "outer-door",
                        CandidateKind.StairDoor => "stair-door",
                        _ => "outer-gap",
                    }
                )),
            ["findings"] = Each(survey.Log.All, Of),
            ["problem"] = survey.Problem,
            ["files"] = Each(files, path => path),
        };

    private static JsonObject Of(Scenario scenario, IReadOnlyList<Exit> exits, string measure) =>
        new()
        {
            ["lost_exit"] = exits[scenario.Exit].Id,
            [measure] = Math.Round(scenario.Time, 1),
            ["cut_off_m2"] = Math.Round(scenario.CutOffArea, 2),
            ["cut_off_people"] = Math.Round(scenario.CutOffPeople, 1),
            ["loads"] = new JsonObject(
                exits.Zip(scenario.Loads, (exit, load) => KeyValuePair.Create(exit.Id, (JsonNode?)Math.Round(load, 1)))
            ),
        };

    private static JsonObject Of(CodeCheck check, DrawingPoint place) =>
        new()
        {
            ["check"] = check.Check,
            ["result"] = check.Passes ? "pass" : "fail",
            ["figure"] = check.Figure,
            ["limit"] = check.Limit,
            ["unit"] = check.Unit,
            ["clause"] = check.Clause,
            ["x"] = place.X,
            ["y"] = place.Y,
        };

    private static JsonObject Of(Finding finding)
    {
        var json = new JsonObject
        {
            ["code"] = finding.Code,
            ["severity"] = finding.Severity.ToString().ToLowerInvariant(),
            ["message"] = finding.Message,
        };
        if (finding.Place is var (x, y))
            (json["x"], json["y"]) = (x, y);
        if (finding.Area is { } area)
            json["area_m2"] = Math.Round(area, 2);
        return json;
    }

    private static JsonObject Opening(DrawingScale scale, Segment line, string key, string value) =>
        new()
        {
            [key] = value,
            ["line"] = Line(scale, line),
            ["width_m"] = Math.Round(line.Length, 2),
        };

    private static JsonArray Line(DrawingScale scale, Segment line) =>
        [.. new[] { scale.Point(line.A), scale.Point(line.B) }.SelectMany(end => new JsonNode[] { end.X, end.Y })];

    private static JsonArray Each<T>(IEnumerable<T> items, Func<T, JsonNode?> convert) => [.. items.Select(convert)];
}
