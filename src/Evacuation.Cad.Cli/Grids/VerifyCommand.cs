using System.CommandLine;
using System.Text.Json.Nodes;
using Evacuation.Cad.Problems;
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

    private static TextGrid ReadGrid(string path)
    {
        if (PolygonFile.IsPolygon(path))
        {
            throw Refusal.OfFile(
                "This is a polygon, not a text grid. 'evac solve' checks a polygon's classes before it prints them."
            );
        }

        return GridFiles.ReadGrid(path);
    }

    // Each file has its own loop, so that an error names the file that it is in.
    private int Run(string gridPath, string planPath, bool asJson) => InputLoop.Run([gridPath], terminal, asJson, _ =>
        {
            TextGrid grid = ReadGrid(gridPath);
            return InputLoop.Run([planPath], terminal, asJson, _ => Verify(grid, planPath, asJson));
        });

    private int Verify(TextGrid grid, string path, bool asJson)
    {
        var (steps, fault) = PlanFile.Replay(grid, path);
        var result = new JsonObject
        {
            ["input"] = path,
            ["cells"] = grid.Floor.CellCount,
            ["lanes"] = grid.Floor.LaneCount,
            ["valid"] = fault is null,
        };
        if (fault is null)
            result["steps"] = steps;
        else
            result["fault"] = fault.ToString();

        string verdict = fault is null
            ? $"valid. Everyone is out in {Words.Count(steps, "step")}."
            : $"not valid. {fault}";
        terminal.Out.WriteLine(asJson ? result.ToJsonString() : $"{path}: {verdict}");
        return fault is null ? ExitStatus.Done : ExitStatus.Findings;
    }
}
