using Evacuation.Cad.Files;
using Evacuation.Cad.Problems;
using Evacuation.Cad.Results;

namespace Evacuation.Cad.Output;

/// <summary>The files of a building's plan.</summary>
internal static class BuildingFiles
{
    /// <summary>Writes them in place of all that the building's earlier plan left, and returns their paths.</summary>
    public static IReadOnlyList<string> Write(StackPlan plan, string folder, Audience audience, bool force)
    {
        _ = audience;
        OutputFile[] files =
        [
            Table("storeys", BuildingTables.Storeys(plan)),
            Table("stairs", BuildingTables.Stairs(plan)),
            Table("exits", BuildingTables.Exits(plan)),
            Table("cells", BuildingCells.Of(plan)),
        ];
        return OutputFiles.Write(folder, files, force);

        OutputFile Table(string name, CsvTable table) =>
            new($"{plan.Name}.{name}.csv", FileMark.Header(string.Join(',', table.Header)), table.Write);
    }
}
