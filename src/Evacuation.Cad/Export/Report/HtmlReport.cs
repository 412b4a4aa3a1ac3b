using System.Text.RegularExpressions;
using Evacuation.Cad.Assessment;
using Evacuation.Cad.Files;
using Evacuation.Cad.Import;
using static Evacuation.Cad.Export.SvgPicture;

namespace Evacuation.Cad.Export;

/// <summary>Fills in report.html. Every name goes through <see cref="Escape"/>, and the data through a JSON writer that escapes angle brackets.</summary>
internal sealed partial class HtmlReport(DrawingPlan plan, Sheet sheet, SvgPicture picture)
{
    public string Write()
    {
        var parts = new Dictionary<string, string>
        {
            ["name"] = Escape(plan.Survey.Source.Name),
            ["verdict"] = Escape(
                $"{Verdict.Of(plan.Sites, plan.Exits)} {(plan.Seconds is null ? "A step is not a second." : Timing.Caveat)} {FreeFlow.Of(plan)}"
            ),
            ["picture"] = picture.Text,
            ["exits"] = Table(ResultTables.Exits(plan)),
            ["bottleneck"] = Bottleneck(),
            ["scenarios"] = Section("If an exit is lost", ResultTables.Scenarios(plan)),
            ["checks"] = Section("Code checks", ResultTables.Checks(plan)),
            ["findings"] =
                plan.Findings.Count == 0 ? "<p>None.</p>" : $"<ul>{string.Concat(plan.Findings.Select(Item))}</ul>",
            ["assumptions"] = Table(
                new TextTable(["Item", "Value"], [.. Assumptions().Select(row => new[] { row.Item, row.Value })])
            ),
            ["data"] = ReportData.Of(plan, sheet, picture).ToJsonString(),
            ["styles"] = Resources.Text("report.css"),
            ["script"] = Resources.Text("report.js"),
        };

        // One pass, so that a name which looks like a slot stays as it is.
        return Slot().Replace(Resources.Text("report.html"), slot => parts[slot.Groups[1].Value]);
    }

    private static string Table(TextTable table) =>
        $"<table><tr>{string.Concat(table.Header.Select(title => $"<th>{Escape(title)}</th>"))}</tr>"
        + string.Concat(
            table.Rows.Select(row =>
                $"<tr>{string.Concat(row.Select(field => $"<td>{Escape(field.Length < 10 ? field.Replace(' ', '\u00A0') : field)}</td>"))}</tr>"
            )
        )
        + "</table>";

    private static string Section(string title, TextTable table) =>
        table.Rows.Count == 0 ? "" : $"<section><h2>{title}</h2>{Table(table)}</section>";

    [GeneratedRegex(@"\{\{([a-z]+)\}\}")]
    private static partial Regex Slot();

    private string PlaceButton(Vec2 metres) =>
        picture.Place(metres) is var at
            ? Invariant($""" <button class="place" data-x="{at.X:0}" data-y="{at.Y:0}">Show</button>""")
            : "";

    private string Item(Finding finding, int index) =>
        (
            finding.Severity == Severity.Warning
                ? Invariant($"""<li class="warning"><b>{index + 1}.</b> """)
                : """<li class="note">"""
        )
        + $"{Escape(finding.Message)}{(finding.Place is { } place ? PlaceButton(plan.Survey.Scale.Metres(place)) : "")}</li>";

    private string Bottleneck()
    {
        SitePlan slowest = plan.Sites.MaxBy(site => site.Timing?.Bound.Time ?? site.Plan.LowerBound)!;
        List<Vec2> places = slowest.Bottlenecks();
        if (places.Count == 0)
        {
            return slowest.Timing is { Bound.Bottleneck.Length: 0 }
                ? "<p>The longest walk sets the lower bound, not the width of any door.</p>"
                : "<p>The width of the exits sets the lower bound.</p>";
        }

        return "<p>No plan can be faster than these doors and corridors allow, so widen them first.</p><ul>"
            + string.Concat(places.Select(place => $"<li>At {plan.Survey.Scale.Text(place)}{PlaceButton(place)}</li>"))
            + "</ul>";
    }

    private IEnumerable<(string Item, string Value)> Assumptions()
    {
        var (survey, settings, code) = (plan.Survey, plan.Survey.Settings, plan.Code);
        yield return (
            "Drawing",
            string.Join(
                ", ",
                survey.Source.XrefPaths.Prepend(survey.Source.Path ?? survey.Source.Name).Select(Path.GetFileName)
            )
        );
        yield return ("Unit", $"{LengthUnits.Name(survey.Unit.MetresPerUnit)}: {survey.Unit.Reason}");
        yield return (
            "Floor",
            Invariant(
                $"{plan.Exits.Sum(exit => exit.Area):0} m² in cells of {settings.CellSize} m. Furniture is walked over unless it is an obstacle."
            )
        );
        foreach (
            var layers in survey
                .Layers.InUse.Where(layer => layer.Role.IsBarrier() || layer.Role.IsDoorLike())
                .GroupBy(layer => layer.Role)
                .OrderBy(layers => layers.Key)
        )
        {
            yield return ($"Layers: {layers.Key.Word()}", string.Join(", ", layers.Select(layer => layer.Name)));
        }

        if (plan.People is not { } people)
        {
            yield return (
                "People",
                "One in every cell, which is the worst case. One passes each lane of an exit in a step."
            );
        }
        else
        {
            string?[] sources =
            [
                settings.RoomsFile is { } file ? $"rooms from {Path.GetFileName(file)}" : null,
                settings.Occupancy is { } use ? $"occupancy {use}" : null,
                settings.People is null ? null : "a head count",
            ];
            yield return (
                "People",
                Invariant(
                    $"{people:0}, by {string.Join(" and ", sources.OfType<string>())}. All set off at once and follow the signs."
                )
            );
            yield return (
                "Flow",
                Invariant(
                    $"Walking at {settings.WalkingSpeed ?? code.Value(CodeTable.Speed)} m/s. A door or corridor passes {code.Value(CodeTable.Flow)} people a second "
                )
                    + Invariant(
                        $"for each metre of its width, less {code.Value(CodeTable.BoundaryLayer)} m on each side. Queues take no space. {Timing.Caveat}"
                    )
            );
        }

        (string, string?)[] choices =
        [
            (
                "Code",
                settings.Code is { } name
                    ? $"{Path.GetFileName(name)}. Check its figures against the code in force."
                    : null
            ),
            ("Method", settings.Method == PlanMethod.Nearest ? "Everyone to the nearest exit" : null),
            ("Closed exits", settings.ClosedExits.Count > 0 ? string.Join(", ", settings.ClosedExits) : null),
            ("Rooms kept whole", settings.KeepsRooms ? "Yes" : null),
            ("Longest travel", settings.LongestTravel is { } cap ? Invariant($"{cap} m") : null),
            (
                "Added by hand",
                settings.Barriers.Count + settings.Openings.Count > 0
                    ? $"{FindingLog.Count(settings.Barriers.Count, "barrier")}, {FindingLog.Count(settings.Openings.Count, "opening")}"
                    : null
            ),
            ("Made by", $"Evacuation.Cad {typeof(HtmlReport).Assembly.GetName().Version?.ToString(3)}"),
        ];
        foreach (var (item, value) in choices.Where(choice => choice.Item2 is not null))
            yield return (item, value!);
    }
}
