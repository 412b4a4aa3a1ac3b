using Evacuation.Cad.Files;
using Evacuation.Cad.Settings;

namespace Evacuation.Cad.Editing;

/// <summary>The files that a plan of some input is made from, whether or not they are there yet.</summary>
/// <param name="Drawings">Drawings or a model.</param>
/// <param name="Others">Settings, building, rooms and code files.</param>
internal sealed record InputFileList(List<string> Drawings, List<string> Others)
{
    /// <summary>Where a file has a fault, it has those that are known without that one.</summary>
    public static InputFileList Of(string path, Drafts drafts)
    {
        var files = new InputFileList(BuildingFile.IsOne(path) ? [] : [path], []);
        if (new DrawingFile(path, "").IsBuilding)
            files.Others.Add(BuildingFile.IsOne(path) ? path : BuildingFile.PathFor(path));

        try
        {
            BuildingLayout? layout = BuildingFile.HoldingFor(path, drafts);
            files.Drawings.AddRange(layout?.Storeys.Select(storey => storey.Drawing) ?? []);
            foreach (string drawing in files.Drawings)
            {
                files.Others.AddRange([
                    SettingsFile.PathFor(drawing),
                    IniLine.PathFrom(drawing, SettingsFile.FolderWideName),
                ]);
            }

            List<GivenSettings?> given = [layout?.Settings, .. layout?.Storeys.Select(storey => storey.Settings) ?? []];
            foreach (
                var (folder, own) in files.Drawings.Distinct().Select(drawing => SettingsFile.Beside(drawing, drafts))
            )
            {
                given.AddRange([folder, own]);
            }
            files.Others.AddRange(
                given.OfType<GivenSettings>().SelectMany(some => some.Over(new PlanSettings()).OtherFiles)
            );
        }
        catch (BadInputException)
        {
            // The run says what the fault is.
        }

        return files;
    }
}
