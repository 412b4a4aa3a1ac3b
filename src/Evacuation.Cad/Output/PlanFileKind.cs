using System.Text.RegularExpressions;
using Evacuation.Cad.Files;
using Evacuation.Cad.Sources.Drawings;

namespace Evacuation.Cad.Output;

/// <summary>
/// A kind of file that a plan may have. A table that gains a column keeps its old header here beside the new one.
/// </summary>
/// <param name="Suffix">What follows the drawing's name and a dot.</param>
/// <param name="Mark">How a file of this kind is known.</param>
internal sealed partial record PlanFileKind(string Suffix, FileMark Mark)
{
    private static readonly FileMark Spliced = FileMark.Anywhere(OwnLayers.Signature.Application);

    public static PlanFileKind Drawing { get; } = new("evac.dxf", Spliced);
    public static PlanFileKind Overlay { get; } = new("overlay.dxf", Spliced);
    public static PlanFileKind Picture { get; } = new("svg", FileMark.Head(SvgPicture.IsOfPlan));
    public static PlanFileKind Report { get; } = new("report.html", FileMark.Head(HtmlReport.IsReport));
    public static PlanFileKind Exits { get; } =
        Table(
            "exits",
            "exit,x,y,width_m,lanes,cells,area_m2,share,steps,longest_route_m,"
                + "nearest_cells,nearest_steps,people,seconds"
        );
    public static PlanFileKind Signage { get; } =
        Table("signage", "zone,x,y,exit,direction,distance_m,bearing_deg,cells,area_m2");
    public static PlanFileKind Signs { get; } =
        Table("signs", "sign,zone,x,y,facing,facing_deg,arrow,iso_7010,exit,distance_m,mounting,optional");
    public static PlanFileKind Cells { get; } = Table("cells", "cell,x,y,zone,exit,next,distance_m");
    public static PlanFileKind Doors { get; } = Table("doors", "door,kind,x,y,width_m,people,queue,seconds");
    public static PlanFileKind Scenarios { get; } =
        Table(
            "scenarios",
            "lost_exit,steps,cut_off_m2,cut_off_people,exit,people",
            "lost_exit,seconds,cut_off_m2,cut_off_people,exit,people"
        );
    public static PlanFileKind Checks { get; } = Table("checks", "check,result,figure,limit,unit,clause,x,y,statement");
    public static PlanFileKind FreeFlow { get; } = Table("free-flow", "exit,step,leaving");

    /// <summary>All but the zones' tables.</summary>
    private static PlanFileKind[] Fixed =>
        [Drawing, Overlay, Picture, Report, Exits, Signage, Signs, Cells, Doors, Scenarios, Checks, FreeFlow];

    public static PlanFileKind SignageOf(string zone) => Signage with { Suffix = $"signage.{zone}.csv" };

    /// <summary>
    /// The paths of a drawing's files that a plan has left in a folder. Each has just the name and the mark of its
    /// kind, so none is the user's, or that of a drawing whose name starts the same.
    /// </summary>
    public static IEnumerable<string> FilesIn(string folder, string drawingName) =>
        from kind in Fixed.Concat(ZonesIn(folder).Select(SignageOf))
        let path = Path.Combine(folder, kind.NameFor(drawingName))
        where kind.Mark.IsOn(path)
        select path;

    public string NameFor(string drawingName) => $"{drawingName}.{Suffix}";

    private static PlanFileKind Table(string name, params string[] headers) =>
        new($"{name}.csv", FileMark.Header(headers));

    /// <summary>The zones for which any drawing has a table there.</summary>
    private static SortedSet<string> ZonesIn(string folder)
    {
        var zones = new SortedSet<string>(StringComparer.Ordinal);
        if (!Directory.Exists(folder))
            return zones;

        var hiddenToo = new EnumerationOptions { AttributesToSkip = FileAttributes.None, IgnoreInaccessible = true };
        foreach (string path in Directory.EnumerateFiles(folder, "*.signage.*.csv", hiddenToo))
        {
            if (ZoneTable().Match(path) is { Success: true } match)
                zones.Add(match.Groups["zone"].Value);
        }

        return zones;
    }

    [GeneratedRegex(@"\.signage\.(?<zone>(P[0-9]+-)?[A-Z]+[0-9]+)\.csv$")]
    private static partial Regex ZoneTable();
}
