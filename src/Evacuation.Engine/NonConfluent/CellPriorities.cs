using System.Runtime.CompilerServices;

namespace Evacuation.Engine;

/// <summary>Steers the crowd of a <see cref="BackwardScheduler"/> to the cells that will soon be critical.</summary>
/// <remarks>
/// Platoons that only keep to their shares of the flow fill a hall evenly, and come late to a busy door on its far
/// side. Platoons that follow rising priorities run to it side by side.
/// Idea: an empty cell that is nearly critical, or lies on the way to such a cell, gets a priority from its load and
/// its distance to the crowd. That priority is passed on downstream, towards the lanes, less one for each cell.
/// Guarantee: none is needed, as priorities only order the choices. Cost: linear in the cells that carry flow.
/// </remarks>
internal sealed class CellPriorities
{
    // The distance counts twice, so that the steps needed are what is left of the priority back at the crowd.
    private const int DistanceWeight = 2;

    private readonly PrefixFlow flow;
    private readonly int[] neighbours;

    // The cells that carry flow. Each comes after all those that its flow goes to.
    private readonly List<int> lanesFirst;

    // In passages along the flow.
    private readonly int[] distanceToCrowd;

    // Whether the cell, or one upstream of it, is nearly critical.
    private readonly bool[] leadsToCritical;

    /// <param name="flow">It must have no cycles.</param>
    public CellPriorities(PrefixFlow flow)
    {
        int cells = flow.Floor.CellCount;
        this.flow = flow;
        neighbours = flow.Floor.Neighbours;
        Values = new int[cells];
        distanceToCrowd = new int[cells];
        leadsToCritical = new bool[cells];
        lanesFirst = TopologicalOrder(flow);
    }

    /// <summary>Each cell's priority: zero if nothing upstream of it is pressing.</summary>
    public int[] Values { get; }

    /// <summary>Sets the priorities for so many steps to come. Returns whether any reaches a lane.</summary>
    public bool Update(int steps)
    {
        lanesFirst.RemoveAll(cell => flow.Load[cell] == 0);
        MeasureDistances();
        PassPrioritiesDownstream(steps);
        return Array.Exists(flow.Floor.Lanes, lane => flow.Load[lane.Cell] > 0 && Values[lane.Cell] > 0);
    }

    private static List<int> TopologicalOrder(PrefixFlow flow)
    {
        // For each cell, the people who go on to cells that are not listed yet.
        int[] unlisted = [.. flow.Load];
        List<int> order = [.. flow.Floor.Lanes.Select(lane => lane.Cell)];
        for (int head = 0; head < order.Count; head++)
        {
            int cell = order[head];
            for (int passage = Side.Count * cell; passage < Side.Count * (cell + 1); passage++)
            {
                int people = flow.Arrivals[passage];
                if (people <= 0)
                    continue;
                int upstream = flow.Floor.Neighbours[passage];
                unlisted[upstream] -= people;
                if (unlisted[upstream] == 0)
                    order.Add(upstream);
            }
        }

        return order;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void MeasureDistances()
    {
        int[] arrivals = flow.Arrivals;
        int beyondEveryCell = distanceToCrowd.Length;
        foreach (int cell in lanesFirst)
        {
            if (flow.IsOccupied[cell])
                distanceToCrowd[cell] = 0;
            else if (flow.IsLane(cell))
                distanceToCrowd[cell] = 1;
            else
                distanceToCrowd[cell] = beyondEveryCell;
        }

        foreach (int cell in lanesFirst)
        {
            for (int passage = Side.Count * cell; passage < Side.Count * (cell + 1); passage++)
            {
                if (arrivals[passage] <= 0)
                    continue;
                int upstream = neighbours[passage];
                distanceToCrowd[upstream] = Math.Min(distanceToCrowd[upstream], distanceToCrowd[cell] + 1);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void PassPrioritiesDownstream(int steps)
    {
        int[] arrivals = flow.Arrivals;
        for (int i = lanesFirst.Count - 1; i >= 0; i--)
        {
            int cell = lanesFirst[i];
            int need = flow.Load[cell] + (DistanceWeight * distanceToCrowd[cell]);
            int inherited = 0;
            leadsToCritical[cell] = need + steps >= flow.PrefixSteps;
            for (int passage = Side.Count * cell; passage < Side.Count * (cell + 1); passage++)
            {
                if (arrivals[passage] == 0)
                    continue;
                int upstream = neighbours[passage];
                inherited = Math.Max(inherited, Values[upstream] - 1);
                leadsToCritical[cell] |= leadsToCritical[upstream];
            }

            bool isEmpty = distanceToCrowd[cell] > 0;
            int own = isEmpty && leadsToCritical[cell] ? need : 0;
            Values[cell] = Math.Max(inherited, own);
        }
    }
}
