using System.CommandLine;
using System.Text.Json.Nodes;
using Evacuation.Engine;

namespace Evacuation.Cad.Cli;

/// <summary><c>evac verify</c>: replays a plan or a schedule on its text grid.</summary>
internal sealed class VerifyCommand : Command
{
    private readonly Argument<string> gridFile = new("grid") { Description = "The text grid." };
    private readonly Argument<string> planFile = new("plan")
    {
        Description = "A plan or a schedule for it, as 'evac solve --out' writes.",
    };
    private readonly Option<bool> json = new("--json") { Description = "Print the result as one JSON object." };
    private readonly Terminal terminal;

    public VerifyCommand(Terminal terminal)
        : base(
            "verify",
            "Replay a plan or a schedule on its text grid: check that everyone gets out, and count the steps."
        )
    {
        this.terminal = terminal;
        Add(gridFile);
        Add(planFile);
        Add(json);
        SetAction(parsed =>
            Run(parsed.GetRequiredValue(gridFile), parsed.GetRequiredValue(planFile), parsed.GetValue(json))
        );
    }

    // Each file has its own loop so that an error names the file that it is in.
    private int Run(string gridPath, string planPath, bool asJson)
    {
        TextGrid? grid = null;
        int status = InputLoop.Run([gridPath], terminal, asJson, path =>
        {
            grid = PolygonFile.IsPolygon(path)
                ? throw new BadInputException(
                    "This is a polygon, not a text grid. 'evac solve' checks a polygon's classes before it prints them."
                )
                : GridFiles.ReadGrid(path);
            return ExitStatus.Done;
        });
        return grid is null ? status : InputLoop.Run([planPath], terminal, asJson, path =>
            {
                var replay = PlanFile.Replay(grid, path);
                return Report(path, grid.Floor, replay.Steps, replay.Fault?.ToString(), asJson);
            });
    }

    private int Report(string path, Floor floor, int steps, string? fault, bool asJson)
    {
        var result = new JsonObject
        {
            ["input"] = path,
            ["cells"] = floor.CellCount,
            ["lanes"] = floor.LaneCount,
            ["valid"] = fault is null,
        };
        if (fault is null)
            result["steps"] = steps;
        else
            result["fault"] = fault;
        string text = fault is null
            ? $"{path}: valid. Everyone is out in {GridResult.Count(steps, "step")}."
            : $"{path}: not valid. {fault}";
        terminal.Out.WriteLine(asJson ? result.ToJsonString() : text);
        return fault is null ? ExitStatus.Done : ExitStatus.Findings;
    }
}
