using System.CommandLine;
using Evacuation.Cad.Files;
using Evacuation.Cad.Settings;

namespace Evacuation.Cad.Cli;

/// <summary>The options that say something of a whole building, the same in each command that takes one.</summary>
internal sealed class BuildingFlags
{
    private readonly Option<string> name = new("--name")
    {
        Description = "What the building's files are called after. The default is the first input's name.",
        HelpName = "NAME",
    };
    private readonly Option<string> height = new("--storey-height")
    {
        Description = "From floor to floor, where no elevation is given. The default is 3.6.",
        HelpName = "METRES",
    };

    /// <summary>Adds the options to the command.</summary>
    public BuildingFlags(Command command)
    {
        command.Add(name);
        command.Add(height);
    }

    /// <summary>The name of one that is given; null if none is.</summary>
    public string? FirstGiven(ParseResult parsed) =>
        new[] { name, height }.FirstOrDefault(option => parsed.GetResult(option) is not null)?.Name;

    /// <summary>Checks the options at once.</summary>
    public BuildingInput Read(ParseResult parsed, IReadOnlyList<string> paths, GivenSettings settings) =>
        new(DrawingFile.WithoutResults(paths), settings)
        {
            Name = parsed.GetValue(name),
            StoreyHeight = parsed.GetValue(height) is { } text ? Height(text) : null,
        };

    private double Height(string text)
    {
        try
        {
            return BuildingFile.StoreyHeight(text);
        }
        catch (FormatException fault)
        {
            throw Refusal.OfOption($"{height.Name} {fault.Message}", fault);
        }
    }
}
