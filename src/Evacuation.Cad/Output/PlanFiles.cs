using Evacuation.Cad.Files;
using Evacuation.Cad.Problems;
using Evacuation.Cad.Results;
using Evacuation.Cad.Sources;
using Evacuation.Cad.Sources.Drawings;
using Evacuation.Dxf;

namespace Evacuation.Cad.Output;

/// <summary>The files of a plan. A new output is added here, with its <see cref="PlanFileKind"/>.</summary>
internal static class PlanFiles
{
    /// <summary>Writes them in place of all that the drawing's earlier plan left, and returns their paths.</summary>
    public static IReadOnlyList<string> Write(SourcePlan plan, string folder, Audience audience, bool force) =>
        OutputFiles.Write(folder, Of(plan, audience), force, earlier: PlanFileKind.FilesIn(folder, plan.Source.Name));

    /// <summary>The picture of what was understood; null if the source has nothing to show.</summary>
    public static OutputFile? InspectionPicture(Understanding understanding)
    {
        var backdrop = Backdrop.Of(understanding);
        if (InspectionSheet.Draw(understanding, backdrop) is not { } sheet)
            return null;

        string name = understanding.Source.Name;
        var picture = new SvgPicture(sheet, backdrop, name);
        return OutputFile.OfText($"{name}.inspect.svg", FileMark.Head(SvgPicture.IsOfInspection), picture.Text);
    }

    private static List<OutputFile> Of(SourcePlan plan, Audience audience)
    {
        string name = plan.Source.Name;
        PlanSettings settings = plan.Settings;
        var backdrop = Backdrop.Of(plan.Understanding);
        Sheet sheet = PlanSheet.Draw(plan, backdrop);
        var picture = new SvgPicture(sheet, backdrop, SvgPicture.PlanTitle + name);

        List<OutputFile> files = [Drawing(PlanFileKind.Drawing, DocumentOf(plan.Source))];
        if (settings.WritesOverlay)
            files.Add(Drawing(PlanFileKind.Overlay, ElementDrawing.Blank(plan.Scale.MetresPerUnit)));
        files.Add(Table(PlanFileKind.Exits, PlanTables.Exits(plan)));
        files.Add(Table(PlanFileKind.Signage, SignTables.Signage(plan)));
        files.Add(Table(PlanFileKind.Signs, SignTables.MountingList(plan)));
        files.Add(Table(PlanFileKind.Cells, PlanTables.Cells(plan)));
        files.Add(Text(PlanFileKind.Picture, picture.Text));
        files.Add(Text(PlanFileKind.Report, new HtmlReport(plan, sheet, picture, audience).Write()));
        if (settings.CountsPeople)
            files.Add(Table(PlanFileKind.Doors, AssessmentTables.Doors(plan)));
        if (settings.LosesEachExit)
            files.Add(Table(PlanFileKind.Scenarios, AssessmentTables.Scenarios(plan)));
        if (settings.Code is not null)
            files.Add(Table(PlanFileKind.Checks, AssessmentTables.Checks(plan)));
        if (settings.ComparesWithFreeFlow)
            files.Add(Table(PlanFileKind.FreeFlow, PlanTables.FreeFlow(plan)));
        if (settings.WritesZoneFiles)
            files.AddRange(ZonesOf(plan).Select(ZoneTable));
        return files;

        OutputFile Text(PlanFileKind kind, string text) => OutputFile.OfText(kind.NameFor(name), kind.Mark, text);

        OutputFile Table(PlanFileKind kind, CsvTable table) => new(kind.NameFor(name), kind.Mark, table.Write);

        OutputFile ZoneTable(string zone) => Table(PlanFileKind.SignageOf(zone), SignTables.Signage(plan, zone));

        OutputFile Drawing(PlanFileKind kind, DxfDocument document) =>
            new(kind.NameFor(name), kind.Mark, stream => Splice(document, stream));

        void Splice(DxfDocument document, Stream stream)
        {
            var canvas = new DxfCanvas(document);
            SheetPainter.Paint(sheet, plan.Scale, canvas);
            canvas.Save(stream);
        }
    }

    private static DxfDocument DocumentOf(Source source) =>
        source switch
        {
            RecognisedDrawing drawing => drawing.File.Document,
            HostFloor floor => ElementDrawing.Of(floor),
            _ => ElementDrawing.Blank(source.Scale.MetresPerUnit),
        };

    private static IEnumerable<string> ZonesOf(SourcePlan plan) =>
        plan.Storeys.SelectMany(storey => storey.Signage.Zones.Names.Values).Order(StringComparer.Ordinal);
}
