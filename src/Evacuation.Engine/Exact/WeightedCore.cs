namespace Evacuation.Engine;

/// <summary>
/// One connected part of a floor with its dead ends folded in, as a weighted graph. Its first nodes are the
/// lanes.
/// </summary>
/// <param name="Cells">Each node's cell.</param>
/// <param name="Weights">The people that each node stands for.</param>
/// <param name="Neighbours">The nodes next to each.</param>
/// <param name="Lanes">The floor's index for each of the first nodes.</param>
internal sealed record WeightedCore(int[] Cells, int[] Weights, int[][] Neighbours, int[] Lanes)
{
    /// <summary>The parts that are wanted, judging by their nodes' cells.</summary>
    public static IEnumerable<WeightedCore> Parts(Floor floor, DeadEnds deadEnds, Predicate<List<int>> isWanted)
    {
        var laneAt = Enumerable.Range(0, floor.LaneCount).ToDictionary(lane => floor.Lanes[lane].Cell);
        var seen = new bool[floor.CellCount];
        foreach (var lane in floor.Lanes)
        {
            if (seen[lane.Cell])
                continue;
            var part = ConnectedPart(floor, deadEnds, lane.Cell, seen);
            if (!isWanted(part))
                continue;
            int[] cells = [.. part.OrderBy(cell => floor.LaneDistance[cell])];
            int[] weights = Array.ConvertAll(cells, cell => deadEnds.Weight[cell]);
            var nodeAt = Enumerable.Range(0, cells.Length).ToDictionary(node => cells[node]);
            int[][] neighbours = Array.ConvertAll(cells, cell => NodesAround(floor, nodeAt, cell));
            int[] lanes = [.. cells.Where(laneAt.ContainsKey).Select(cell => laneAt[cell])];
            yield return new WeightedCore(cells, weights, neighbours, lanes);
        }
    }

    private static List<int> ConnectedPart(Floor floor, DeadEnds deadEnds, int start, bool[] seen)
    {
        List<int> part = [start];
        seen[start] = true;
        for (int head = 0; head < part.Count; head++)
        {
            foreach (int other in floor.Around(part[head]))
            {
                if (!deadEnds.IsInCore(other) || seen[other])
                    continue;
                seen[other] = true;
                part.Add(other);
            }
        }

        return part;
    }

    private static int[] NodesAround(Floor floor, Dictionary<int, int> nodeAt, int cell)
    {
        var nodes = new List<int>();
        foreach (int other in floor.Around(cell))
        {
            if (nodeAt.TryGetValue(other, out int node))
                nodes.Add(node);
        }

        return [.. nodes];
    }
}
