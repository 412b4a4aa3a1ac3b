using Evacuation.Cad.Output;
using Evacuation.Cad.Problems;
using Evacuation.Cad.Results;
using Evacuation.Cad.Settings;
using Evacuation.Cad.Sources.Drawings;

namespace Evacuation.Cad.Batches;

/// <summary>A drawing that is planned alone.</summary>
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
        var file = new DxfFile(bytes, path);
        DrawingInspection inspection = DrawingPlanner.InspectFile(
            file,
            order.WithThreads(settings),
            order.Cancellation
        );
        if (inspection.Problem is null)
            order.MakeRoomFor(inspection.Understanding.Building.Storeys);
        order.Cancellation.ThrowIfCancellationRequested();

        SourcePlan plan = inspection.Plan(order.Progress, order.Cancellation).Result;
        return new FreshPlan(
            PlanDigest.Of(plan),
            PlanFiles.Write(plan, order.Folder, Audience.Command, order.Force),
            ConsoleSummary.Of(plan, path),
            order.IsRepeatable(settings) ? XrefHashes.Of(file, path) : null
        );
    }
}
