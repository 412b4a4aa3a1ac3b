using System.Text.Json.Nodes;
using Evacuation.Cad.Output;
using Evacuation.Cad.Problems;
using Evacuation.Cad.Results;
using Evacuation.Engine;

namespace Evacuation.Cad.Cli;

/// <summary>What <c>solve</c> prints about any text grid.</summary>
internal sealed record GridFigures(string Input, Floor Floor, int Steps, Bound Bound)
{
    private const int MostPlacesShown = 4;

    private IEnumerable<Cell> Bottleneck => Bound.Bottleneck.Select(cell => Floor.Cells[cell]);

    public JsonObject ToJson() =>
        new()
        {
            ["input"] = Input,
            ["cells"] = Floor.CellCount,
            ["lanes"] = Floor.LaneCount,
            ["steps"] = Steps,
            ["lower_bound"] = Bound.Steps,
            ["optimal"] = Steps == Bound.Steps,
            ["bottleneck"] = JsonParts.Each(Bottleneck, cell => new JsonObject
            {
                ["line"] = cell.Y + 1,
                ["column"] = cell.X + 1,
            }),
        };

    public string ToText()
    {
        string size = $"{Words.Count(Floor.CellCount, "cell")}, {Words.Count(Floor.LaneCount, "lane")}";
        string verdict =
            Steps == Bound.Steps
                ? "optimal"
                : $"at most {Verdict.PercentOver(Steps, Bound.Steps):0.0}% over the best (lower bound {Bound.Steps})";
        string summary = $"{Input}: {size}, {Words.Count(Steps, "step")}, {verdict}.";
        if (Bound.Bottleneck.Length == 0)
            return summary;

        string places = string.Join(
            ", ",
            Bottleneck.Take(MostPlacesShown).Select(cell => $"{cell.Y + 1}:{cell.X + 1}")
        );
        int unshown = Bound.Bottleneck.Length - MostPlacesShown;
        string more = unshown > 0 ? $" and {unshown} more" : "";
        return $"{summary} Bottleneck at line:column {places}{more}.";
    }
}
