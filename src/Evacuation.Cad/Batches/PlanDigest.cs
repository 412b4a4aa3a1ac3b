using Evacuation.Cad.Assessment;
using Evacuation.Cad.Export;

namespace Evacuation.Cad.Batches;

/// <summary>All that a batch says about a plan, small enough to keep and to store.</summary>
/// <param name="Floors">Each floor in the drawing.</param>
/// <param name="Warnings">Each with its code.</param>
/// <param name="Report">The plan's JSON, without paths.</param>
internal sealed record PlanDigest(FloorDigest[] Floors, string[] Warnings, string Report)
{
    public int Steps => Floors.Max(floor => floor.Steps);

    public int LowerBound => Floors.Max(floor => floor.LowerBound);

    public double? People => Seconds is null ? null : Floors.Sum(floor => floor.People);

    public double? Seconds => Floors.Max(floor => floor.Seconds);

    public static PlanDigest Of(DrawingPlan plan) =>
        new(
            [.. plan.Sites.Select(FloorDigest.Of)],
            [
                .. plan
                    .Findings.Where(finding => finding.Severity == Severity.Warning)
                    .Select(finding => $"[{finding.Code}] {finding.Message}"),
            ],
            JsonReports.Of(plan, "", []).ToJsonString()
        );

    /// <summary>The result in one line.</summary>
    public string Describe()
    {
        string bound = Steps == LowerBound ? "optimal" : Invariant($"lower bound {LowerBound}");
        string time = Seconds is { } seconds
            ? Invariant($"{People:0} people, {seconds:0} s of movement")
            : Invariant($"{Steps} steps ({bound})");
        string warnings = Warnings.Length switch
        {
            0 => "",
            1 => ", 1 warning",
            var count => Invariant($", {count} warnings"),
        };
        return Invariant($"{Floors.Sum(floor => floor.Cells)} cells, {time}{warnings}");
    }
}

/// <summary>One floor's figures. The area is in square metres. People and seconds are null unless the settings give people.</summary>
internal sealed record FloorDigest(
    double Area,
    int Cells,
    int Exits,
    int Lanes,
    int Steps,
    int LowerBound,
    int NearestSteps,
    double? People,
    double? Seconds
)
{
    public static FloorDigest Of(SitePlan site) =>
        new(
            Math.Round(site.Floor.CellCount * site.Site.Frame.CellArea, 2),
            site.Floor.CellCount,
            site.Site.Exits.Count,
            site.Floor.LaneCount,
            site.Plan.Steps,
            site.Plan.LowerBound,
            site.Nearest.Steps,
            site.Timing?.People,
            site.Timing?.Run.Time
        );
}
