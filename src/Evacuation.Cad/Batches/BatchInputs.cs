using Evacuation.Cad.Files;
using Evacuation.Cad.Settings;

namespace Evacuation.Cad.Batches;

/// <summary>What a batch plans: drawings, and building files in place of the drawings that they use.</summary>
internal static class BatchInputs
{
    /// <summary>A drawing that is named itself is planned alone, even if a building uses it.</summary>
    /// <exception cref="BadInputException">A folder or glob holds nothing to plan.</exception>
    public static List<DrawingFile> Of(IReadOnlyList<string> inputs)
    {
        List<DrawingFile> all = DrawingFile.Expand(inputs).ConvertAll(WithLayout);

        var storeys = all.SelectMany(file => file.StoreyPaths)
            .Select(Path.GetFullPath)
            .ToHashSet(StringComparer.FromComparison(DrawingFile.PathComparison));
        all.RemoveAll(file => !inputs.Contains(file.FilePath) && storeys.Contains(Path.GetFullPath(file.FilePath)));
        return all;
    }

    /// <summary>A building with the name that its file gives, and that file with its drawings.</summary>
    public static DrawingFile WithLayout(DrawingFile file)
    {
        try
        {
            if (BuildingFile.HoldingFor(file.FilePath, Drafts.None) is not { } layout)
                return file;

            IEnumerable<string> drawings = layout.Storeys.Select(storey => storey.Drawing).Distinct();
            return file with
            {
                Name = layout.Name ?? file.Name,
                StoreyPaths = BuildingFile.IsOne(file.FilePath) ? [.. drawings] : [],
            };
        }
        catch (BadInputException)
        {
            // It fails in its turn, with this message, and the rest of the batch is still planned.
            return file;
        }
    }
}
