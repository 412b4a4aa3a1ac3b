using System.Text.Json.Nodes;
using Evacuation.Cad.Files;
using Evacuation.Cad.Output;
using Evacuation.Cad.Results;
using Evacuation.Cad.Settings;
using Evacuation.Cad.Stacking;

namespace Evacuation.Cad;

/// <summary>What the command can show and write of an input. Each is made only if it is asked for.</summary>
/// <param name="Summary">For a person.</param>
/// <param name="Json">For a script, given the files that were written.</param>
/// <param name="Pictures">None if there is nothing to show.</param>
/// <param name="SettingsPath">Where its settings file or building file goes.</param>
/// <param name="SettingsText">That file's content.</param>
internal sealed record InspectionOutputs(
    Func<IEnumerable<SummaryPart>> Summary,
    Func<IEnumerable<string>, JsonObject> Json,
    Func<IReadOnlyList<OutputFile>> Pictures,
    string SettingsPath,
    Func<string> SettingsText
)
{
    public static InspectionOutputs OfDrawing(string path, GivenSettings given, CancellationToken interrupt)
    {
        Understanding understanding = DrawingPlanner.Inspect(path, given.ForDrawing(path), interrupt).Understanding;
        return new InspectionOutputs(
            Summary: () => ConsoleSummary.Of(understanding, path),
            Json: files => InspectionJson.Of(understanding, path, files),
            Pictures: () => PlanFiles.InspectionPicture(understanding) is { } picture ? [picture] : [],
            SettingsPath: SettingsFile.PathFor(path),
            SettingsText: () => SettingsTemplate.For(understanding)
        );
    }

    public static InspectionOutputs OfBuilding(BuildingInput input, CancellationToken interrupt)
    {
        string first = input.Paths[0];
        string folder = new DrawingFile(first, "").OutputFolder(null);
        StackedBuilding building = BuildingPipeline.Understand(input, interrupt);
        return new InspectionOutputs(
            Summary: () => StackSummary.Of(building, first),
            Json: files => StackJson.Of(building, first, files),
            Pictures: () => StackPictures.Of(building),
            SettingsPath: Path.Combine(folder, building.Name + BuildingFile.Suffix),
            SettingsText: () => BuildingTemplate.For(building, input.Settings, folder)
        );
    }
}
