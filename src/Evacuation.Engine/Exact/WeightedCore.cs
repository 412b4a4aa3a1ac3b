namespace Evacuation.Engine;

/// <summary>One connected part of a floor with its dead ends folded in, as a small weighted graph. Its first nodes are the lanes.</summary>
/// <param name="Cells">Each node's cell.</param>
/// <param name="Weights">The people that each node stands for.</param>
/// <param name="Neighbours">The nodes next to each.</param>
/// <param name="Lanes">The floor's index for each of the first nodes.</param>
internal sealed record WeightedCore(int[] Cells, int[] Weights, int[][] Neighbours, int[] Lanes)
{
    /// <summary>The parts that have at most <paramref name="mostNodes"/> nodes.</summary>
    public static IEnumerable<WeightedCore> SmallParts(Floor floor, DeadEnds deadEnds, int mostNodes)
    {
        var laneAt = Enumerable.Range(0, floor.LaneCount).ToDictionary(lane => floor.Lanes[lane].Cell);
        var seen = new bool[floor.CellCount];
        foreach (var (start, _) in floor.Lanes)
        {
            if (seen[start])
                continue;
            List<int> part = [start];
            seen[start] = true;
            for (int head = 0; head < part.Count; head++)
            {
                foreach (int other in floor.Around(part[head]))
                {
                    if (!InCore(other) || seen[other])
                        continue;
                    seen[other] = true;
                    part.Add(other);
                }
            }

            if (part.Count > mostNodes)
                continue;
            int[] cells = [.. part.OrderBy(cell => floor.LaneDistance[cell])];
            yield return new WeightedCore(
                cells,
                [.. cells.Select(cell => deadEnds.Weight[cell])],
                [
                    .. cells.Select(cell =>
                        floor
                            .Around(cell)
                            .ToArray()
                            .Where(InCore)
                            .Select(other => Array.IndexOf(cells, other))
                            .ToArray()
                    ),
                ],
                [.. cells.Where(laneAt.ContainsKey).Select(cell => laneAt[cell])]
            );
        }

        bool InCore(int cell) => cell != Floor.None && deadEnds.Weight[cell] > 0;
    }
}
