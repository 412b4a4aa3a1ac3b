using Evacuation.Cad.Output;
using Evacuation.Cad.Planning;
using Evacuation.Cad.Problems;
using Evacuation.Cad.Results;

namespace Evacuation.Cad.Batches;

/// <summary>All that a batch says about a plan, small enough to keep and to store.</summary>
/// <param name="Floors">Each floor in the drawing, or one for all of a building.</param>
/// <param name="Warnings">Each with its code.</param>
/// <param name="Report">The plan's JSON, without paths.</param>
internal sealed record PlanDigest(FloorDigest[] Floors, string[] Warnings, string Report)
{
    /// <summary>How many a building has; null for a drawing.</summary>
    public int? Storeys { get; init; }

    /// <summary>Null for a building, which is planned in seconds only.</summary>
    public int? Steps => Floors.Max(floor => floor.Steps);
    public int? LowerBound => Floors.Max(floor => floor.LowerBound);
    public double? People => Seconds is null ? null : Floors.Sum(floor => floor.People);
    public double? Seconds => Floors.Max(floor => floor.Seconds);

    public static PlanDigest Of(SourcePlan plan)
    {
        FloorDigest[] floors = [.. plan.Storeys.Select(storey => FloorDigest.Of(storey.Plan))];
        return new PlanDigest(
            floors,
            WarningsIn(plan.Findings),
            PlanJson.Of(plan, input: "", files: []).ToJsonString()
        );
    }

    public static PlanDigest Of(StackPlan plan)
    {
        string report = BuildingJson.Of(plan, input: "", files: []).ToJsonString();
        return new PlanDigest([FloorDigest.Of(plan)], WarningsIn(plan.Findings), report)
        {
            Storeys = plan.Storeys.Count,
        };
    }

    /// <summary>The result in one line.</summary>
    public string Describe()
    {
        string bound = Steps == LowerBound ? "optimal" : Invariant($"lower bound {LowerBound}");
        string time = Seconds is { } seconds
            ? Invariant($"{People:0} people, {seconds:0} s of movement")
            : Invariant($"{Steps} steps ({bound})");
        string warnings = Warnings.Length == 0 ? "" : $", {Words.Count(Warnings.Length, "warning")}";
        string size = Storeys is { } storeys
            ? Words.Count(storeys, "storey")
            : Invariant($"{Floors.Sum(floor => floor.Cells)} cells");
        return $"{size}, {time}{warnings}";
    }

    /// <summary>Those that say the same of several storeys are one.</summary>
    private static string[] WarningsIn(IEnumerable<Finding> findings) =>
        [
            .. from alike in GroupedFindings.Of(findings.Where(finding => finding.Severity == Severity.Warning))
            let storeys = alike.Storeys.Count > 0 ? $"On {Words.Some(alike.Storeys)}: " : ""
            select $"[{alike.Finding.Code}] {storeys}{alike.Finding.Text.For(Audience.Command)}",
        ];
}

/// <summary>
/// One floor's figures. The area is in square metres. People and seconds are null unless the settings give people.
/// For a whole building the steps are null.
/// </summary>
internal sealed record FloorDigest(
    double Area,
    int Cells,
    int Exits,
    int Lanes,
    int? Steps,
    int? LowerBound,
    int? NearestSteps,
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

    public static FloorDigest Of(StackPlan plan) =>
        new(
            Area: Columns.Hundredths(plan.Storeys.Sum(storey => storey.Area)),
            Cells: plan.Joined.Storeys.Sum(part => part.Plan.Floor.CellCount),
            Exits: plan.Exits.Count,
            Lanes: plan.Exits.Sum(exit => exit.Load.Lanes),
            Steps: null,
            LowerBound: null,
            NearestSteps: null,
            People: plan.People,
            Seconds: plan.Time.Value
        );
}
