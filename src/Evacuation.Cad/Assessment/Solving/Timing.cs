namespace Evacuation.Cad.Assessment;

/// <summary>A floor's plan in people and seconds.</summary>
/// <param name="Gates">Its exits, doorways and corridors.</param>
/// <param name="Network">The same as the solver sees them.</param>
/// <param name="Run">The plan, run.</param>
/// <param name="NearestRun">The nearest exits, run.</param>
/// <param name="Bound">A time that no routes beat.</param>
/// <param name="Shortest">The routes to the nearest exits, under no rules at all.</param>
internal sealed record Timing(
    IReadOnlyList<SiteGate> Gates,
    GateNetwork Network,
    CrowdRun Run,
    CrowdRun NearestRun,
    FlowBound Bound,
    StraightRoutes Shortest
)
{
    public const string Caveat =
        "Seconds are movement time only, without detection, alarm or the time that people take to react.";

    public double People => Network.Model.People.Sum();

    /// <summary>For each cell, the metres of its shortest route until there is a second way to go.</summary>
    public double[] OneWayWalks()
    {
        HashSet<int> onlyWays = [.. Network.Ports.Where(port => port.IsOnlyWay).Select(port => port.Gate)];
        Dictionary<int, int> exitAt = Network.Model.Floor.Lanes.ToDictionary(lane => lane.Cell, lane => lane.Exit);
        var choiceAt = new double[Shortest.Distance.Length];
        foreach (int cell in Shortest.Order)
        {
            // NaN until a gate that is the only way lies ahead. Of several, the one nearest the exit counts.
            int next = Shortest.Next[cell];
            choiceAt[cell] =
                next == Floor.None
                    ? onlyWays.Contains(exitAt[cell])
                        ? 0
                        : double.NaN
                    : double.IsNaN(choiceAt[next]) && onlyWays.Contains(Network.Model.GateBetween(cell, next))
                        ? Shortest.Distance[next]
                        : choiceAt[next];
        }

        return [.. choiceAt.Select((choice, cell) => double.IsNaN(choice) ? 0 : Shortest.Distance[cell] - choice)];
    }
}

/// <summary>A floor with one exit lost.</summary>
/// <param name="Exit">The lost exit, among its floor's.</param>
/// <param name="Time">Seconds or steps, as the plan's, for those who still get out.</param>
/// <param name="Loads">The people for each exit.</param>
/// <param name="CutOffArea">Square metres that reach no exit any more.</param>
/// <param name="CutOffPeople">The people there.</param>
internal sealed record Scenario(int Exit, double Time, double[] Loads, double CutOffArea, double CutOffPeople);
