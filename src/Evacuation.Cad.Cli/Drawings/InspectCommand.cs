using System.CommandLine;
using Evacuation.Cad.Files;
using Evacuation.Cad.Output;
using Evacuation.Cad.Results;
using Evacuation.Cad.Settings;

namespace Evacuation.Cad.Cli;

/// <summary><c>evac inspect</c>: says what was understood of a drawing, and why.</summary>
internal sealed class InspectCommand : Command
{
    private readonly Argument<string[]> inputs = new("drawing")
    {
        Description = "A DXF file.",
        Arity = ArgumentArity.OneOrMore,
    };
    private readonly Option<string> folder = new("--out")
    {
        Description = "The folder for the picture. By default it goes beside the drawing, or with --json nowhere.",
        HelpName = "DIR",
    };
    private readonly Option<bool> writeSettings = new("--write-settings")
    {
        Description = "Write a commented NAME.evac.ini beside the drawing, for 'evac plan' to pick up.",
    };
    private readonly Option<bool> json = new("--json")
    {
        Description = "Print one JSON object for each drawing, one to a line.",
    };
    private readonly ForceOption force = new();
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
        settings = new SettingFlags(this, KnownSettings.OfReading);
        SetAction(Run);
    }

    private static IReadOnlyList<string> WriteSettings(DrawingFile drawing, Understanding understanding)
    {
        string path = SettingsFile.PathFor(drawing.FilePath);
        if (File.Exists(path))
            throw Refusal.OfFile($"'{path}' exists already, and is left as it is. Rename it to get a fresh one.");

        var file = OutputFile.OfText(Path.GetFileName(path), FileMark.Never, SettingsTemplate.For(understanding));
        return OutputFiles.Write(drawing.OutputFolder(null), [file]);
    }

    private int Run(ParseResult parsed)
    {
        string[] paths = parsed.GetRequiredValue(inputs);
        GivenSettings given = settings.Read(parsed, paths);
        return InputLoop.Run(paths, terminal, parsed.GetValue(json), path =>
            Inspect(path, given.ForDrawing(path), parsed)
        );
    }

    private int Inspect(string path, PlanSettings chosen, ParseResult parsed)
    {
        var drawing = new DrawingFile(path, "");
        Understanding understanding = DrawingPlanner.Inspect(path, chosen, interrupt).Understanding;
        bool wantsPicture = !parsed.GetValue(json) || parsed.GetValue(folder) is not null;
        OutputFile? picture = wantsPicture ? PlanFiles.InspectionPicture(understanding) : null;
        string pictureFolder = drawing.OutputFolder(parsed.GetValue(folder));

        // Neither file is written if the other is refused.
        if (picture is not null && !parsed.GetValue(force))
            OutputFiles.RefuseForeign(pictureFolder, [(picture.Name, picture.Mark)]);

        var files = new List<string>();
        if (parsed.GetValue(writeSettings))
            files.AddRange(WriteSettings(drawing, understanding));
        if (picture is not null)
            files.AddRange(OutputFiles.Write(pictureFolder, [picture], parsed.GetValue(force)));

        if (parsed.GetValue(json))
            terminal.Out.WriteLine(InspectionJson.Of(understanding, path, files).ToJsonString());
        else
            new SummaryPrinter(terminal).Show(ConsoleSummary.Of(understanding, path), files);
        return ExitStatus.Done;
    }
}
