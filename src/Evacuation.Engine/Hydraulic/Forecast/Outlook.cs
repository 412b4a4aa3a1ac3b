namespace Evacuation.Engine;

/// <summary>Who is not out by some time, and why.</summary>
/// <param name="Queueing">How many are held up at gates.</param>
/// <param name="Walking">How many have too far to go, each counted by the share of the way that is left.</param>
/// <param name="Gates">The gates that hold people up.</param>
/// <param name="IsBehind">For each compartment, whether it lies behind those gates.</param>
internal sealed record Shortfall(double Queueing, double Walking, IReadOnlySet<int> Gates, bool[] IsBehind)
{
    public double People => Queueing + Walking;
}

/// <summary>A <see cref="Forecaster"/>'s answer for one set of changes.</summary>
internal sealed class Outlook
{
    /// <summary>Fewer people are only rounding.</summary>
    public const double Nobody = 1e-3;

    /// <summary>Newton's method needs far fewer.</summary>
    private const int MostRises = 30;

    private readonly Forecaster forecaster;
    private readonly OutletGraph graph;
    private readonly List<double> capacities;
    private readonly int[] narrowest;
    private readonly List<Arc> arcs = [];
    private readonly double[] supply;
    private readonly Preflow flow;
    private readonly List<Departure> departures = [];

    public Outlook(Forecaster forecaster, OutletGraph graph, List<double> capacities)
    {
        this.forecaster = forecaster;
        this.graph = graph;
        this.capacities = capacities;
        narrowest = forecaster.KeepsStreams
            ? graph.Narrowest(OwnCapacity)
            : [.. Enumerable.Range(0, graph.Outlets.Length)];
        supply = new double[graph.OutOf.Length];
        for (int compartment = 0; compartment < supply.Length; compartment++)
        {
            if (graph.OutOf[compartment].Length == 0)
                continue;

            AddArcs(compartment);
            supply[compartment] = forecaster.People[compartment];
            if (supply[compartment] > 0)
                AddDepartures(compartment);
        }

        flow = new Preflow(Sink + 1, arcs.ConvertAll(arc => (arc.From, arc.To)));
    }

    /// <summary>When the last would be out if nobody had to wait.</summary>
    public double LongestWalk { get; private set; }

    /// <summary>
    /// The flow's nodes are the compartments, then one behind each for all who leave it, and then this.
    /// </summary>
    private int Sink => 2 * supply.Length;

    /// <summary>When the last is out.</summary>
    public double Time()
    {
        double time = departures.Count > 0 ? departures.Max(departure => departure.Time) : 0;
        flow.Start(supply);
        for (int rise = 0; rise < MostRises; rise++)
        {
            var (late, cut) = Push(time);
            if (late <= Nobody || cut.Count == 0)
                break;

            double opens = Math.Max(time, cut.Min(arc => arc.Idle));
            time = opens + (late / cut.Sum(arc => arc.Capacity));
        }

        return time;
    }

    public Shortfall At(double deadline)
    {
        flow.Start(supply);
        var (queueing, cut) = Push(deadline);
        HashSet<int> gates = queueing > Nobody ? [.. cut.Select(arc => arc.Gate)] : [];
        bool[] isBehind = [.. supply.Select((_, compartment) => queueing > Nobody && flow.IsStuck(compartment))];
        double walking = 0;
        foreach (Departure late in departures.Where(departure => departure.Time > deadline))
        {
            double people = late.People * (1 - (deadline / late.Time));
            if (late.Gate == Gate.None)
            {
                walking += people;
                continue;
            }

            queueing += people;
            gates.Add(late.Gate);
            isBehind[late.Compartment] = true;
        }

        return new Shortfall(queueing, walking, gates, isBehind);
    }

    private double OwnCapacity(int outlet) => capacities[graph.Outlets[outlet].Gate] * graph.Outlets[outlet].Share;

    /// <summary>A stream that stays together is no faster than the narrowest gate on its way.</summary>
    private Arc ArcOf(int outlet, int from)
    {
        Outlet way = graph.Outlets[outlet];
        double idle = graph.Earliest[outlet] + graph.TimeOut[outlet];
        int limit = narrowest[outlet];
        return new Arc(from, way.IsExit ? Sink : way.To, OwnCapacity(limit), idle, graph.Outlets[limit].Gate);
    }

