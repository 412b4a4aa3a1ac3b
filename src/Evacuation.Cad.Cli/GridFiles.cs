using Evacuation.Cad.Files;
using Evacuation.Engine;

namespace Evacuation.Cad.Cli;

/// <summary>Opens the engine's text formats, turning its complaints into bad input.</summary>
internal static class GridFiles
{
    public static TextGrid ReadGrid(string path) =>
        Path.GetExtension(path).Equals(".dxf", StringComparison.OrdinalIgnoreCase)
            ? throw new BadInputException("This is a drawing, not a text grid. Use 'evac plan' for drawings.")
            : Read(path, TextGrid.Parse);

    public static T Read<T>(string path, Func<string, T> parse)
    {
        string text = InputFiles.ReadText(path);
        try
        {
            return parse(text);
        }
        catch (FormatException fault)
        {
            throw new BadInputException(fault.Message, fault);
        }
    }

    /// <summary>Refuses inputs whose results would overwrite each other in one folder.</summary>
    public static void CheckNamesDiffer(IEnumerable<string> inputs)
    {
        var clash = inputs
            .Distinct()
            .GroupBy(Path.GetFileNameWithoutExtension, StringComparer.OrdinalIgnoreCase)
            .FirstOrDefault(group => group.Count() > 1);
        if (clash is not null)
        {
            throw new BadInputException(
                $"'{clash.First()}' and '{clash.Last()}' would both write '{clash.Key}.plan'. Rename one, or solve them into different folders."
            );
        }
    }
}
