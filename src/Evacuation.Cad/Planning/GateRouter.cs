using Evacuation.Cad.Model;

namespace Evacuation.Cad.Planning;

/// <summary>Routes a storey on its network of gates, under the user's rules. Both planners use it.</summary>
/// <param name="storey">The storey.</param>
/// <param name="network">Its gates and people.</param>
/// <param name="settings">They give the rules.</param>
internal sealed class GateRouter(Storey storey, GateNetwork network, PlanSettings settings)
{
    /// <summary>
    /// Doors further apart than this, in metres, may serve the two ends of a room that is otherwise kept whole.
    /// </summary>
    private const double FarthestKeptDoors = 12;

    /// <summary>
    /// Whoever is beyond the cap even from the nearest exit may be sent this much further, in metres.
    /// </summary>
    private const double TravelSlack = 1;

    /// <summary>
    /// The search's distances are estimates, so the cap is tightened by these metres in turn, until the real routes
    /// keep it.
    /// </summary>
    private static readonly double[] CapMargins = [0, 1, 4, 9];

    private readonly double cellSize = storey.Frame.CellSize;

    public GateNetwork Network => network;

    public RoutingRules Rules(int? closedExit) =>
        new()
        {
            ClosedExit = closedExit,
            KeptWhole = settings.KeepsRooms
                ? [.. Enumerable.Range(0, network.Compartments.Count).Select(IsOrdinaryRoom)]
                : null,
            LongestWalk = settings.LongestTravel is { } cap ? cap / cellSize : double.PositiveInfinity,
        };

    /// <summary>Each cell's successor, if everyone makes for the nearest exit that some rules allow.</summary>
    public int[] Nearest(RoutingRules rules) => new TollSearch(network, rules).Nearest();

    /// <summary>The best successors found under some rules. They are never slower than <see cref="Nearest"/>.</summary>
    public int[] Best(
        RoutingRules rules,
        double effort,
        double lowerBound,
        SearchBudget budget,
        Action<TollProgress>? progress = null
    )
    {
        int[] nearest = Nearest(rules);
        if (effort == 0)
            return nearest;

        using CancellationTokenSource deadline = budget.Deadline();
        double[] shortest = Walks(nearest, rules.ClosedExit);
        bool brokeCap;
        foreach (double margin in CapMargins)
        {
            brokeCap = false;
            RoutingRules tightened = rules with { LongestWalk = rules.LongestWalk - (margin / cellSize) };
            int[] best = new TollSearch(network, tightened).Best(lowerBound, effort, Measure, deadline.Token, progress);
            if (!brokeCap || !best.SequenceEqual(nearest))
                return Measure(best) <= Measure(nearest) ? best : nearest;
        }

        return nearest;

        double Measure(int[] next)
        {
            double[] walks = Walks(next, rules.ClosedExit);
            bool keepsCap = double.IsInfinity(rules.LongestWalk) || KeepsCap(walks, shortest);
            brokeCap |= !keepsCap;

            // With an exit lost, a room's fixed exit may be gone.
            bool keepsFixedExits = rules.ClosedExit is not null || StrayCell(next, rules.FixedExits) is null;
            return keepsCap && keepsFixedExits ? Run(next, walks).Time : double.PositiveInfinity;
        }
    }

    /// <summary>The metres from each cell to its exit.</summary>
    public double[] Walks(int[] next, int? closedExit) => new WalkedRoutes(storey, next, closedExit).Distance;

    public CrowdRun Run(int[] next, int? closedExit = null) => Run(next, Walks(next, closedExit));

    public bool KeepsCap(double[] walks, double[] shortest)
    {
        double cap = settings.LongestTravel ?? double.PositiveInfinity;
        for (int cell = 0; cell < walks.Length; cell++)
        {
            double allowed = shortest[cell] > cap ? shortest[cell] + TravelSlack : cap;
            if (walks[cell] > allowed)
                return false;
        }

        return true;
    }

    /// <summary>A cell that does not leave by its fixed exit; null if all do.</summary>
    public int? StrayCell(int[] next, IReadOnlyDictionary<int, int> fixedExits)
    {
        if (fixedExits.Count == 0)
            return null;

        int[] exitOf = Subfloor.ExitsOf(storey.Floor.Graph, next, closedExit: null);
        foreach (var (cell, exit) in fixedExits)
        {
            if (exitOf[cell] != exit)
                return cell;
        }

        return null;
    }

    private CrowdRun Run(int[] next, double[] walks) =>
        new(network.Model, next, Array.ConvertAll(walks, metres => metres / cellSize));

    private bool IsOrdinaryRoom(int compartment)
    {
        int[] ports = network.PortsOutOf[compartment];
        bool isHall = network.Compartments[compartment].Count * storey.Frame.CellArea > Space.LargestRoom;
        return !isHall && ports.All(port => ports.All(other => MetresBetween(other, port) <= FarthestKeptDoors));
    }

    private double MetresBetween(int from, int to) => network.Walk(network.Ports[from].Cells[0], to) * cellSize;
}