    /// <summary>A compartment that is kept whole passes no more people than its widest outlet does.</summary>
    private void AddArcs(int compartment)
    {
        int[] outlets = graph.OutOf[compartment];
        bool mustChoose = forecaster.KeptWhole[compartment] && outlets.Length > 1 && !HasNewExit(compartment);
        int from = mustChoose ? supply.Length + compartment : compartment;
        List<Arc> own = [.. outlets.Select(outlet => ArcOf(outlet, from)).Where(arc => double.IsFinite(arc.Idle))];
        arcs.AddRange(own);
        if (mustChoose && own.Count > 0)
        {
            Arc widest = own.MaxBy(arc => arc.Capacity);
            arcs.Add(widest with { From = compartment, To = from, Idle = own.Min(arc => arc.Idle) });
        }
    }

    /// <summary>A stretch of corridor that gets an exit becomes a lobby, and may then be divided.</summary>
    private bool HasNewExit(int compartment) =>
        graph.Into[compartment].Length > 1
        && graph
            .OutOf[compartment]
            .Any(outlet =>
                graph.Outlets[outlet] is { IsExit: true } exit && exit.Gate >= forecaster.Network.Model.Gates.Length
            );

    /// <summary>Returns how many are not out by some time, and the minimum cut.</summary>
    private (double Late, List<Arc> Cut) Push(double time)
    {
        for (int arc = 0; arc < arcs.Count; arc++)
            flow.RaiseCapacity(arc, Math.Max(0, time - arcs[arc].Idle) * arcs[arc].Capacity);
        flow.Push();

        double late = supply.Sum();
        for (int arc = 0; arc < arcs.Count; arc++)
            late -= arcs[arc].To == Sink ? flow.FlowOn(arc) : 0;
        return (late, arcs.FindAll(arc => flow.IsStuck(arc.From) && !flow.IsStuck(arc.To)));
    }

    private void AddDepartures(int compartment)
    {
        int[] outlets = graph.OutOf[compartment];
        bool isWholeRoom = forecaster.KeptWhole[compartment] && graph.Into[compartment].Length == 0;
        if (isWholeRoom || outlets.Length == 1)
        {
            departures.Add(outlets.Select(outlet => Together(compartment, outlet)).MinBy(all => all.Time));
            double walk = outlets.Min(outlet => graph.Outlets[outlet].Approach.Value.Last + graph.TimeOut[outlet]);
            LongestWalk = Math.Max(LongestWalk, walk);
            return;
        }

        int[] samples = forecaster.Samples[compartment];
        double[] times = Filled.With(double.PositiveInfinity, samples.Length);
        double speed = forecaster.Network.Model.Speed;
        foreach (int outlet in outlets)
        {
            float[] walks = graph.Outlets[outlet].Approach.Value.Walks;
            for (int sample = 0; sample < samples.Length; sample++)
                times[sample] = Math.Min(times[sample], (walks[samples[sample]] / speed) + graph.TimeOut[outlet]);
        }

        foreach (double time in times.Where(double.IsFinite))
        {
            departures.Add(new Departure(compartment, supply[compartment] / samples.Length, time, Gate.None));
            LongestWalk = Math.Max(LongestWalk, time);
        }
    }

    /// <summary>All the people of a compartment, by one outlet.</summary>
    private Departure Together(int compartment, int outlet)
    {
        Approach approach = graph.Outlets[outlet].Approach.Value;
        Arc arc = ArcOf(outlet, compartment);
        double passing = double.IsFinite(approach.First) ? approach.First + (supply[compartment] / arc.Capacity) : 0;
        int gate = passing > approach.Last ? arc.Gate : Gate.None;
        double time = Math.Max(passing, approach.Last) + graph.TimeOut[outlet];
        return new Departure(compartment, supply[compartment], time, gate);
    }

    /// <summary>It passes people at the capacity of some gate, except for a time in which it is idle.</summary>
    private readonly record struct Arc(int From, int To, double Capacity, double Idle, int Gate);

    /// <summary>Some people, when the last of them can be out, and the gate that decides that if any does.</summary>
    private readonly record struct Departure(int Compartment, double People, double Time, int Gate);
}
