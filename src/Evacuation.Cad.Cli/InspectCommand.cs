using System.CommandLine;
using Evacuation.Cad.Export;
using Evacuation.Cad.Files;
using Evacuation.Cad.Import;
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
    private readonly SettingFlags settings;
    private readonly Terminal terminal;
    private readonly CancellationToken interrupt;

    public InspectCommand(Terminal terminal, CancellationToken interrupt)
        : base(
            "inspect",
            "Show what is understood of a drawing: its unit, layers, doors, possible exits and cut-off rooms."
        )
    {
        (this.terminal, this.interrupt) = (terminal, interrupt);
        Add(inputs);
        Add(folder);
        Add(writeSettings);
        Add(json);
        settings = new SettingFlags(this, Setting.OfImport);
        SetAction(Run);
    }

    private int Run(ParseResult parsed)
    {
        SettingFlags.RefuseUnknownOptions(parsed.GetRequiredValue(inputs), this);
        Func<string, PlanSettings> settingsFor = settings.Read(parsed);
        return InputLoop.Run(parsed.GetRequiredValue(inputs), terminal, parsed.GetValue(json), input =>
        {
            var drawing = new DrawingFile(input, "");
            Survey survey = Importer.Import(DrawingSource.Open(input), settingsFor(input), interrupt);
            var files = new List<string>();
            if (parsed.GetValue(writeSettings))
            {
                string path = SettingsFile.PathFor(input);
                if (File.Exists(path))
                {
                    throw new BadInputException(
                        $"'{path}' exists already, and is left as it is. Rename it to get a fresh one."
                    );
                }

                files.AddRange(
                    OutputFiles.Write(
                        drawing.OutputFolder(null),
                        (Path.GetFileName(path), OutputFiles.Text(SettingsTemplate.For(survey)))
                    )
                );
            }

            if (
                (!parsed.GetValue(json) || parsed.GetValue(folder) is not null)
                && new Backdrop(survey) is var backdrop
                && SurveySheet.Draw(survey, backdrop) is { } sheet
            )
            {
                files.AddRange(
                    OutputFiles.Write(
                        drawing.OutputFolder(parsed.GetValue(folder)),
                        (
                            $"{survey.Source.Name}.inspect.svg",
                            OutputFiles.Text(new SvgPicture(sheet, backdrop, survey.Source.Name).Text)
                        )
                    )
                );
            }

            if (parsed.GetValue(json))
                terminal.Out.WriteLine(JsonReports.Of(survey, input, files).ToJsonString());
            else
                new Summaries(terminal).Show(survey, input, files);
            return ExitStatus.Done;
        });
    }
}
