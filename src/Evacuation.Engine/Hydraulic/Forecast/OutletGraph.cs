namespace Evacuation.Engine;

/// <summary>Those of some outlets that lead out within the rule of privacy, and the least times by them.</summary>
internal sealed class OutletGraph
{
    private readonly GateNetwork network;
    private readonly int[][] allInto;

    public OutletGraph(GateNetwork network, Outlet[] outlets)
    {
        this.network = network;
        Outlets = outlets;
        int compartments = network.Compartments.Count;
        allInto = Grouped.Indexes(outlets.Length, outlet => outlets[outlet].To, compartments);
        TimeOut = TimesOut(OpenOutlets());
        OutOf = Grouped.Indexes(outlets.Length, outlet => IfUsable(outlet, outlets[outlet].From), compartments);
        Into = Grouped.Indexes(outlets.Length, outlet => IfUsable(outlet, outlets[outlet].To), compartments);
        Earliest = EarliestTimes();

        int IfUsable(int outlet, int compartment) => double.IsFinite(TimeOut[outlet]) ? compartment : Compartment.None;
    }

    public Outlet[] Outlets { get; }

    /// <summary>The outlets by which each compartment may be left.</summary>
    public int[][] OutOf { get; }

    /// <summary>Those by which it may be entered.</summary>
    public int[][] Into { get; }

    /// <summary>For each outlet, the least time from there to an exit; infinity if it may not be used.</summary>
    public double[] TimeOut { get; }

    /// <summary>For each outlet, when the first person can be there.</summary>
    public double[] Earliest { get; }

    /// <summary>For each outlet, the narrowest on the widest way from it to an exit, which may be itself.</summary>
    public int[] Narrowest(Func<int, double> capacityOf)
    {
        int[] narrowest = [.. Enumerable.Range(0, Outlets.Length)];
        double[] slowness = Filled.With(double.PositiveInfinity, Outlets.Length);
        Least(
            outlet => Outlets[outlet].IsExit ? 1 / capacityOf(outlet) : double.PositiveInfinity,
            outlet => Into[Outlets[outlet].From],
            Onward
        );
        return narrowest;

        double Onward(double beyond, int outlet, int before)
        {
            double own = 1 / capacityOf(before);
            double both = double.IsFinite(Leg(before, outlet)) ? Math.Max(own, beyond) : double.PositiveInfinity;
            if (both < slowness[before])
                (slowness[before], narrowest[before]) = (both, own >= beyond ? before : narrowest[outlet]);
            return both;
        }
    }

    /// <summary>The time from passing an outlet until the next; nobody turns round in a gate.</summary>
    private double Leg(int outlet, int next)
    {
        if (Outlets[outlet].Gate == Outlets[next].Gate)
            return double.PositiveInfinity;

        float walk = Outlets[next].Approach.Value.Walks[network.Compartments.PlaceOf[Outlets[outlet].Landing]];
        return Outlets[outlet].Delay + ((1 + walk) / network.Model.Speed);
    }

    /// <summary>Those on a way that crosses no more rooms than it must.</summary>
    private bool[] OpenOutlets()
    {
        double[] privacy = Least(
            outlet => Outlets[outlet].IsExit ? 0 : double.PositiveInfinity,
            outlet => allInto[Outlets[outlet].From],
            (sum, _, before) => sum + Outlets[before].Privacy
        );
        double[] least = Filled.With(double.PositiveInfinity, network.Compartments.Count);
        for (int outlet = 0; outlet < Outlets.Length; outlet++)
            least[Outlets[outlet].From] = Math.Min(least[Outlets[outlet].From], privacy[outlet]);
        return [.. Outlets.Select((outlet, index) => privacy[index] <= least[outlet.From])];
    }

    private double[] TimesOut(bool[] isOpen) =>
        Least(
            outlet => Outlets[outlet].IsExit ? Outlets[outlet].Delay : double.PositiveInfinity,
            outlet => allInto[Outlets[outlet].From],
            (time, outlet, before) => isOpen[before] ? time + Leg(before, outlet) : double.PositiveInfinity
        );

    private double[] EarliestTimes() =>
        Least(
            outlet => double.IsFinite(TimeOut[outlet]) ? Outlets[outlet].Approach.Value.First : double.PositiveInfinity,
            outlet => Outlets[outlet].IsExit ? [] : OutOf[Outlets[outlet].To],
            (time, outlet, next) => time + Leg(outlet, next)
        );

    /// <summary>Dijkstra's search over the outlets. A value never falls from one to the next.</summary>
    private double[] Least(Func<int, double> start, Func<int, int[]> neighbours, Func<double, int, int, double> onward)
    {
        var least = new double[Outlets.Length];
        var isKnown = new bool[Outlets.Length];
        var front = new MinHeap();
        for (int outlet = 0; outlet < least.Length; outlet++)
        {
            least[outlet] = start(outlet);
            if (double.IsFinite(least[outlet]))
                front.Push(outlet, (float)least[outlet]);
        }

        while (front.TryPop(out int outlet))
        {
            if (isKnown[outlet])
                continue;

            isKnown[outlet] = true;
            foreach (int other in neighbours(outlet))
            {
                double value = isKnown[other] ? least[other] : onward(least[outlet], outlet, other);
                if (value >= least[other])
                    continue;

                least[other] = value;
                front.Push(other, (float)value);
            }
        }

        return least;
    }
}
