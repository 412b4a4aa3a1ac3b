namespace Evacuation.Cad.Planning;

/// <summary>Some routes, run with people, as they pass a storey's gates.</summary>
/// <param name="gates">What passed each of the storey's gates.</param>
/// <param name="leftAt">Gives <see cref="LeftAt"/>, when it is first needed.</param>
internal sealed class StoreyRun(GateLoad[] gates, Func<double[]> leftAt)
{
    public StoreyRun(TimedRouting routes, GateLayout layout)
        : this(layout.Loads(routes.Run.Gates), () => routes.Run.LeftAt) { }

    public GateLoad[] Gates => gates;

    /// <summary>When each cell's people have left the storey.</summary>
    public double[] LeftAt => field ??= leftAt();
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

    /// <summary>
    /// The people for whom a code sizes each gate. Of those who come off a stair, only the storey that sends the most
    /// counts.
    /// </summary>
    public double[] Served { get; init; } = Array.ConvertAll(Run.Gates, gate => gate.People);

    /// <summary>How many start in each cell.</summary>
    public double[] PeopleByCell => Layout.Network.Model.People;
    public double People => PeopleByCell.Sum();
}
