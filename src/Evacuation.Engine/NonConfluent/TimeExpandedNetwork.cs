using System.Globalization;

namespace Evacuation.Engine;

/// <summary>The reference method: a copy of the floor for each step, and a maximum flow through them all.</summary>
/// <remarks>
/// Idea: each copy of a cell holds one person, and leads to the next copy of itself and of its neighbours, or out by a lane. Try the
/// static bound; if people are left over, add the steps that the lanes need for them, and try again.
/// Guarantee: exact. Cost: a network of cells times steps nodes for each try, so it is refused beyond 2 GiB.
/// </remarks>
internal sealed class TimeExpandedNetwork(Floor floor, int steps)
{
    private const long MostBytes = 2L << 30;

    public int Source => 2 * floor.CellCount * steps;

    public int Sink => Source + 1;

    public static Schedule Solve(Floor floor, CancellationToken cancellation)
    {
        new TimeExpandedNetwork(floor, floor.CellCount / floor.LaneCount).CheckSize();
        for (var bound = StaticBound.Of(floor, cancellation); ; )
        {
            var network = new TimeExpandedNetwork(floor, bound.Steps);
            network.CheckSize();
            var flow = new UnitFlow(network.Sink + 1, (int)network.MostArcs());
            network.AddArcs(flow.Add);
            int left = floor.CellCount - flow.Maximise(network.Source, network.Sink, cancellation);
            if (left == 0)
                return new Schedule(floor, network.MovesOf(flow), bound);
            bound = bound with { Steps = bound.Steps + ((left + floor.LaneCount - 1) / floor.LaneCount) };
        }
    }

    /// <summary>Names each arc by its two nodes. Every capacity is one.</summary>
    public void AddArcs(Action<int, int> add)
    {
        for (int step = 0; step < steps; step++)
        {
            for (int cell = 0; cell < floor.CellCount; cell++)
            {
                int wayIn = WayIn(step, cell),
                    wayOut = wayIn + 1;
                if (step == 0)
                    add(Source, wayIn);
                add(wayIn, wayOut);
                if (step + 1 == steps)
                    continue;
                foreach (int other in floor.Around(cell))
                {
                    if (other != Floor.None)
                        add(wayOut, WayIn(step + 1, other));
                }

                add(wayOut, WayIn(step + 1, cell));
            }

            foreach (var lane in floor.Lanes)
                add(WayIn(step, lane.Cell) + 1, Sink);
        }
    }

    private int WayIn(int step, int cell) => 2 * ((step * floor.CellCount) + cell);

    private long MostArcs() =>
        floor.CellCount
        + (steps * ((2L * floor.CellCount) + floor.LaneCount + floor.Neighbours.Count(other => other != Floor.None)));

    private void CheckSize()
    {
        double bytes =
            (2.0 * floor.CellCount * steps * UnitFlow.BytesPerNode) + ((double)MostArcs() * UnitFlow.BytesPerArc);
        if (bytes > MostBytes)
        {
            throw new NotSupportedException(
                string.Create(
                    CultureInfo.InvariantCulture,
                    $"The time-expanded network of {floor.CellCount} cells and {steps} or more steps needs {bytes / (1 << 30):0.0} GiB, and the limit is {MostBytes >> 30} GiB. Use the fast method."
                )
            );
        }
    }

    private MoveLog MovesOf(UnitFlow flow)
    {
        var log = new MoveLog(floor);
        var acts = new byte[floor.CellCount];
        for (int step = steps - 1; step >= 0; step--)
        {
            for (int cell = 0; cell < acts.Length; cell++)
            {
                int next = flow.Successor(WayIn(step, cell) + 1),
                    reached = next / 2 % floor.CellCount;
                acts[cell] = (byte)(
                    next < 0 ? Move.Nobody
                    : next == Sink ? Move.Leave
                    : reached == cell ? Move.Wait
                    : floor.Around(cell).IndexOf(reached)
                );
            }

            log.Prepend(acts);
        }

        return log;
    }
}
