using Evacuation.Cad.Files;
using Evacuation.Engine;

namespace Evacuation.Cad.Cli;

/// <summary>Opens the engine's text formats, turning its complaints into bad input.</summary>
internal static class GridFiles
{
    public static bool HasExtension(string path, string extension) =>
        Path.GetExtension(path).Equals(extension, StringComparison.OrdinalIgnoreCase);

    public static TextGrid ReadGrid(string path)
    {
        if (HasExtension(path, ".dxf"))
            throw Refusal.OfFile("This is a drawing, not a text grid. Use 'evac plan' for drawings.");
        return Read(path, TextGrid.Parse);
    }

    public static T Read<T>(string path, Func<string, T> parse)
    {
        string text = InputFiles.ReadText(path);
        try
        {
            return parse(text);
        }
        catch (FormatException fault)
        {
            throw Refusal.OfFile(fault.Message, fault);
        }
    }

    /// <summary>Refuses inputs whose results would overwrite each other in one folder.</summary>
    public static void CheckNamesDiffer(IEnumerable<string> inputs)
    {
        var byName = inputs.Distinct().GroupBy(Path.GetFileNameWithoutExtension, StringComparer.OrdinalIgnoreCase);
        if (byName.FirstOrDefault(same => same.Count() > 1) is { } clash)
        {
            throw Refusal.OfFile(
                $"'{clash.First()}' and '{clash.Last()}' would both write '{clash.Key}.plan'. "
                    + "Rename one, or solve them into different folders."
            );
        }
    }
}
