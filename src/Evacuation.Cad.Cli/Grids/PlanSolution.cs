using System.Text;
using Evacuation.Engine;

namespace Evacuation.Cad.Cli;

/// <summary>A confluent plan for a text grid.</summary>
internal sealed record PlanSolution(string Input, TextGrid Grid, ConfluentPlan Plan) : ISolution
{
    private GridFigures Figures => new(Input, Grid.Floor, Plan.Steps, new Bound(Plan.LowerBound, Plan.Bottleneck));

    public string ToJson() => Figures.ToJson().ToJsonString();

    public string ToText() => Figures.ToText();

    public void WritePlan(Stream stream) => stream.Write(Encoding.UTF8.GetBytes(Grid.Format(Plan)));
}
