using Evacuation.Cad.Files;
using Evacuation.Cad.Planning;
using Evacuation.Cad.Problems;
using Evacuation.Cad.Results;
using Evacuation.Cad.Stacking;
using static Evacuation.Cad.Output.ReportPage;

namespace Evacuation.Cad.Output;

/// <summary>
/// Fills in report.html for a building. It has a floor's script and styles, and after them its own. Names are escaped
/// as in <see cref="HtmlReport"/>.
/// </summary>
internal sealed class BuildingReport(StackPlan plan, BuildingSheets sheets, List<RunLoad> runs, Audience audience)
{
    private const int MostOpenChecks = 20;
    private const string DiagramKey =
        "+ steps on to the stair at that storey, and − leaves it. A band is as wide as the people who pass.";
    private const string QueueKey =
        "Most waiting: on the stair at once. Held back: waiting at once on its storeys to get on to it.";

    private readonly Dictionary<string, Level> levels = plan.Storeys.ToDictionary(one => one.Name, one => one.Level);

    public string Write()
    {
        // Whoever has no way out is seen first.
        int first = (plan.Storeys.FirstOrDefault(storey => storey.Plan is null)?.Level ?? plan.Building.Ground).Index;
        var picture = new StackedPicture(sheets.Storeys, first, SvgPicture.PlanTitle + plan.Name);
        var parts = new Dictionary<string, string>
        {
            ["name"] = Markup.Escape(plan.Name),
            ["verdict"] = Escape($"{Verdict.Of(plan)} {Timing.Caveat}"),
            ["switch"] = Switch(),
            ["picture"] = picture.Text,
            ["advice"] = AdviceLists.Section(plan.Advice, step =>
                ShowButton(picture, [(levels[step.Storey!], step.Line.Middle)])
            ),
            ["building"] = Stairs() + Section("Storeys", TopFirst(BuildingResultTables.Storeys(plan))),
            ["exits"] = Table(BuildingResultTables.Exits(plan)),
            ["bottleneck"] = Bottleneck(picture),
            ["scenarios"] = Section("If a stair or an exit is lost", BuildingResultTables.Scenarios(plan)),
            ["checks"] = Checks(),
            ["findings"] = Findings(picture),
            ["assumptions"] = Table(new BuildingAssumptions(plan, audience).Write()),
            ["data"] = new BuildingData(plan, picture, sheets.Colours).Write(first).ToJsonString(),
            ["styles"] = string.Concat(
                new[] { ViewerFiles.Styles, "report.css", "report.storeys.css" }.Select(Resources.Text)
            ),
            ["script"] = ViewerFiles.Bundle("report.storeys.js"),
        };
        return Filled(parts);
    }

    private static TextTable TopFirst(TextTable table) => table with { Rows = [.. Enumerable.Reverse(table.Rows)] };

    /// <summary>A button that shows the first of some places, or the one on the storey that is in view.</summary>
    private static string ShowButton(StackedPicture picture, IEnumerable<(Level Level, Vec2? Metres)> places)
    {
        return $""" <button class="place" data-places="[{string.Join(',', places.Select(Json))}]">Show</button>""";

        string Json((Level Level, Vec2? Metres) place)
        {
            if (place.Metres is not { } metres)
                return Invariant($"[{place.Level.Index}]");
            Vec2 at = picture.Place(place.Level, metres);
            return Invariant($"[{place.Level.Index},{at.X:0},{at.Y:0}]");
        }
    }

    private static string Named(IEnumerable<Level> storeys) =>
        $"""<span class="storeys">{Markup.Escape(StoreyList.Of(storeys))}:</span> """;

    private string Escape(Phrase text) => Markup.Escape(text.For(audience));

