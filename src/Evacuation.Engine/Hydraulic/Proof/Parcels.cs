using System.Runtime.CompilerServices;

namespace Evacuation.Engine;

/// <summary>Some of a floor's people, as a bound needs them.</summary>
/// <param name="Parcels">Which they are.</param>
/// <param name="People">How many set off from each node of the <see cref="WayGraph"/>.</param>
/// <param name="FirstArrivals">For each way from a start, when the first of them can have walked it.</param>
internal sealed record Crowd(int[] Parcels, double[] People, float[] FirstArrivals);

/// <summary>The people of one start who stand in one small square.</summary>
/// <param name="Start">A node of the <see cref="WayGraph"/>.</param>
/// <param name="FirstArrivals">For each way from it, when the first of them can have walked it.</param>
internal sealed record Parcel(int Start, float[] FirstArrivals)
{
    public double People { get; set; }

    /// <summary>For each way from it, how far the least limited of them may go on behind its port.</summary>
    public float[] Ranges { get; } = Filled.With(float.NegativeInfinity, FirstArrivals.Length);
}

/// <summary>A floor's people in parcels, from which crowds are put together.</summary>
internal sealed class Parcels
{
    /// <summary>The squares are so large that there are about this many, or one for each cell.</summary>
    private const int UsualCount = 1500;

    private readonly WayGraph graph;

    /// <param name="graph">The ways.</param>
    /// <param name="cells">Those whose people count. They have a way out.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Parcels(WayGraph graph, int[] cells)
    {
        this.graph = graph;
        FlowModel model = graph.Network.Model;
        int side = (int)Math.Ceiling(Math.Sqrt((double)cells.Length / UsualCount));
        int columns = 1 + model.Floor.Cells.Max(cell => cell.X);
        var parcelAt = new Dictionary<long, Parcel>();
        foreach (int cell in cells)
        {
            int start = graph.StartOf[cell];
            int[] ways = graph.WaysFrom[start];
            var (x, y) = model.Floor.Cells[cell];
            long key = ((((long)(y / side) * columns) + (x / side)) * graph.NodeCount) + start;
            if (!parcelAt.TryGetValue(key, out Parcel? parcel))
                All.Add(parcelAt[key] = parcel = new Parcel(start, Filled.With(float.PositiveInfinity, ways.Length)));

            parcel.People += model.People[cell];
            for (int i = 0; i < ways.Length; i++)
            {
                float first = (float)(MathF.Floor(graph.Network.Walk(cell, graph.Ways[ways[i]].Port)) / model.Speed);
                parcel.Ranges[i] = Math.Max(parcel.Ranges[i], RangeOf(cell, graph.Ways[ways[i]].Port));
                parcel.FirstArrivals[i] = first < parcel.FirstArrivals[i] ? first : parcel.FirstArrivals[i];
            }
        }
    }

    public List<Parcel> All { get; } = [];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Crowd CrowdOf(int[] parcels)
    {
        var people = new double[graph.NodeCount];
        float[] firstArrivals = Filled.With(float.PositiveInfinity, graph.Ways.Length);
        foreach (int index in parcels)
        {
            Parcel parcel = All[index];
            people[parcel.Start] += parcel.People;
            int[] ways = graph.WaysFrom[parcel.Start];
            for (int i = 0; i < ways.Length; i++)
                firstArrivals[ways[i]] = Math.Min(firstArrivals[ways[i]], parcel.FirstArrivals[i]);
        }

        return new Crowd(parcels, people, firstArrivals);
    }

    /// <summary>When the first of each of some parcels can be at a target.</summary>
    /// <param name="parcels">The parcels.</param>
    /// <param name="timesTo">For each port, the least time from there to the target.</param>
    /// <param name="isBanned">The ways that nobody takes.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public float[] ArrivalsAt(int[] parcels, float[] timesTo, bool[] isBanned)
    {
        float[] arrivals = Filled.With(float.PositiveInfinity, parcels.Length);
        for (int place = 0; place < parcels.Length; place++)
        {
            Parcel parcel = All[parcels[place]];
            int[] ways = graph.WaysFrom[parcel.Start];
            for (int i = 0; i < ways.Length; i++)
            {
                float arrival = parcel.FirstArrivals[i] + timesTo[graph.Ways[ways[i]].Port];
                if (!isBanned[ways[i]] && arrival < arrivals[place])
                    arrivals[place] = arrival;
            }
        }

        return arrivals;
    }

    /// <summary>A whole compartment goes no further than its most limited cell may.</summary>
    private float RangeOf(int cell, int port)
    {
        float limit = graph.Choices.LongestWalks[cell];
        if (float.IsInfinity(limit))
            return float.MaxValue;

        GateNetwork network = graph.Network;
        bool isInWhole = graph.Choices.IsWhole[network.Compartments.Of[cell]] && !network.IsLane[cell];
        return isInWhole ? (float)graph.Choices.WholeCatchment(port).Range : limit - network.Walk(cell, port);
    }
}
