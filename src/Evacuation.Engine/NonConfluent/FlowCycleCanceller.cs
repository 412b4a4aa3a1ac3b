namespace Evacuation.Engine;

/// <summary>Cancels all of a <see cref="PrefixFlow"/> that goes round in a cycle.</summary>
/// <remarks>
/// Idea: search depth first along the flow. When the path meets itself, take the cycle's smallest flow off all of it.
/// Guarantee: no cycle remains, and the same people leave by the same lanes.
/// Cost: linear in the cells, plus the lengths of the cycles.
/// </remarks>
internal sealed class FlowCycleCanceller
{
    private readonly PrefixFlow flow;

    // The side by which the search goes on from each cell. It only advances, and is NoSide once no cycle passes there.
    private readonly int[] sideOf;
    private readonly bool[] isOnPath;
    private readonly List<int> path = [];

    private FlowCycleCanceller(PrefixFlow flow)
    {
        this.flow = flow;
        sideOf = new int[flow.Floor.CellCount];
        isOnPath = new bool[flow.Floor.CellCount];
    }

    public static void Run(PrefixFlow flow)
    {
        var canceller = new FlowCycleCanceller(flow);
        for (int start = 0; start < flow.Floor.CellCount; start++)
            canceller.SearchFrom(start);
    }

    private void SearchFrom(int start)
    {
        Enter(start);
        while (path.Count > 0)
        {
            int cell = path[^1];
            int side = flow.NextUsedSide(cell, sideOf[cell]);
            sideOf[cell] = side;
            if (side == PrefixFlow.NoSide)
            {
                ShortenPathTo(path.Count - 1);
                continue;
            }

            int next = flow.Floor.Around(cell)[side];
            if (sideOf[next] == PrefixFlow.NoSide)
                sideOf[cell]++;
            else if (isOnPath[next])
                CancelCycle(path.LastIndexOf(next));
            else
                Enter(next);
        }
    }

    private void Enter(int cell)
    {
        path.Add(cell);
        isOnPath[cell] = true;
    }

    private void ShortenPathTo(int length)
    {
        while (path.Count > length)
        {
            isOnPath[path[^1]] = false;
            path.RemoveAt(path.Count - 1);
        }
    }

    // The cycle is the path from this index to its end.
    private void CancelCycle(int first)
    {
        int people = int.MaxValue;
        for (int i = first; i < path.Count; i++)
            people = Math.Min(people, flow.Arrivals[PassageOutOf(path[i])]);
        for (int i = first; i < path.Count; i++)
        {
            flow.Arrivals[PassageOutOf(path[i])] -= people;
            flow.Load[path[i]] -= people;
        }

        ShortenPathTo(first + 1);
    }

    private int PassageOutOf(int cell) => flow.Outgoing(cell, sideOf[cell]);
}
