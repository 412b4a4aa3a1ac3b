using Evacuation.Cad.Files;
using Evacuation.Cad.Problems;
using Evacuation.Cad.Results;
using Evacuation.Cad.Sources;
using Evacuation.Cad.Sources.Drawings;
using Evacuation.Cad.Sources.Models;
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

    /// <summary>The annotated drawing, and the overlay if it is asked for.</summary>
    public static IEnumerable<OutputFile> Drawings(
        string name,
        Understanding understanding,
        Sheet sheet,
        bool isInBuilding
    )
    {
        yield return Drawing(PlanFileKind.Drawing, DocumentOf(understanding.Source));
        if (understanding.Settings.WritesOverlay)
            yield return Drawing(PlanFileKind.Overlay, LooseDrawing.Blank(understanding.Scale.MetresPerUnit));

        OutputFile Drawing(PlanFileKind kind, DxfDocument document) =>
            new(kind.NameFor(name), kind.Mark, stream => Splice(document, stream));

        void Splice(DxfDocument document, Stream stream)
        {
            var canvas = new DxfCanvas(document, isInBuilding);
            SheetPainter.Paint(sheet, understanding.Scale, canvas);
            canvas.Save(stream);
        }
    }

    /// <summary>None unless they are asked for.</summary>
    public static IEnumerable<OutputFile> ZoneTables(string name, SourcePlan plan) =>
        from zone in plan.Settings.WritesZoneFiles ? ZonesOf(plan) : []
        select PlanFileKind.SignageOf(zone).Holding(name, SignTables.Signage(plan, zone));

    /// <exception cref="BadInputException">It would have the name of a file of elements.</exception>
    public static OutputFile GeoJson(string name, Func<string> text)
    {
        OutputFile file = PlanFileKind.GeoJson.Holding(name, text);
        if (!ElementsName.IsOn(file.Name))
            return file;

        throw new BadInputException(
            ProblemCodes.CannotWrite,
            $"The plan cannot be written as '{file.Name}', since that is what a file of elements is called. "
                + $"Give it a name that does not end in '.elements'."
        );
    }

    private static List<OutputFile> Of(SourcePlan plan, Audience audience)
    {
        string name = plan.Source.Name;
        PlanSettings settings = plan.Settings;
        var backdrop = Backdrop.Of(plan.Understanding);
        Sheet sheet = PlanSheet.Draw(plan, backdrop);
        var picture = new SvgPicture(sheet, backdrop, SvgPicture.PlanTitle + name);

        List<OutputFile> files = [.. Drawings(name, plan.Understanding, sheet, isInBuilding: false)];
        files.Add(Table(PlanFileKind.Exits, PlanTables.Exits(plan)));
        files.Add(Table(PlanFileKind.Signage, SignTables.Signage(plan)));
        files.Add(Table(PlanFileKind.Signs, SignTables.MountingList(plan)));
        files.Add(Table(PlanFileKind.Cells, PlanTables.Cells(plan)));
        files.Add(PlanFileKind.Picture.Holding(name, () => picture.Text));
        files.Add(PlanFileKind.Report.Holding(name, new HtmlReport(plan, sheet, picture, audience).Write));
        if (settings.CountsPeople)
            files.Add(Table(PlanFileKind.Doors, AssessmentTables.Doors(plan)));
        if (settings.LosesEachExit)
            files.Add(Table(PlanFileKind.Scenarios, AssessmentTables.Scenarios(plan)));
        if (settings.Code is not null)
            files.Add(Table(PlanFileKind.Checks, AssessmentTables.Checks(plan)));
        if (settings.ComparesWithFreeFlow)
            files.Add(Table(PlanFileKind.FreeFlow, PlanTables.FreeFlow(plan)));
        if (settings.WritesGeoJson)
            files.Add(GeoJson(name, () => PlanGeoJson.Of(plan, sheet)));
        if (settings.WantsSheets)
            files.Add(PlanFileKind.Sheets.Holding(name, new EscapePlans(plan)));
        if (settings.WritesJuPedSim)
            files.AddRange(JuPedSimFiles.Of(plan));
        files.AddRange(ZoneTables(name, plan));
        return files;

        OutputFile Table(PlanFileKind kind, CsvTable table) => kind.Holding(name, table);
    }

    private static DxfDocument DocumentOf(Source source) =>
        source switch
        {
            RecognisedDrawing drawing => drawing.File.Document,
            HostFloor floor => ElementDrawing.Of(floor),
            ModelStorey storey => ElementDrawing.Of(storey),
            _ => LooseDrawing.Blank(source.Scale.MetresPerUnit),
        };

    private static IEnumerable<string> ZonesOf(SourcePlan plan) =>
        plan.Storeys.SelectMany(storey => storey.Signage.Zones.Names.Values).Order(StringComparer.Ordinal);
}
