using Evacuation.Cad.Files;
using Evacuation.Cad.Output;
using Evacuation.Cad.Problems;
using Evacuation.Cad.Results;
using Evacuation.Cad.Settings;
using Evacuation.Cad.Sources.Drawings;
using Evacuation.Cad.Sources.GeoJson;

namespace Evacuation.Cad.Batches;

/// <summary>A drawing or a file of elements that is planned as a floor.</summary>
internal sealed class PlannableDrawing : IPlannable
{
    private readonly string path;
    private readonly byte[] bytes;
    private readonly PlanSettings settings;

    /// <exception cref="BadInputException">Its settings cannot be used.</exception>
    public PlannableDrawing(string path, byte[] bytes, GivenSettings given)
    {
        this.path = path;
        this.bytes = bytes;
        settings = given.ForDrawing(path);
        SettingRules.Check(settings);
        Inputs = Fingerprint.Of(bytes, settings);
    }

    public string Inputs { get; }

    public FreshPlan Plan(PlanOrder order)
    {
        PlanSettings own = order.WithThreads(settings);
        DxfFile? file = ElementsName.IsGeoJson(path) ? null : new DxfFile(bytes, path);
        DrawingInspection inspection = file is null
            ? DrawingPlanner.InspectElements(ElementsFile.Parse(bytes, path), own, order.Cancellation)
            : DrawingPlanner.InspectFile(file, own, order.Cancellation);
        if (inspection.Problem is null)
            order.MakeRoomFor(inspection.Understanding.Building.Storeys);
        order.Cancellation.ThrowIfCancellationRequested();

        SourcePlan plan = inspection.Plan(order.Progress, order.Cancellation).Result;
        return new FreshPlan(
            PlanDigest.Of(plan),
            PlanFiles.Write(plan, order.Folder, Audience.Command, order.Force),
            ConsoleSummary.Of(plan, path),
            order.IsRepeatable(settings) ? XrefsOf(file) : null
        );
    }

    private Dictionary<string, string> XrefsOf(DxfFile? file) => file is null ? [] : XrefHashes.Of(file, path);
}
