using System.Text;
using System.Text.RegularExpressions;
using Evacuation.Cad.Files;
using Evacuation.Cad.Sources.Drawings;

namespace Evacuation.Cad.Output;

/// <summary>
/// A kind of file that a plan may have. A table that gains a column keeps its old header here beside the new one.
/// One that both a floor and a building have has the headers of both, since they may have one name.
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
    public static PlanFileKind GeoJson { get; } = new("geojson", PlanGeoJson.Mark);
    public static PlanFileKind Sheets { get; } = new("sheets.pdf", PdfFile.Mark);

    public static PlanFileKind Walkable { get; } = Simulated("walkable.wkt", Starting("MULTIPOLYGON ((("));
    public static PlanFileKind Scenario { get; } = Simulated("scenario.json", Starting("{\"evac_scenario\""));
    public static PlanFileKind Script { get; } =
        Simulated("run.py", Starting("\"\"\"Runs this folder's floor in JuPedSim"));
    public static PlanFileKind SimulatedDoors { get; } =
        Simulated("doors.csv", FileMark.Header("door,kind,x1,y1,x2,y2,width_m,bank"));
    public static PlanFileKind SimulatedExits { get; } = Simulated("exits.csv", FileMark.Header("exit,goal,ground"));
    public static PlanFileKind SimulatedPeople { get; } =
        Simulated("people.csv", FileMark.Header("seed,x,y,plan,nearest"));
    public static PlanFileKind Exits { get; } =
        Table(
            "exits",
            "exit,x,y,width_m,lanes,cells,area_m2,share,steps,longest_route_m,"
                + "nearest_cells,nearest_steps,people,seconds",
            "exit,storey,x,y,width_m,people,seconds",
            "exit,storey,x,y,width_m,people,seconds,source_id"
        );
    public static PlanFileKind Signage { get; } =
        Table("signage", "zone,x,y,exit,direction,distance_m,bearing_deg,cells,area_m2");
    public static PlanFileKind Signs { get; } =
        Table(
            "signs",
            "sign,zone,x,y,facing,facing_deg,arrow,iso_7010,exit,distance_m,mounting,optional",
            "sign,zone,x,y,facing,facing_deg,arrow,iso_7010,exit,distance_m,mounting,optional,text"
        );
    public static PlanFileKind Cells { get; } =
        Table("cells", "cell,x,y,zone,exit,next,distance_m", "cell,storey,x,y,zone,exit,stair,next");
    public static PlanFileKind Doors { get; } = Table("doors", "door,kind,x,y,width_m,people,queue,seconds");
    public static PlanFileKind Scenarios { get; } =
        Table(
            "scenarios",
            "lost_exit,steps,cut_off_m2,cut_off_people,exit,people",
            "lost_exit,seconds,cut_off_m2,cut_off_people,exit,people"
        );
    public static PlanFileKind Checks { get; } =
        Table(
            "checks",
            "check,result,figure,limit,unit,clause,x,y,statement",
            "storey,check,result,figure,limit,unit,clause,x,y,statement"
        );
    public static PlanFileKind FreeFlow { get; } = Table("free-flow", "exit,step,leaving");
    public static PlanFileKind Storeys { get; } =
        Table("storeys", "storey,elevation_m,people,area_m2,seconds,stranded_people");
    public static PlanFileKind Stairs { get; } =
        Table("stairs", "stair,x,y,width_m,from,to,people,seconds,most_waiting,most_held_back,longest_wait_s");
    public static PlanFileKind StairLoads { get; } =
        Table("stair-loads", "stair,from,to,direction,width_m,stepping_on,people,stepping_off,seconds");

    public static PlanFileKind RoomLoads { get; } =
        Table("room-loads", "storey,number,room,guid,area_m2,people,assumed,leaves_by,ends_at");

    /// <summary>Those that a building has once.</summary>
    public static PlanFileKind[] OfBuilding =>
        [Storeys, Stairs, StairLoads, RoomLoads, Report, Exits, Cells, Scenarios, Checks, GeoJson, Sheets];

    /// <summary>Those that a building has for each storey, but for the zones' tables.</summary>
    private static PlanFileKind[] OfStorey => [Drawing, Overlay, Picture, Signage, Signs, Doors];

    private static PlanFileKind[] OfSimulation =>
        [Walkable, Scenario, Script, SimulatedDoors, SimulatedExits, SimulatedPeople];

    /// <summary>All of a floor's but the zones' tables.</summary>
    private static PlanFileKind[] Fixed =>
        [
            Drawing,
            Overlay,
            Picture,
            Report,
            Exits,
            Signage,
            Signs,
            Cells,
            Doors,
            Scenarios,
            Checks,
            FreeFlow,
            GeoJson,
            Sheets,
            .. OfSimulation,
        ];

    public static PlanFileKind SignageOf(string zone) => Signage with { Suffix = $"signage.{zone}.csv" };

    /// <summary>
    /// The paths of a drawing's files that a plan has left in a folder. Each has just the name and the mark of its
    /// kind, so none is the user's, or that of a drawing whose name starts the same.
    /// </summary>
    public static IEnumerable<string> FilesIn(string folder, string drawingName) =>
        FilesIn(folder, drawingName, Fixed.Concat(ZonesIn(folder).Select(SignageOf)));

    /// <summary>The same for some kinds only.</summary>
    public static IEnumerable<string> FilesIn(string folder, string drawingName, IEnumerable<PlanFileKind> kinds) =>
        from kind in kinds
        let path = Path.Combine(folder, kind.NameFor(drawingName))
        where kind.Mark.IsOn(path)
        select path;

    /// <summary>The kinds that a storey may have left in a folder.</summary>
    public static PlanFileKind[] OfStoreyIn(string folder) => [.. OfStorey, .. ZonesIn(folder).Select(SignageOf)];

    /// <summary>The paths of the files whose names fit a pattern; none if there is no such folder.</summary>
    public static IEnumerable<string> Matching(string folder, string pattern)
    {
        var hiddenToo = new EnumerationOptions { AttributesToSkip = FileAttributes.None, IgnoreInaccessible = true };
        return Directory.Exists(folder) ? Directory.EnumerateFiles(folder, pattern, hiddenToo) : [];
    }

    public string NameFor(string drawingName) => $"{drawingName}.{Suffix}";

    public OutputFile Holding(string drawingName, CsvTable table) => new(NameFor(drawingName), Mark, table.Write);

    public OutputFile Holding(string drawingName, EscapePlans sheets) => new(NameFor(drawingName), Mark, sheets.Write);

    /// <summary>The text is made only when the file is written, so that many need not be held at once.</summary>
    public OutputFile Holding(string drawingName, Func<string> text) =>
        new(NameFor(drawingName), Mark, stream => stream.Write(Encoding.UTF8.GetBytes(text())));

    private static PlanFileKind Simulated(string name, FileMark mark) => new(Path.Combine("jupedsim", name), mark);

    private static FileMark Starting(string text) =>
        FileMark.Head(head => head.StartsWith(text, StringComparison.Ordinal));

    private static PlanFileKind Table(string name, params string[] headers) =>
        new($"{name}.csv", FileMark.Header(headers));

    /// <summary>The zones for which any drawing has a table there.</summary>
    private static SortedSet<string> ZonesIn(string folder)
    {
        var zones = new SortedSet<string>(StringComparer.Ordinal);
        foreach (string path in Matching(folder, "*.signage.*.csv"))
        {
            if (ZoneTable().Match(path) is { Success: true } match)
                zones.Add(match.Groups["zone"].Value);
        }

        return zones;
    }

    [GeneratedRegex(@"\.signage\.(?<zone>(P[0-9]+-)?[A-Z]+[0-9]+)\.csv$")]
    private static partial Regex ZoneTable();
}
