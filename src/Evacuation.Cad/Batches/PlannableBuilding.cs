using System.Text;
using Evacuation.Cad.Files;
using Evacuation.Cad.Output;
using Evacuation.Cad.Problems;
using Evacuation.Cad.Results;
using Evacuation.Cad.Settings;
using Evacuation.Cad.Sources.Drawings;
using Evacuation.Cad.Stacking;

namespace Evacuation.Cad.Batches;

/// <summary>A building file, with all the drawings and settings that it draws on.</summary>
internal sealed class PlannableBuilding : IPlannable
{
    private readonly string path;
    private readonly GivenSettings given;

    /// <exception cref="BadInputException">The building file or the settings cannot be used.</exception>
    public PlannableBuilding(string path, GivenSettings given)
    {
        this.path = path;
        this.given = given;
        Inputs = HashInputs();
    }

    public string Inputs { get; }

    public FreshPlan Plan(PlanOrder order)
    {
        StackedBuilding building = BuildingPipeline.Understand(new BuildingInput([path], given), order.Cancellation);
        building = building with { Source = building.Source with { Settings = order.WithThreads(building.Settings) } };
        if (building.Problem is null)
            order.MakeRoomFor(building.Storeys.SelectMany(storey => storey.Plans.Storeys));
        order.Cancellation.ThrowIfCancellationRequested();

        StackPlan plan = BuildingPipeline.Plan(building, order.Progress, order.Cancellation);

        // The files are read again after they were hashed, and one may have been saved in between.
        bool isRepeatable = order.IsRepeatable(building.Settings) && HashInputs() == Inputs;
        return new FreshPlan(
            PlanDigest.Of(plan),
            BuildingFiles.Write(plan, order.Folder, Audience.Command, order.Force),
            BuildingSummary.Of(plan, path),
            isRepeatable ? XrefHashes.Of(DrawingsOf(building), path) : null
        );
    }

    private static IEnumerable<DxfFile> DrawingsOf(StackedBuilding building) =>
        building
            .Storeys.Select(storey => storey.Level.Drawing.Read.Value)
            .OfType<RecognisedDrawing>()
            .Select(drawing => drawing.File)
            .Distinct();

    /// <summary>
    /// Its settings files count as they stand, since it matters in which of them a head count or an exit is given.
    /// </summary>
    private static IEnumerable<string> FilesOf(string drawing) =>
        [drawing, SettingsFile.PathFor(drawing), IniLine.PathFrom(drawing, SettingsFile.FolderWideName)];

    private string HashInputs()
    {
        BuildingLayout layout = BuildingFile.HoldingFor(path, Drafts.None) ?? new([new StoreyEntry(path)]);
        var settings = new StoreySettings(layout, given, Drafts.None);
        IEnumerable<string> files = layout.Storeys.SelectMany(storey => FilesOf(storey.Drawing)).Distinct();
        IEnumerable<GivenSettings> ofStoreys = layout.Storeys.Select(storey => settings.Of(storey, isGround: true));
        string[] hashes =
        [
            .. files
                .Prepend(DrawingFile.HoldsStoreys(path) ? BuildingFile.PathFor(path) : path)
                .Select(Fingerprint.OfFile),
            .. ofStoreys.Prepend(given).Select(some => Fingerprint.Of([], some.Over(new PlanSettings()))),
        ];
        return Fingerprint.Of(Encoding.UTF8.GetBytes(string.Join(' ', hashes)), settings.Building);
    }
}
