using System.Text.Json.Nodes;
using Evacuation.Engine;

namespace Evacuation.Cad.Cli;

/// <summary>What <c>solve</c> prints about one text grid.</summary>
internal sealed record GridResult(string Input, Floor Floor, int Steps, Bound Bound)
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
            ["bottleneck"] = new JsonArray([
                .. Bottleneck.Select(cell => new JsonObject { ["line"] = cell.Y + 1, ["column"] = cell.X + 1 }),
            ]),
        };

    public string ToText()
    {
        // Rounded up, so that the claim stays true.
        double gap = Math.Ceiling(1000.0 * (Steps - Bound.Steps) / Bound.Steps) / 10;
        string verdict =
            Steps == Bound.Steps ? "optimal" : $"at most {gap:0.0}% over the best (lower bound {Bound.Steps})";
        string summary =
            $"{Input}: {Count(Floor.CellCount, "cell")}, {Count(Floor.LaneCount, "lane")}, {Count(Steps, "step")}, {verdict}.";
        if (Bound.Bottleneck.Length == 0)
            return summary;
        string places = string.Join(
            ", ",
            Bottleneck.Take(MostPlacesShown).Select(cell => $"{cell.Y + 1}:{cell.X + 1}")
        );
        int more = Bound.Bottleneck.Length - MostPlacesShown;
        return $"{summary} Bottleneck at line:column {places}{(more > 0 ? $" and {more} more" : "")}.";
    }

    public static string Count(long count, string noun) => count == 1 ? $"1 {noun}" : $"{count} {noun}s";
}
