using System.CommandLine;
using Evacuation.Cad.Export;
using Evacuation.Cad.Files;
using Evacuation.Cad.Settings;

namespace Evacuation.Cad.Cli;

/// <summary><c>evac plan</c>: plans drawings and writes their files.</summary>
internal sealed class PlanCommand : Command
{
    private readonly Argument<string[]> inputs = new("drawing") { Description = "DXF files, folders or globs.", Arity = ArgumentArity.OneOrMore };
    private readonly Option<string> folder = new("--out") { Description = "The folder for the results. By default they go beside each drawing.", HelpName = "DIR" };
    private readonly Option<bool> strict = new("--strict") { Description = "Exit with status 1 if there is a warning." };
    private readonly Option<bool> json = new("--json") { Description = "Print one JSON object for each drawing, one to a line." };
    private readonly SettingFlags settings;
    private readonly Terminal terminal;
    private readonly CancellationToken interrupt;

    public PlanCommand(Terminal terminal, CancellationToken interrupt)
        : base("plan", "Plan the evacuation of a drawing, and write it back with coloured layers, tables and a picture.")
    {
        (this.terminal, this.interrupt) = (terminal, interrupt);
        Add(inputs);
        Add(folder);
        Add(strict);
        Add(json);
        settings = new SettingFlags(this, Setting.All);
        SetAction(Run);
    }

    private int Run(ParseResult parsed)
    {
        SettingFlags.RefuseUnknownOptions(parsed.GetRequiredValue(inputs), this);
        Func<string, PlanSettings> settingsFor = settings.Read(parsed);
        List<DrawingFile> drawings = DrawingFile.Expand(parsed.GetRequiredValue(inputs));
        var folders = drawings.DistinctBy(drawing => drawing.Path).ToDictionary(drawing => drawing.Path, drawing => drawing.OutputFolder(parsed.GetValue(folder)));
        return InputLoop.Run(drawings.Select(drawing => drawing.Path), terminal, parsed.GetValue(json), input =>
        {
            DrawingPlan plan;
            using (var progress = new ProgressLine(terminal))
                plan = DrawingPlanner.Plan(input, settingsFor(input), progress, interrupt);
            IReadOnlyList<string> files = plan.WriteFiles(folders[input]);
            if (parsed.GetValue(json))
                terminal.Out.WriteLine(JsonReports.Of(plan, input, files).ToJsonString());
            else
                new Summaries(terminal).Show(plan, input, files);
            return parsed.GetValue(strict) && plan.Findings.Any(finding => finding.Severity == Severity.Warning) ? ExitStatus.Findings : ExitStatus.Done;
        });
    }
}
