using Evacuation.Cad.Assessment;
using Evacuation.Cad.Export;
using Evacuation.Cad.Geometry;
using Evacuation.Cad.Import;
using Evacuation.Dxf;
using Spectre.Console;
using static System.FormattableString;

namespace Evacuation.Cad.Cli;

/// <summary>Results for a person to read. Names from a drawing are never taken as markup or as terminal codes.</summary>
internal sealed class Summaries
{
    /// <summary>Of each kind. The JSON has them all.</summary>
    private const int FindingsShown = 8,
        FilesShown = 12;

    private readonly Terminal terminal;
    private readonly IAnsiConsole console;

    public Summaries(Terminal terminal)
    {
        this.terminal = terminal;
        console = AnsiConsole.Create(
            new AnsiConsoleSettings
            {
                Out = new AnsiConsoleOutput(terminal.Out),
                Ansi = terminal.IsInteractive ? AnsiSupport.Detect : AnsiSupport.No,
                ColorSystem = terminal.IsInteractive ? ColorSystemSupport.Detect : ColorSystemSupport.NoColors,
                Enrichment = new ProfileEnrichment { UseDefaultEnrichers = false },
            }
        );
        if (!terminal.IsInteractive)
            console.Profile.Width = 200;
    }

    public void Show(DrawingPlan plan, string input, IReadOnlyList<string> files)
    {
        Line(
            Invariant(
                $"{input}: {plan.Exits.Sum(exit => exit.Area):0} m² of floor in {plan.CellCount} cells, drawn in {LengthUnits.Name(plan.Survey.Unit.MetresPerUnit)}"
            )
        );
        ShowTable(ResultTables.Exits(plan), textColumns: 1);
        Line(Verdict.Of(plan.Sites, plan.Exits));
        if (plan.Seconds is not null)
            Line(Timing.Caveat);
        if (FreeFlow.Of(plan) is { } free)
            Line(free.ToString());
        if (
            plan.Sites.MaxBy(site => site.Timing?.Bound.Time ?? site.Plan.LowerBound)?.Bottlenecks() is
            { Count: > 0 } places
        )
        {
            Line(
                $"The bound is set by the way through {string.Join(" and ", places.Take(4).Select(plan.Survey.Scale.Text))}{(places.Count > 4 ? " and others" : "")}: widen there first."
            );
        }

        ShowTable(ResultTables.Scenarios(plan), textColumns: 2);
        ShowTable(ResultTables.Checks(plan), textColumns: 4);
        ShowFindings(plan.Findings, plan.Survey.Scale);
        ShowFiles(files);
    }

    public void Show(Survey survey, string input, IReadOnlyList<string> files)
    {
        DxfDocument document = survey.Source.Document;
        Line(
            $"{input}: {document.Version} {(document.Map.Form == TagForm.Text ? "text" : "binary")}, {document.EntityCounts.Values.Sum()} entities in model space"
        );
        Line($"Unit: {LengthUnits.Name(survey.Unit.MetresPerUnit)} ({survey.Unit.Reason})");
        ShowTable(ResultTables.Layers(survey), textColumns: 3);
        foreach (Site site in survey.Sites)
        {
            string doors = string.Join(
                ", ",
                site.Doorways.GroupBy(door => door.Kind)
                    .Select(kind => Invariant($"{kind.Count()} {kind.Key.ToString().ToLowerInvariant()}"))
            );
            Line(
                Invariant(
                    $"Plan at --region {survey.Scale.Text(new Segment(site.Extent.Grown(1).Min, site.Extent.Grown(1).Max))}: {site.IndoorArea:0} m² indoors; doorways: {(doors.Length > 0 ? doors : "none")}"
                )
            );
            foreach (Exit exit in site.Exits)
                Line(Invariant($"  exit {exit.Id} at {survey.Scale.Text(exit.Line)}, {exit.Line.Length:0.00} m"));
        }

        if (survey.Candidates.Count > 0)
            Line("Openings that may be exits:");
        foreach (var (candidate, i) in survey.Candidates.Select((candidate, i) => (candidate, i)))
        {
            Line(
                Invariant(
                    $"  --exit {survey.Scale.Text(candidate.Line)}    # {i + 1}: {candidate.Description}, {candidate.Line.Length:0.00} m"
                )
            );
        }

        ShowFindings(survey.Log.All, survey.Scale);
        Line(survey.Problem is { } problem ? $"Not ready to plan. {problem.Split('\n')[0]}" : "Ready to plan.");
        ShowFiles(files);
    }

    private void ShowFindings(IReadOnlyList<Finding> findings, DrawingScale scale)
    {
        var seen = new Dictionary<string, int>();
        foreach (var (finding, i) in findings.Select((finding, i) => (finding, i)))
        {
            int count = seen[finding.Code] = seen.GetValueOrDefault(finding.Code) + 1,
                all = findings.Count(other => other.Code == finding.Code);
            if (count == FindingsShown + 1)
                Line(Invariant($"... and {all - FindingsShown} more of {finding.Code}; --json lists them."));
            if (count > FindingsShown)
                continue;
            console.Write(
                finding.Severity == Severity.Warning
                    ? new Text(Invariant($"warning {i + 1}"), new Style(Color.Yellow))
                    : new Text("note", new Style(Color.Grey))
            );
            Line(
                $" [{finding.Code}]{(finding.Place is { } place ? $" at {scale.Text(scale.Metres(place))}" : "")}: {finding.Message}"
            );
        }
    }

    private void ShowFiles(IReadOnlyList<string> files)
    {
        foreach (string file in files.Take(FilesShown))
            Line($"Wrote {file}");
        if (files.Count > FilesShown)
            Line(Invariant($"... and {files.Count - FilesShown} more files"));
    }

    private void ShowTable(TextTable content, int textColumns)
    {
        var (header, rows) = content;
        if (rows.Count == 0)
            return;
        var table = new Table().Border(TableBorder.Rounded);
        for (int column = 0; column < header.Length; column++)
        {
            table.AddColumn(
                new TableColumn(header[column]) { Alignment = column < textColumns ? Justify.Left : Justify.Right }
            );
        }

        foreach (string[] row in rows)
            table.AddRow(row.Select(field => new Text(Terminal.Printable(field))));
        console.Write(table);
    }

    // Unwrapped, so that options can be copied whole.
    private void Line(string text) => terminal.Out.WriteLine(Terminal.Printable(text));
}
