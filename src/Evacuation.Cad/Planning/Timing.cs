namespace Evacuation.Cad.Planning;

/// <summary>A storey's plan in people and seconds.</summary>
/// <param name="Network">Its gates as the solver sees them.</param>
/// <param name="Run">The plan, run.</param>
/// <param name="NearestRun">The nearest exits, run.</param>
/// <param name="Bound">A time that no routes beat.</param>
/// <param name="Shortest">The routes to the nearest exits, under no rules at all.</param>
internal sealed record Timing(
    GateNetwork Network,
    CrowdRun Run,
    CrowdRun NearestRun,
    FlowBound Bound,
    WalkedRoutes Shortest
)
{
    public const string Caveat =
        "Seconds are movement time only, without detection, alarm or the time that people take to react.";

    /// <summary>How many start in each cell.</summary>
    public double[] PeopleByCell => Network.Model.People;
    public double People => PeopleByCell.Sum();
}
