using Evacuation.Cad.Files;
using Evacuation.Cad.Results;
using Evacuation.Cad.Stacking;

namespace Evacuation.Cad.Output;

/// <summary>The pictures of how a building was stacked: one of all its storeys together, and one of each.</summary>
internal static class StackPictures
{
    private static readonly FileMark Mark = FileMark.Head(SvgPicture.IsOfInspection);

    /// <summary>A storey with nothing to show has none.</summary>
    public static List<OutputFile> Of(StackedBuilding building)
    {
        OutputFile? stack = Picture($"{building.Name}.inspect-stack", StackSheet.Draw(building), Backdrop.Empty);
        List<string> names = StoreyFileNames.Of(building.Name, building.Storeys.Select(storey => storey.Name));
        OutputFile?[] storeys = SideBySide.Map(building.Storeys, storey =>
            Of(storey, building, names[storey.Level.Index])
        );
        return [.. storeys.Prepend(stack).OfType<OutputFile>()];
    }

    private static OutputFile? Of(StackedStorey storey, StackedBuilding building, string name)
    {
        IEnumerable<Finding> findings = building.Findings.Where(finding => finding.Storey == storey.Name);
        var understanding = Understanding.Of(storey, building, findings);
        var backdrop = Backdrop.Of(understanding);
        Sheet? sheet = InspectionSheet.Draw(understanding, backdrop, (storey.Level, building));
        return Picture($"{name}.inspect", sheet, backdrop);
    }

    private static OutputFile? Picture(string name, Sheet? sheet, Backdrop backdrop) =>
        sheet is null ? null : OutputFile.OfText($"{name}.svg", Mark, new SvgPicture(sheet, backdrop, name).Text);
}
