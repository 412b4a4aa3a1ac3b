using Evacuation.Cad.Files;
using Evacuation.Cad.Planning;
using Evacuation.Cad.Problems;
using Evacuation.Cad.Results;
using static Evacuation.Cad.Output.ReportPage;

namespace Evacuation.Cad.Output;

/// <summary>
/// Fills in report.html. Every name goes through <see cref="Markup.Escape"/>, and the data through a JSON writer that
/// escapes angle brackets.
/// </summary>
internal sealed class HtmlReport(SourcePlan plan, Sheet sheet, SvgPicture picture, Audience audience)
{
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
            ["switch"] = "",
            ["advice"] = AdviceLists.Section(plan.Advice, step => PlaceButton(step.Line.Middle)),
            ["building"] = "",
            ["picture"] = picture.Text,
            ["exits"] = Table(ResultTables.Exits(plan)),
            ["bottleneck"] = Bottleneck(),
            ["scenarios"] = Section("If an exit is lost", ResultTables.Scenarios(plan)),
            ["checks"] = Section("Code checks", ResultTables.Checks(plan)),
            ["findings"] = plan.Findings.Count == 0 ? "<p>None.</p>" : List(plan.Findings.Select(Item)),
            ["assumptions"] = Table(Assumptions.Of(plan, audience)),
            ["data"] = ReportData.Of(plan, sheet, picture).ToJsonString(),
            ["styles"] = Resources.Text(ViewerFiles.Styles) + Resources.Text("report.css"),
            ["script"] = ViewerFiles.Bundle("report.js"),
        };
        return Filled(parts);
    }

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

        return OtherBound(isWalking: limiting.Timing is { IsBoundByWalking: true });
    }
}
