using Evacuation.Cad.Model;
using Evacuation.Cad.Planning;
using Evacuation.Cad.Problems;
using Evacuation.Cad.Results;
using Evacuation.Cad.Sources.Drawings;
using Evacuation.Dxf;

namespace Evacuation.Cad.Output;

/// <summary>A part of a summary. A front end decides how it looks.</summary>
internal abstract record SummaryPart;

internal sealed record SummaryLine(string Text) : SummaryPart;

/// <summary>A table whose first columns hold text, and the rest numbers.</summary>
internal sealed record SummaryTable(TextTable Table, int TextColumns) : SummaryPart;

/// <summary>A finding: a label that may be coloured, and the rest of its line.</summary>
internal sealed record SummaryFinding(string Code, Severity Severity, string Label, string Rest) : SummaryPart;

/// <summary>What the command tells a person about a plan or an inspection.</summary>
internal static class ConsoleSummary
{
    /// <summary>Ends a line that leaves some things out.</summary>
    public const string WhereAllAre = "--json lists them.";

    /// <summary>Of each kind. The JSON has them all.</summary>
    private const int FindingsShown = 8;
    private const int BottlenecksShown = 4;

    /// <summary>A region that is offered leaves this margin round its plan, in metres.</summary>
    private const double RegionMargin = 1;

    /// <summary>The diagonal of a region that holds one storey alone.</summary>
    public static Segment RegionOf(Storey storey) => storey.Extent.Grown(RegionMargin).Diagonal;

    public static IEnumerable<SummaryPart> Of(SourcePlan plan, string input)
    {
        yield return Line(
            $"{input}: {plan.Area:0} m² of floor in {plan.CellCount} cells, drawn in {plan.Source.UnitName}"
        );
        yield return new SummaryTable(ResultTables.Exits(plan), TextColumns: 1);
        yield return Line(Verdict.Of(plan));
        if (plan.Seconds is not null)
            yield return new SummaryLine(Timing.Caveat);
        if (plan.FreeFlow is { } free)
            yield return Line(free.Describe());
        if (plan.Limiting.Bottlenecks is { Count: > 0 } places)
            yield return WidenFirst([.. places.Select(plan.Scale.Text)]);

        yield return new SummaryTable(ResultTables.Scenarios(plan), TextColumns: 2);
        yield return new SummaryTable(ResultTables.Checks(plan), TextColumns: 4);
        foreach (SummaryPart part in Of(plan.Findings, plan.Scale))
            yield return part;
        foreach (string line in AdviceLists.Lines(plan.Advice))
            yield return new SummaryLine(line);
    }

    public static List<SummaryPart> Of(Understanding understanding, string input)
    {
        var (source, _, building, findings, problem) = understanding;
        var parts = new List<SummaryPart>();
        if (source is RecognisedDrawing drawing)
            parts.AddRange(Of(drawing, input));
        parts.AddRange(building.Storeys.SelectMany(Of));
        if (building.Candidates.Count > 0)
            parts.Add(new SummaryLine("Openings that may be exits:"));
        parts.AddRange(
            building.Candidates.Select((candidate, position) => Line(candidate.Row(position, source.Scale)))
        );
        parts.AddRange(Of(findings, source.Scale));
        parts.Add(Readiness(problem));
        return parts;
    }

    public static SummaryLine Line(Phrase text) => new(text.For(Audience.Command));

    /// <summary>Names the places or stairs that set the bound.</summary>
    public static SummaryLine WidenFirst(IReadOnlyList<string> ways)
    {
        string shown = string.Join(" and ", ways.Take(BottlenecksShown));
        string others = ways.Count > BottlenecksShown ? " and others" : "";
        return Line($"The bound is set by the way through {shown}{others}: widen there first.");
    }

    public static SummaryLine Readiness(Problem? problem)
    {
        // The rest of a problem is the list of openings, which stands above.
        string? firstLine = problem?.Text.For(Audience.Command).Split('\n')[0];
        return new SummaryLine(firstLine is null ? "Ready to plan." : $"Not ready to plan. {firstLine}");
    }

    public static string PlaceOf(Finding finding, DrawingScale scale) =>
        finding.Place is { } point ? $" at {scale.Text(scale.Metres(point))}" : "";

    /// <param name="finding">The finding.</param>
    /// <param name="warning">Its label, if it is a warning.</param>
    /// <param name="place">The words that say where it is.</param>
    public static SummaryFinding LineOf(Finding finding, string warning, string place) =>
        new(
            finding.Code,
            finding.Severity,
            finding.Severity == Severity.Warning ? warning : "note",
            $" [{finding.Code}]{place}: {finding.Text.For(Audience.Command)}"
        );

    /// <summary>The first few of each kind, and a count of the others.</summary>
    public static IEnumerable<SummaryPart> Shortened(IReadOnlyList<SummaryFinding> findings)
    {
        var seen = new Dictionary<string, int>();
        foreach (SummaryFinding finding in findings)
        {
            int earlier = seen.GetValueOrDefault(finding.Code);
            seen[finding.Code] = earlier + 1;
            if (earlier < FindingsShown)
            {
                yield return finding;
            }
            else if (earlier == FindingsShown)
            {
                int more = findings.Count(other => other.Code == finding.Code) - FindingsShown;
                yield return Line($"... and {more} more of {finding.Code}; {WhereAllAre}");
            }
        }
    }

    private static IEnumerable<SummaryPart> Of(RecognisedDrawing drawing, string input)
    {
        DxfDocument document = drawing.File.Document;
        string form = document.Map.Form == TagForm.Text ? "text" : "binary";
        yield return Line(
            $"{input}: {document.Version} {form}, {document.EntityCounts.Values.Sum()} entities in model space"
        );
        yield return Line($"Unit: {drawing.UnitName} ({drawing.UnitReason})");
        yield return new SummaryTable(ResultTables.Layers(drawing), TextColumns: 3);
    }

    private static IEnumerable<SummaryPart> Of(Storey storey)
    {
        var kinds = storey.Openings.GroupBy(opening => opening.Door.Kind);
        IEnumerable<string> counts = kinds.Select(kind => Invariant($"{kind.Count()} {Columns.Word(kind.Key)}"));
        string doorways = string.Join(", ", counts.DefaultIfEmpty("none"));
        yield return Line(
            $"Plan at {Terms.Region} {storey.Scale.Text(RegionOf(storey))}: "
                + $"{storey.IndoorArea:0} m² indoors; doorways: {doorways}"
        );
        foreach (Exit exit in storey.Exits)
            yield return Line($"  exit {exit.Id} at {storey.Scale.Text(exit.Line)}, {exit.Line.Length:0.00} m");
        foreach (Stair stair in storey.Stairs)
        {
            string place = storey.Scale.Text(stair.Treads[stair.Treads.Count / 2].Line.Middle);
            string kind = stair.IsEnclosed ? "enclosed" : "open";
            yield return Line(
                $"  stair {stair.Id} at {place}, {kind}, {stair.Width:0.00} m, "
                    + $"{Words.Count(stair.Flights.Count, "straight flight")}"
            );
        }
    }

    private static IEnumerable<SummaryPart> Of(IReadOnlyList<Finding> findings, DrawingScale scale) =>
        Shortened([
            .. findings.Select((finding, i) => LineOf(finding, Invariant($"warning {i + 1}"), PlaceOf(finding, scale))),
        ]);
}
