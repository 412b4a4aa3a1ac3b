using System.Globalization;

namespace Evacuation.Engine;

/// <summary>The reference method: a copy of the floor for each step, and a maximum flow through them all.</summary>
/// <remarks>
/// Idea: each copy of a cell holds one person, as an arc from its in-node to its out-node. It leads to the next copy of
/// itself and of its neighbours, or out by a lane. Try the static bound; if people are left over, add the steps that
/// the lanes need for them, and try again.
/// Guarantee: exact. Cost: a network of cells times steps nodes for each try, so it is refused beyond 2 GiB.
/// </remarks>
internal sealed class TimeExpandedNetwork(Floor floor, int steps)
{
    private const long BytesPerGiB = 1L << 30;
    private const long MostGiB = 2;
    private const int NodesPerCopy = 2;

    public int Source => NodesPerCopy * floor.CellCount * steps;

    public int Sink => Source + 1;

    public static Schedule Solve(Floor floor, CancellationToken cancellation)
    {
        // A floor that is far too large is refused before any time goes into its bound.
        int fewestSteps = floor.CellCount / floor.LaneCount;
        new TimeExpandedNetwork(floor, fewestSteps).CheckSize();

        var bound = StaticBound.Of(floor, cancellation);
        while (true)
        {
            var network = new TimeExpandedNetwork(floor, bound.Steps);
            network.CheckSize();
            var flow = new UnitCapacityFlow(network.Sink + 1, (int)network.MostArcs());
            network.AddArcs(flow.Add);
            int evacuated = flow.Maximise(network.Source, network.Sink, cancellation);
            int leftOver = floor.CellCount - evacuated;
            if (leftOver == 0)
                return new Schedule(floor, network.MovesOf(flow), bound);

            int moreSteps = (leftOver + floor.LaneCount - 1) / floor.LaneCount;
            bound = bound with { Steps = bound.Steps + moreSteps };
        }
    }

    /// <summary>Names each arc by its two nodes. Every capacity is one.</summary>
    public void AddArcs(Action<int, int> add)
    {
        for (int step = 0; step < steps; step++)
        {
            for (int cell = 0; cell < floor.CellCount; cell++)
                AddArcsOfCopy(step, cell, add);
            foreach (var lane in floor.Lanes)
                add(OutNode(step, lane.Cell), Sink);
        }
    }

    private void AddArcsOfCopy(int step, int cell, Action<int, int> add)
    {
        int inNode = InNode(step, cell);
        int outNode = OutNode(step, cell);
        if (step == 0)
            add(Source, inNode);
        add(inNode, outNode);
        if (step + 1 == steps)
            return;

        foreach (int other in floor.Around(cell))
        {
            if (other != Floor.None)
                add(outNode, InNode(step + 1, other));
        }

        add(outNode, InNode(step + 1, cell));
    }

    private int InNode(int step, int cell) => NodesPerCopy * ((step * floor.CellCount) + cell);

    private int OutNode(int step, int cell) => InNode(step, cell) + 1;

    private int CellOf(int node) => node / NodesPerCopy % floor.CellCount;

    private long MostArcs()
    {
        long holdingAndWaiting = 2L * floor.CellCount;
        int walking = floor.Neighbours.Count(other => other != Floor.None);
        long perStep = holdingAndWaiting + floor.LaneCount + walking;
        return floor.CellCount + (steps * perStep);
    }

    private void CheckSize()
    {
        double nodes = (double)NodesPerCopy * floor.CellCount * steps;
        double arcs = MostArcs();
        double bytes = (nodes * UnitCapacityFlow.BytesPerNode) + (arcs * UnitCapacityFlow.BytesPerArc);
        if (bytes <= MostGiB * BytesPerGiB)
            return;
        string message = string.Create(
            CultureInfo.InvariantCulture,
            $"The time-expanded network of {floor.CellCount} cells and {steps} or more steps "
                + $"needs {bytes / BytesPerGiB:0.0} GiB, and the limit is {MostGiB} GiB. Use the fast method."
        );
        throw new NotSupportedException(message);
    }

    private MoveLog MovesOf(UnitCapacityFlow flow)
    {
        var log = new MoveLog(floor);
        var actions = new byte[floor.CellCount];
        for (int step = steps - 1; step >= 0; step--)
        {
            for (int cell = 0; cell < actions.Length; cell++)
                actions[cell] = (byte)ActionAt(flow, step, cell);
            log.Prepend(actions);
        }

        return log;
    }

    private int ActionAt(UnitCapacityFlow flow, int step, int cell)
    {
        if (flow.Successor(OutNode(step, cell)) is not int next)
            return Move.Nobody;
        if (next == Sink)
            return Move.Leave;
        int reached = CellOf(next);
        return reached == cell ? Move.Wait : floor.Around(cell).IndexOf(reached);
    }
}
