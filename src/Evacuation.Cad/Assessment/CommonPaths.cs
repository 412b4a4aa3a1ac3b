using Evacuation.Cad.Planning;

namespace Evacuation.Cad.Assessment;

/// <summary>Measures the common path of travel: the part of a route on which there is only one way to go.</summary>
internal static class CommonPaths
{
    /// <summary>For each cell, the metres of its shortest route until there is a second way.</summary>
    public static double[] Of(Timing timing)
    {
        FlowModel model = timing.Network.Model;
        WalkedRoutes routes = timing.Shortest;
        HashSet<int> onlyWays = [.. timing.Network.Ports.Where(port => port.IsOnlyWay).Select(port => port.Gate)];

        // For each cell, how far from the exit its route has a choice; null if it has one at once. Of several gates
        // that are the only way, the one nearest the exit counts.
        var choiceAt = new double?[routes.Distance.Length];
        foreach (Lane lane in model.Floor.Lanes.Where(lane => onlyWays.Contains(lane.Exit)))
            choiceAt[lane.Cell] = 0;

        foreach (int cell in routes.Order)
        {
            int next = routes.Next[cell];
            if (next == Floor.None)
                continue;

            bool passesOnlyWay = onlyWays.Contains(model.GateBetween(cell, next));
            choiceAt[cell] = choiceAt[next] is null && passesOnlyWay ? routes.Distance[next] : choiceAt[next];
        }

        return [.. choiceAt.Select((choice, cell) => choice is { } rest ? routes.Distance[cell] - rest : 0)];
    }
}
