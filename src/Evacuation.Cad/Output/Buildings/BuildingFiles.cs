using Evacuation.Cad.Files;
using Evacuation.Cad.Problems;
using Evacuation.Cad.Results;
using Evacuation.Cad.Sources.Drawings;

namespace Evacuation.Cad.Output;

/// <summary>The files of a building's plan. A new output is added here, with its <see cref="PlanFileKind"/>.</summary>
internal static class BuildingFiles
{
    /// <summary>Writes them in place of all that the building's earlier plan left, and returns their paths.</summary>
    public static IReadOnlyList<string> Write(StackPlan plan, string folder, Audience audience, bool force)
    {
        // An annotated drawing may be planned again, and is then no longer only a leftover.
        HashSet<string> inputs = new(InputsOf(plan).Select(Path.GetFullPath), StringComparer.OrdinalIgnoreCase);
        IEnumerable<string> earlier = FilesIn(folder, plan.Name)
            .Where(path => !inputs.Contains(Path.GetFullPath(path)));

        // The table of rooms may have been edited where it lies, and given back as the rooms file.
        List<OutputFile> files = Of(plan, audience);
        files.RemoveAll(file =>
            file.Mark == PlanFileKind.RoomLoads.Mark
            && inputs.Contains(Path.GetFullPath(Path.Combine(folder, file.Name)))
        );
        return OutputFiles.Write(folder, files, force, earlier);
    }

    /// <summary>
    /// The paths of the files that an earlier plan of this name has left in a folder: a building's, with those of its
    /// storeys, or a single floor's.
    /// </summary>
    public static IEnumerable<string> FilesIn(string folder, string name)
    {
        PlanFileKind[] ofStorey = PlanFileKind.OfStoreyIn(folder);
        IEnumerable<string> ofStoreys = StoreyFileNames
            .In(folder, name)
            .SelectMany(storey => PlanFileKind.FilesIn(folder, storey, ofStorey));
        IEnumerable<string> ofFloor = IsOthersStorey(folder, name) ? [] : PlanFileKind.FilesIn(folder, name);
        IEnumerable<string> ofBuilding = PlanFileKind.FilesIn(folder, name, PlanFileKind.OfBuilding);
        return ofBuilding.Concat(ofFloor).Concat(ofStoreys).Distinct(StringComparer.Ordinal);
    }

    /// <summary>The storey "east" of the building "tower" has the files that a floor "tower.east" would.</summary>
    private static bool IsOthersStorey(string folder, string name) =>
        name.LastIndexOf('.') is > 0 and var dot && StoreyFileNames.In(folder, name[..dot]).Contains(name);

    private static IEnumerable<string> InputsOf(StackPlan plan) =>
        plan
            .Storeys.Select(storey => storey.Understanding.Source)
            .OfType<RecognisedDrawing>()
            .Select(drawing => drawing.File.FilePath)
            .Concat(plan.Storeys.Select(storey => storey.Level.Source.Settings.RoomsFile))
            .OfType<string>();

    private static List<OutputFile> Of(StackPlan plan, Audience audience)
    {
        List<RunLoad> runs = RunLoad.Of(plan);
        var sheets = new BuildingSheets(plan, runs);
        List<OutputFile> files =
        [
            PlanFileKind.Report.Holding(plan.Name, new BuildingReport(plan, sheets, runs, audience).Write),
            Table(PlanFileKind.Storeys, BuildingTables.Storeys(plan)),
            Table(PlanFileKind.Stairs, BuildingTables.Stairs(plan)),
            Table(PlanFileKind.StairLoads, BuildingTables.StairLoads(runs)),
            Table(PlanFileKind.Exits, BuildingTables.Exits(plan)),
            Table(PlanFileKind.Cells, BuildingCells.Of(plan)),
        ];
        if (RoomLoads.Of(plan) is { } rooms)
            files.Add(Table(PlanFileKind.RoomLoads, rooms));
        if (plan.Settings.LosesEachExit)
            files.Add(Table(PlanFileKind.Scenarios, AssessmentTables.Scenarios(plan.Scenarios, plan.Time)));
        if (plan.Settings.Code is not null)
            files.Add(Table(PlanFileKind.Checks, BuildingTables.Checks(plan)));
        if (plan.Settings.WritesGeoJson)
            files.Add(PlanFiles.GeoJson(plan.Name, () => PlanGeoJson.Of(plan, sheets)));
        if (plan.Settings.WantsSheets)
            files.Add(PlanFileKind.Sheets.Holding(plan.Name, new EscapePlans(plan)));

        List<string> names = StoreyFileNames.Of(plan.Name, plan.Storeys.Select(storey => storey.Name));
        foreach (var (name, drawn) in names.Zip(sheets.Storeys))
            files.AddRange(OfStorey(name, drawn, plan.Name));
        return files;

        OutputFile Table(PlanFileKind kind, CsvTable table) => kind.Holding(plan.Name, table);
    }

    private static List<OutputFile> OfStorey(string name, DrawnStorey drawn, string building)
    {
        var (storey, sheet, backdrop) = drawn;
        string title = SvgPicture.TitleOf(storey.Name, building);
        List<OutputFile> files =
        [
            .. PlanFiles.Drawings(name, storey.Understanding, sheet, isInBuilding: true),
            PlanFileKind.Picture.Holding(name, () => new SvgPicture(sheet, backdrop, title).Text),
        ];
        if (storey.Plan is not { } plan)
            return files;

        files.Add(PlanFileKind.Signage.Holding(name, SignTables.Signage(plan)));
        files.Add(PlanFileKind.Signs.Holding(name, SignTables.MountingList(plan, isInBuilding: true)));
        files.Add(PlanFileKind.Doors.Holding(name, AssessmentTables.Doors(plan)));
        files.AddRange(PlanFiles.ZoneTables(name, plan));
        return files;
    }
}
