using Evacuation.Cad.Files;
using Evacuation.Cad.Hosting;

namespace Evacuation.Cad.Export;

/// <summary>The files of a plan, by name.</summary>
internal static class PlanFiles
{
    public static IEnumerable<(string Name, Action<Stream> Write)> Of(DrawingPlan plan)
    {
        var (name, settings) = (plan.Survey.Source.Name, plan.Survey.Settings);
        var backdrop = new Backdrop(plan.Survey);
        Sheet sheet = PlanSheet.Draw(plan, backdrop);
        var picture = new SvgPicture(sheet, backdrop, $"Evacuation plan of {name}");
        yield return ($"{name}.evac.dxf", stream => Splice(plan.Survey.Source.Document, stream));
        if (settings.WritesOverlay)
        {
            yield return ($"{name}.overlay.dxf", stream =>
                Splice(HostDrawing.Blank(plan.Survey.Unit.MetresPerUnit, OutputLayers.Signature), stream)
            );
        }

        yield return ($"{name}.exits.csv", stream => PlanTables.WriteExits(plan, stream));
        yield return ($"{name}.signage.csv", stream => SignTables.WriteSignage(plan, stream));
        yield return ($"{name}.signs.csv", stream => SignTables.WriteMounting(plan, stream));
        yield return ($"{name}.cells.csv", stream => PlanTables.WriteCells(plan, stream));
        yield return ($"{name}.svg", OutputFiles.Text(picture.Text));
        yield return ($"{name}.report.html", OutputFiles.Text(new HtmlReport(plan, sheet, picture).Write()));
        if (settings.CountsPeople)
            yield return ($"{name}.doors.csv", stream => AssessmentTables.WriteDoors(plan, stream));
        if (settings.LosesEachExit)
            yield return ($"{name}.scenarios.csv", stream => AssessmentTables.WriteScenarios(plan, stream));
        if (settings.Code is not null)
            yield return ($"{name}.checks.csv", stream => AssessmentTables.WriteChecks(plan, stream));
        if (settings.ComparesWithFreeFlow)
            yield return ($"{name}.free-flow.csv", stream => PlanTables.WriteFreeFlow(plan, stream));
        foreach (
            string zone in plan
                .Sites.SelectMany(site => site.Zones.Names.Values)
                .Where(_ => settings.WritesZoneFiles)
                .Order(StringComparer.Ordinal)
        )
        {
            yield return ($"{name}.signage.{zone}.csv", stream => SignTables.WriteSignage(plan, stream, zone));
        }

        void Splice(DxfDocument document, Stream stream)
        {
            var canvas = new DxfCanvas(document);
            SheetPainter.Paint(sheet, plan.Survey.Scale, canvas);
            canvas.Save(stream);
        }
    }
}
