using System.Runtime.CompilerServices;

namespace Evacuation.Engine;

/// <summary>
/// What walking alone proves: the time of the farthest person, and the ways that the longest walk rules out.
/// </summary>
internal sealed class WalkLimits
{
    /// <summary>In cells. A range is exceeded only by more than rounding.</summary>
    private const float Rounding = 0.01f;

    private const int NoWay = -1;
    private const int SeveralWays = -2;

    private readonly WayGraph graph;
    private readonly GateNetwork network;
    private readonly int[] occupied;

    /// <summary>For each way from the start of a whole compartment, when its last person has walked it.</summary>
    private readonly float[] lastArrivals;
    private readonly int[] wholeStarts;

    public WalkLimits(WayGraph graph, int[] occupied)
    {
        this.graph = graph;
        this.occupied = occupied;
        network = graph.Network;
        HasLimits = Array.Exists(graph.Choices.LongestWalks, float.IsFinite);
        lastArrivals = new float[graph.Ways.Length];
        var starts = new SortedSet<int>();
        foreach (int cell in occupied)
        {
            if (network.IsLane[cell] || !graph.Choices.IsWhole[network.Compartments.Of[cell]])
                continue;
            starts.Add(graph.StartOf[cell]);
            foreach (int way in graph.WaysFrom[graph.StartOf[cell]])
                lastArrivals[way] = Math.Max(lastArrivals[way], LastArrival(cell, way));
        }

        wholeStarts = [.. starts];
    }

    /// <summary>Whether anybody's walk is limited.</summary>
    public bool HasLimits { get; }

    /// <summary>The time of the farthest person, if each takes the shortest way.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double LongestOwnWalk(float[] timesOut)
    {
        double longest = 0;
        foreach (int cell in occupied)
        {
            float least = float.PositiveInfinity;
            foreach (int way in graph.WaysFrom[graph.StartOf[cell]])
                least = Math.Min(least, LastArrival(cell, way) + timesOut[graph.Ways[way].Port]);
            longest = Math.Max(longest, least);
        }

        return longest;
    }

    /// <summary>The same if each whole compartment takes one way.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double LongestWholeWalk(float[] timesOut, bool[] isBanned)
    {
        double longest = 0;
        foreach (int start in wholeStarts)
        {
            float least = float.PositiveInfinity;
            foreach (int way in graph.WaysFrom[start])
                least = isBanned[way] ? least : Math.Min(least, lastArrivals[way] + timesOut[graph.Ways[way].Port]);
            longest = Math.Max(longest, least);
        }

        return longest;
    }

    /// <summary>
    /// Follows each whole compartment for as long as it has no choice, and bans the ways too long for it there.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void BanWhatIsTooFar(bool[] isBanned)
    {
        if (!HasLimits)
            return;

        float[] walksOut = graph.LeastTo(graph.WalkEnds, isBanned, inCells: true);
        foreach (int start in wholeStarts)
        {
            int way = BanFrom(start, isBanned, way => RangeAfterStart(way) - walksOut[graph.Ways[way].Port]);
            double range = way < 0 ? 0 : RangeAfterStart(way);
            for (int gates = 0; WalksOn(way) && gates < graph.PortCount && graph.Choices.KeepsStreams; gates++)
            {
                double left = range;
                way = BanFrom(graph.Ways[way].Port, isBanned, next =>
                    left - graph.Ways[next].Walk - walksOut[graph.Ways[next].Port]
                );
                range -= way < 0 ? 0 : graph.Ways[way].Walk;
            }
        }
    }

    private bool WalksOn(int way) => way >= 0 && !network.Ports[graph.Ways[way].Port].HasLanes;

    private double RangeAfterStart(int way) => graph.Choices.WholeCatchment(graph.Ways[way].Port).Range;

    /// <summary>Returns the one way from a node that is left, or else a negative number.</summary>
    private int BanFrom(int node, bool[] isBanned, Func<int, double> rangeToSpare)
    {
        int left = NoWay;
        foreach (int way in graph.WaysFrom[node])
        {
            isBanned[way] |= rangeToSpare(way) < -Rounding;
            if (!isBanned[way])
                left = left == NoWay ? way : SeveralWays;
        }

        return left;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private float LastArrival(int cell, int way) =>
        (float)((MathF.Floor(network.Walk(cell, graph.Ways[way].Port)) + 1) / network.Model.Speed);
}