    /// <summary>Radio buttons, which the arrow keys move through. The script fills in the counts.</summary>
    private string Switch()
    {
        IEnumerable<string> choices =
            from storey in plan.Storeys.Reverse()
            let name = Markup.Escape(storey.Name)
            let input = Invariant($"""<input type="radio" name="storey" value="{storey.Level.Index}">""")
            select $"""<label title="{name}">{input}<span>{name}</span><small></small></label>""";
        return """<fieldset id="storeys"><legend>Storey, and people on it</legend>"""
            + $"""{string.Concat(choices)}<p id="between" class="key"></p></fieldset>""";
    }

    private string Stairs()
    {
        if (plan.Stairs.Count == 0)
            return "";

        return $"""<section><h2>Stairs</h2><div class="wide">{StairDiagram.Of(plan, runs, sheets.Colours)}</div>"""
            + $"""<p class="key">{DiagramKey}</p><div class="wide">{Table(BuildingResultTables.Stairs(plan))}</div>"""
            + $"""<p class="key">{QueueKey}</p></section>""";
    }

    /// <summary>Those that pass are folded away, and so are the others if they would bury the findings.</summary>
    private string Checks()
    {
        TextTable all = BuildingResultTables.Checks(plan);
        if (all.Rows.Count == 0)
            return "";

        IEnumerable<CodeCheck> checks = plan.Storeys.SelectMany(storey => storey.Checks);
        ILookup<bool, string[]> byPassing = checks
            .Zip(all.Rows)
            .ToLookup(row => row.First is { IsChecked: true, Passes: true }, row => row.Second);
        string others = Folded([.. byPassing[false]], "fail or are not checked", mayOpen: true);
        string passing = Folded([.. byPassing[true]], "pass", mayOpen: false);
        return $"<section><h2>Code checks</h2>{others}{passing}</section>";

        string Folded(List<string[]> rows, string outcome, bool mayOpen)
        {
            string open = mayOpen && rows.Count <= MostOpenChecks ? " open" : "";
            string summary = Invariant($"<summary>{rows.Count} of {all.Rows.Count} {outcome}</summary>");
            return rows.Count == 0 ? "" : $"<details{open}>{summary}{Table(all with { Rows = rows })}</details>";
        }
    }

    private string Findings(StackedPicture picture)
    {
        return plan.Findings.Count == 0 ? "<p>None.</p>" : List(GroupedFindings.Alike(plan.Findings).Select(Item));

        string Item(List<Finding> alike)
        {
            string start =
                alike[0].Severity == Severity.Warning
                    ? """<li class="warning"><b>Warning.</b> """
                    : """<li class="note">""";
            if (alike[0].Storey is not { } storey || !levels.ContainsKey(storey))
                return $"{start}{Escape(alike[0].Text)}</li>";

            List<(Level Level, Vec2? Metres)> places = alike.ConvertAll(PlaceOf);
            string storeys = Named(places.Select(place => place.Level));
            return $"{start}{storeys}{Escape(alike[0].Text)}{ShowButton(picture, places)}</li>";
        }
    }

    private (Level Level, Vec2? Metres) PlaceOf(Finding finding)
    {
        Level level = levels[finding.Storey!];
        return (level, finding.Place is { } place ? level.Scale.Metres(place) : null);
    }

    private string Bottleneck(StackedPicture picture)
    {
        IEnumerable<string> stairs = plan.Joined.LimitingStairs.Select(name => $"<li>Stair {Markup.Escape(name)}</li>");
        IEnumerable<string> places =
            from part in plan.Joined.Storeys
            from place in part.Plan.Bottlenecks
            group (part.Level, Metres: (Vec2?)place) by part.Level.Scale.Text(place) into same
            select $"<li>{Named(same.Select(one => one.Level))}at {same.Key}{ShowButton(picture, same)}</li>";
        List<string> items = [.. stairs, .. places];
        if (items.Count == 0)
            return OtherBound(isWalking: plan.Joined.Storeys[0].Plan.Timing!.IsBoundByWalking);

        return $"<p>No plan can be faster than these allow, so widen them first.</p>{List(items)}";
    }
}
