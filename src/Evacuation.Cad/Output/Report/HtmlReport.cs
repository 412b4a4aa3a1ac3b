using System.Text.RegularExpressions;
using Evacuation.Cad.Files;
using Evacuation.Cad.Planning;
using Evacuation.Cad.Problems;
using Evacuation.Cad.Results;

namespace Evacuation.Cad.Output;

/// <summary>
/// Fills in report.html. Every name goes through <see cref="Markup.Escape"/>, and the data through a JSON writer that
/// escapes angle brackets.
/// </summary>
internal sealed partial class HtmlReport(SourcePlan plan, Sheet sheet, SvgPicture picture, Audience audience)
{
    /// <summary>A shorter field, such as a number with its unit, stays on one line.</summary>
    private const int ShortestWrappedField = 10;
    private const char NoBreakSpace = '\u00A0';

    /// <summary>Whether a file that starts like this is our report.</summary>
    public static bool IsReport(string head) =>
        head.Contains("script-src 'unsafe-inline'\">\n<title>Evacuation plan: ", StringComparison.Ordinal);

    public string Write()
    {
        string caveat = plan.Seconds is null ? "A step is not a second." : Timing.Caveat;
        var parts = new Dictionary<string, string>
        {
            ["name"] = Markup.Escape(plan.Source.Name),
            ["verdict"] = Escape($"{Verdict.Of(plan)} {caveat} {plan.FreeFlow?.Describe() ?? Phrase.Empty}"),
            ["picture"] = picture.Text,
            ["exits"] = Table(ResultTables.Exits(plan)),
            ["bottleneck"] = Bottleneck(),
            ["scenarios"] = Section("If an exit is lost", ResultTables.Scenarios(plan)),
            ["checks"] = Section("Code checks", ResultTables.Checks(plan)),
            ["findings"] =
                plan.Findings.Count == 0 ? "<p>None.</p>" : $"<ul>{string.Concat(plan.Findings.Select(Item))}</ul>",
            ["assumptions"] = Table(Assumptions.Of(plan, audience)),
            ["data"] = ReportData.Of(plan, sheet, picture).ToJsonString(),
            ["styles"] = Resources.Text("report.css"),
            ["script"] = Resources.Text("report.js"),
        };

        // One pass, so that a name which looks like a slot stays as it is.
        return Slot().Replace(Resources.Text("report.html"), slot => parts[slot.Groups[1].Value]);
    }

    private static string Table(TextTable table)
    {
        string header = Row("th", table.Header);
        IEnumerable<string> rows = table.Rows.Select(row => Row("td", row.Select(Unbroken)));
        return $"<table>{header}{string.Concat(rows)}</table>";

        static string Unbroken(string field) =>
            field.Length < ShortestWrappedField ? field.Replace(' ', NoBreakSpace) : field;
    }

    private static string Row(string tag, IEnumerable<string> fields) =>
        $"<tr>{string.Concat(fields.Select(field => $"<{tag}>{Markup.Escape(field)}</{tag}>"))}</tr>";

    private static string Section(string title, TextTable table) =>
        table.Rows.Count == 0 ? "" : $"<section><h2>{title}</h2>{Table(table)}</section>";

    [GeneratedRegex(@"\{\{([a-z]+)\}\}")]
    private static partial Regex Slot();

    private string Escape(Phrase text) => Markup.Escape(text.For(audience));

    private string PlaceButton(Vec2 metres)
    {
        Vec2 at = picture.Place(metres);
        return Invariant($""" <button class="place" data-x="{at.X:0}" data-y="{at.Y:0}">Show</button>""");
    }

    private string Item(Finding finding, int position)
    {
        string start =
            finding.Severity == Severity.Warning
                ? Invariant($"""<li class="warning"><b>{position + 1}.</b> """)
                : """<li class="note">""";
        string button = finding.Place is { } place ? PlaceButton(plan.Scale.Metres(place)) : "";
        return $"{start}{Escape(finding.Text)}{button}</li>";
    }

    private string Bottleneck()
    {
        StoreyPlan limiting = plan.Limiting;
        if (limiting.Bottlenecks.Count > 0)
        {
            string places = string.Concat(
                limiting.Bottlenecks.Select(place => $"<li>At {plan.Scale.Text(place)}{PlaceButton(place)}</li>")
            );
            return "<p>No plan can be faster than these doors and corridors allow, so widen them first.</p>"
                + $"<ul>{places}</ul>";
        }

        return limiting.Timing is { IsBoundByWalking: true }
            ? "<p>The longest walk sets the lower bound, not the width of any door.</p>"
            : "<p>The width of the exits sets the lower bound.</p>";
    }
}
