using Evacuation.Cad.Output;
using Evacuation.Cad.Planning;
using Evacuation.Cad.Problems;
using Evacuation.Cad.Results;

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

    public static PlanDigest Of(SourcePlan plan)
    {
        IEnumerable<string> warnings =
            from finding in plan.Findings
            where finding.Severity == Severity.Warning
            select $"[{finding.Code}] {finding.Text.For(Audience.Command)}";
        FloorDigest[] floors = [.. plan.Storeys.Select(storey => FloorDigest.Of(storey.Plan))];
        return new PlanDigest(floors, [.. warnings], PlanJson.Of(plan, input: "", files: []).ToJsonString());
    }

    /// <summary>The result in one line.</summary>
    public string Describe()
    {
        string bound = Steps == LowerBound ? "optimal" : Invariant($"lower bound {LowerBound}");
        string time = Seconds is { } seconds
            ? Invariant($"{People:0} people, {seconds:0} s of movement")
            : Invariant($"{Steps} steps ({bound})");
        string warnings = Warnings.Length == 0 ? "" : $", {Words.Count(Warnings.Length, "warning")}";
        return Invariant($"{Floors.Sum(floor => floor.Cells)} cells, {time}{warnings}");
    }
}

/// <summary>
/// One floor's figures. The area is in square metres. People and seconds are null unless the settings give people.
/// </summary>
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
    public static FloorDigest Of(StoreyPlan plan) =>
        new(
            Area: Columns.Hundredths(plan.Floor.CellCount * plan.Floor.Frame.CellArea),
            Cells: plan.Floor.CellCount,
            Exits: plan.Storey.Exits.Count,
            Lanes: plan.Floor.Graph.LaneCount,
            Steps: plan.Plan.Steps,
            LowerBound: plan.Plan.LowerBound,
            NearestSteps: plan.Nearest.Steps,
            People: plan.Timing?.People,
            Seconds: plan.Timing is null ? null : plan.Time.Value
        );
}
