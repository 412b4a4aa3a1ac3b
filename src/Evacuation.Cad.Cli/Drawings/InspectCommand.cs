using System.CommandLine;
using Evacuation.Cad.Files;
using Evacuation.Cad.Settings;

namespace Evacuation.Cad.Cli;

/// <summary><c>evac inspect</c>: says what was understood of a drawing or a building, and why.</summary>
internal sealed class InspectCommand : Command
{
    private readonly Argument<string[]> inputs = new("drawing")
    {
        Description = "DXF files, IFC models, NAME.elements.geojson or building files.",
        Arity = ArgumentArity.OneOrMore,
    };
    private readonly Option<string> folder = new("--out")
    {
        Description = "The folder for the pictures. By default they go beside the input, or with --json nowhere.",
        HelpName = "DIR",
    };
    private readonly Option<bool> writeSettings = new("--write-settings")
    {
        Description =
            "Write a commented NAME.evac.ini beside the drawing, for 'evac plan' to pick up. For a building, "
            + "write NAME.building.ini.",
    };
    private readonly Option<bool> asBuilding = new("--building")
    {
        Description = "Take the drawings as one building's, from the lowest storey up, and show its stack and stairs.",
    };
    private readonly Option<bool> json = new("--json")
    {
        Description = "Print one JSON object for each drawing or building, one to a line.",
    };
    private readonly ForceOption force = new();
    private readonly BuildingFlags buildingFlags;
    private readonly SettingFlags settings;
    private readonly Terminal terminal;
    private readonly CancellationToken interrupt;

    public InspectCommand(Terminal terminal, CancellationToken interrupt)
        : base(
            "inspect",
            "Show what is understood of a drawing: its unit, layers, doors, possible exits and cut-off rooms."
        )
    {
        this.terminal = terminal;
        this.interrupt = interrupt;
        Add(inputs);
        Add(folder);
        Add(writeSettings);
        Add(json);
        Add(force);
        Add(asBuilding);
        buildingFlags = new BuildingFlags(this);
        settings = new SettingFlags(this, KnownSettings.OfReading);
        SetAction(Run);
    }

    private static bool IsBuilding(string path) => new DrawingFile(path, "").IsBuilding;

    private static IReadOnlyList<string> WriteSettings(DrawingFile drawing, InspectionOutputs inspection)
    {
        string path = inspection.SettingsPath;
        if (File.Exists(path))
            throw Refusal.OfFile($"'{path}' exists already, and is left as it is. Rename it to get a fresh one.");

        var file = OutputFile.OfText(Path.GetFileName(path), FileMark.Never, inspection.SettingsText());
        return OutputFiles.Write(drawing.OutputFolder(null), [file]);
    }

    private int Run(ParseResult parsed)
    {
        string[] paths = parsed.GetRequiredValue(inputs);
        GivenSettings given = settings.Read(parsed, paths);
        bool wantsJson = parsed.GetValue(json);
        BuildingInput building = buildingFlags.Read(parsed, paths, given);
        if (parsed.GetValue(asBuilding))
        {
            return InputLoop.Run([building.Paths[0]], terminal, wantsJson, first =>
                Show(first, InspectionOutputs.OfBuilding(building, interrupt), parsed)
            );
        }

        if (buildingFlags.FirstGiven(parsed) is { } option && !paths.All(IsBuilding))
            throw Refusal.OfOption($"{option} is for a building. Add --building, or leave it out.");
        return InputLoop.Run(paths, terminal, wantsJson, path => Show(path, Inspect(path), parsed));

        InspectionOutputs Inspect(string path) =>
            IsBuilding(path)
                ? InspectionOutputs.OfBuilding(building with { Paths = [path] }, interrupt)
                : InspectionOutputs.OfDrawing(path, given, interrupt);
    }

    private int Show(string path, InspectionOutputs inspection, ParseResult parsed)
    {
        var drawing = new DrawingFile(path, "");
        bool wantsPictures = !parsed.GetValue(json) || parsed.GetValue(folder) is not null;
        IReadOnlyList<OutputFile> pictures = wantsPictures ? inspection.Pictures() : [];
        string pictureFolder = drawing.OutputFolder(parsed.GetValue(folder));

        // No file is written if another is refused.
        if (!parsed.GetValue(force))
            OutputFiles.RefuseForeign(pictureFolder, pictures.Select(picture => (picture.Name, picture.Mark)));

        var files = new List<string>();
        if (parsed.GetValue(writeSettings))
            files.AddRange(WriteSettings(drawing, inspection));
        if (pictures.Count > 0)
            files.AddRange(OutputFiles.Write(pictureFolder, pictures, parsed.GetValue(force)));

        if (parsed.GetValue(json))
            terminal.Out.WriteLine(inspection.Json(files).ToJsonString());
        else
            new SummaryPrinter(terminal).Show(inspection.Summary(), files);
        return ExitStatus.Done;
    }
}
