using System.Text.Json.Nodes;
using Evacuation.Engine;

namespace Evacuation.Cad.Cli;

/// <summary>What <c>solve</c> prints about a non-confluent schedule: the usual figures, and each exit's load over time.</summary>
internal sealed record ScheduleResult(string Input, TextGrid Grid, Schedule Schedule)
{
    private GridResult Figures => new(Input, Grid.Floor, Schedule.Steps, Schedule.Bound);

    private IEnumerable<(char Name, IReadOnlyList<int> Load)> Exits => Grid.ExitNames.Zip(Schedule.ExitLoads);

    public string ToJson()
    {
        var json = Figures.ToJson();
        json["exits"] = new JsonArray([
            .. Exits.Select(exit => new JsonObject
            {
                ["exit"] = exit.Name.ToString(),
                ["cells"] = exit.Load.Sum(),
                ["load"] = new JsonArray([.. exit.Load.Select(people => JsonValue.Create(people))]),
            }),
        ]);
        return json.ToJsonString();
    }

    public string ToText() =>
        string.Join(
            Environment.NewLine,
            Exits
                .Select(exit =>
                    $"  Exit {exit.Name}: {exit.Load.Sum()} out, the last in step {exit.Load.ToList().FindLastIndex(people => people > 0) + 1}."
                )
                .Prepend(Figures.ToText())
        );
}
