using System.Text.Json.Nodes;
using Evacuation.Cad.Output;
using Evacuation.Engine;

namespace Evacuation.Cad.Cli;

/// <summary>A non-confluent schedule for a text grid: the usual figures, and each exit's load over time.</summary>
internal sealed record ScheduleSolution(string Input, TextGrid Grid, Schedule Schedule) : ISolution
{
    private GridFigures Figures => new(Input, Grid.Floor, Schedule.Steps, Schedule.Bound);
    private IEnumerable<(char Name, IReadOnlyList<int> Load)> Exits => Grid.ExitNames.Zip(Schedule.ExitLoads);

    public string ToJson()
    {
        JsonObject json = Figures.ToJson();
        json["exits"] = JsonParts.Each(Exits, exit => new JsonObject
        {
            ["exit"] = exit.Name.ToString(),
            ["cells"] = exit.Load.Sum(),
            ["load"] = JsonParts.Each(exit.Load, people => people),
        });
        return json.ToJsonString();
    }

    public string ToText()
    {
        IEnumerable<string> exits = Exits.Select(exit =>
            $"  Exit {exit.Name}: {exit.Load.Sum()} out, the last in step {LastStep(exit.Load)}."
        );
        return string.Join(Environment.NewLine, exits.Prepend(Figures.ToText()));
    }

    public void WritePlan(Stream stream) => Schedule.Write(Grid, stream);

    private static int LastStep(IReadOnlyList<int> load) => load.ToList().FindLastIndex(people => people > 0) + 1;
}
