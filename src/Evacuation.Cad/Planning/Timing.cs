namespace Evacuation.Cad.Planning;

/// <summary>Some routes, run with people, as they pass a storey's gates.</summary>
internal sealed class StoreyRun(TimedRouting routes, GateLayout layout)
{
    /// <summary>The seconds until the last has left.</summary>
    public double Time => routes.Time;

    /// <summary>What passed each of the storey's gates.</summary>
    public GateLoad[] Gates { get; } = layout.Loads(routes.Run);

    /// <summary>When each cell's people are out.</summary>
    public double[] LeftAt => routes.Run.LeftAt;

    /// <inheritdoc cref="GateLayout.PassageWalked"/>
    public int? PassageWalked(int gate) => layout.PassageWalked(gate, routes.Routing);
}

/// <summary>A storey's plan in people and seconds.</summary>
/// <param name="Layout">Its gates as the solver sees them.</param>
/// <param name="Run">The plan, run.</param>
/// <param name="NearestRun">The nearest exits, run.</param>
/// <param name="IsBoundByWalking">Whether the longest walk sets the lower bound, and no gate does.</param>
internal sealed record Timing(GateLayout Layout, StoreyRun Run, StoreyRun NearestRun, bool IsBoundByWalking)
{
    public const string Caveat =
        "Seconds are movement time only, without detection, alarm or the time that people take to react. "
        + "Times and savings hold within the hydraulic model; a real crowd may take longer and save less.";

    /// <summary>How many start in each cell.</summary>
    public double[] PeopleByCell => Layout.Network.Model.People;
    public double People => PeopleByCell.Sum();
}
