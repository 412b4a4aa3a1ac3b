using Evacuation.Cad.Files;
using Evacuation.Cad.Problems;
using Evacuation.Cad.Results;
using Evacuation.Cad.Sources;
using Evacuation.Cad.Sources.Drawings;
using Evacuation.Dxf;

namespace Evacuation.Cad.Output;

/// <summary>The files of a plan, by name. A new output is added here.</summary>
internal static class PlanFiles
{
    public static List<OutputFile> Of(BuildingPlan plan, Audience audience)
    {
        string name = plan.Source.Name;
        PlanSettings settings = plan.Settings;
        var backdrop = Backdrop.Of(plan.Understanding);
        Sheet sheet = PlanSheet.Draw(plan, backdrop);
        var picture = new SvgPicture(sheet, backdrop, $"Evacuation plan of {name}");

        List<OutputFile> files = [Drawing("evac.dxf", DocumentOf(plan.Source))];
        if (settings.WritesOverlay)
            files.Add(Drawing("overlay.dxf", ElementDrawing.Blank(plan.Scale.MetresPerUnit)));
        files.Add(Table("exits", PlanTables.Exits(plan)));
        files.Add(Table("signage", SignTables.Signage(plan)));
        files.Add(Table("signs", SignTables.MountingList(plan)));
        files.Add(Table("cells", PlanTables.Cells(plan)));
        files.Add(OutputFile.OfText($"{name}.svg", picture.Text));
        files.Add(OutputFile.OfText($"{name}.report.html", new HtmlReport(plan, sheet, picture, audience).Write()));
        if (settings.CountsPeople)
            files.Add(Table("doors", AssessmentTables.Doors(plan)));
        if (settings.LosesEachExit)
            files.Add(Table("scenarios", AssessmentTables.Scenarios(plan)));
        if (settings.Code is not null)
            files.Add(Table("checks", AssessmentTables.Checks(plan)));
        if (settings.ComparesWithFreeFlow)
            files.Add(Table("free-flow", PlanTables.FreeFlow(plan)));
        if (settings.WritesZoneFiles)
            files.AddRange(ZonesOf(plan).Select(zone => Table($"signage.{zone}", SignTables.Signage(plan, zone))));
        return files;

        OutputFile Table(string kind, CsvTable table) => new($"{name}.{kind}.csv", table.Write);

        OutputFile Drawing(string suffix, DxfDocument document) => new($"{name}.{suffix}", stream =>
            {
                var canvas = new DxfCanvas(document);
                SheetPainter.Paint(sheet, plan.Scale, canvas);
                canvas.Save(stream);
            });
    }

    /// <summary>The picture of what was understood; null if the source has nothing to show.</summary>
    public static OutputFile? InspectionPicture(Understanding understanding)
    {
        var backdrop = Backdrop.Of(understanding);
        if (InspectionSheet.Draw(understanding, backdrop) is not { } sheet)
            return null;

        string name = understanding.Source.Name;
        return OutputFile.OfText($"{name}.inspect.svg", new SvgPicture(sheet, backdrop, name).Text);
    }

    private static DxfDocument DocumentOf(Source source) =>
        source switch
        {
            RecognisedDrawing drawing => drawing.File.Document,
            HostFloor floor => ElementDrawing.Of(floor),
            _ => ElementDrawing.Blank(source.Scale.MetresPerUnit),
        };

    private static IEnumerable<string> ZonesOf(BuildingPlan plan) =>
        plan.Storeys.SelectMany(storey => storey.Signage.Zones.Names.Values).Order(StringComparer.Ordinal);
}
