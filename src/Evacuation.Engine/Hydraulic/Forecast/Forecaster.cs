namespace Evacuation.Engine;

/// <summary>Tells, without routing anyone, about how soon a network would empty after some changes.</summary>
/// <remarks>
/// Idea: that of <see cref="CutBound"/>, on compartments alone, so that a gate can be added or widened at no cost.
/// Guarantee: none. It lets streams divide more than the rules do, and knows no fixed exit and no limit on walks, so it
/// is mostly too short.
/// Cost: four searches over the gates and a few maximum flows, for each <see cref="Outlook"/>.
/// </remarks>
internal sealed class Forecaster
{
    /// <summary>About so many cells stand for all, where the longest walk is looked for.</summary>
    private const int UsualSamples = 1500;

    private readonly FastMarching marching;
    private readonly Func<int, int, int> privacyBetween;
    private readonly Outlet[] outlets;
    private readonly Dictionary<int, Lazy<Approach>> approaches = [];

    /// <param name="network">The floor or the building as it is.</param>
    /// <param name="keptWhole">See <see cref="RoutingRules.KeptWhole"/>.</param>
    /// <param name="privacyBetween">The <see cref="RoutingRules.Privacy"/> of the step from a cell to another.</param>
    public Forecaster(GateNetwork network, bool[] keptWhole, Func<int, int, int> privacyBetween)
    {
        Network = network;
        KeptWhole = keptWhole;
        this.privacyBetween = privacyBetween;
        marching = new FastMarching(network.Model.Floor, network.Compartments, network.IsLane);
        outlets = [.. Enumerable.Range(0, network.Model.Gates.Length).SelectMany(OutletsOf)];
        People = [.. network.Compartments.Cells.Select(cells => cells.Sum(cell => network.Model.People[cell]))];

        int stride = (int)Math.Ceiling(Math.Sqrt((double)network.Model.Floor.CellCount / UsualSamples));
        Samples = [.. network.Compartments.Cells.Select(cells => SamplesOf(cells, stride))];
    }

    public GateNetwork Network { get; }

    public bool[] KeptWhole { get; }

    /// <summary>See <see cref="RoutingRules.KeepsStreams"/>.</summary>
    public bool KeepsStreams { get; init; }

    /// <summary>How many start in each compartment.</summary>
    public double[] People { get; }

    /// <summary>For each compartment, the places of some cells with people: a lattice, and its corners.</summary>
    public int[][] Samples { get; }

    public Outlook With(IEnumerable<Relief> reliefs)
    {
        List<double> capacities = [.. Network.Model.Gates.Select(gate => gate.Capacity)];
        List<Outlet> all = [.. outlets];
        foreach (Relief relief in reliefs)
        {
            if (relief is WiderGate wider)
            {
                capacities[wider.Gate] += wider.Capacity;
            }
            else if (relief is NewGate { Bank: not Gate.None } beside)
            {
                capacities[beside.Bank] += beside.Capacity;
            }
            else if (relief is NewGate added)
            {
                all.Add(Step(capacities.Count, added.Cell, added.Beyond));
                if (added.Beyond != Floor.None)
                    all.Add(Step(capacities.Count, added.Beyond, added.Cell));
                capacities.Add(added.Capacity);
            }
        }

        return new Outlook(this, new OutletGraph(Network, [.. all]), capacities);
    }

    private List<Outlet> OutletsOf(int gate)
    {
        Gate whole = Network.Model.Gates[gate];
        List<Port> ports = [.. Network.PortsThrough[gate].Select(port => Network.Ports[port])];
        ports.RemoveAll(port => port.Beside is not null);
        List<Outlet> own = ports.ConvertAll(port => new Outlet(
            gate,
            port.From,
            port.To,
            port.Landing,
            new(() => ApproachBy(port.Walks, port.From))
        )
        {
            Share = port.HasLanes ? (double)port.Goals.Length / whole.Lanes.Length : 1,
            Delay = whole.Delay,
            Privacy = whole.Passages.Length > 0 ? privacyBetween(port.Threshold, port.Landing) : 0,
        });

        // The network leaves out the way into a dead end, but that may get an exit.
        if (whole.Passages.Length > 0 && ports is [var only])
            own.Add(Step(gate, only.Landing, only.Threshold) with { Delay = whole.Delay });
        return own;
    }

    private Outlet Step(int gate, int cell, int beyond)
    {
        int from = Network.Compartments.Of[cell];
        if (!approaches.TryGetValue(cell, out Lazy<Approach>? approach))
            approaches[cell] = approach = new(() => ApproachBy(marching.WalksTo([new Goal(cell, 0)]), from));
        if (beyond == Floor.None)
            return new Outlet(gate, from, Compartment.None, Floor.None, approach);

        return new Outlet(gate, from, Network.Compartments.Of[beyond], beyond, approach)
        {
            Privacy = privacyBetween(cell, beyond),
        };
    }

    private Approach ApproachBy(float[] walks, int compartment)
    {
        int[] cells = Network.Compartments.Cells[compartment];
        float first = float.PositiveInfinity;
        float last = 0;
        for (int place = 0; place < cells.Length; place++)
        {
            if (Network.Model.People[cells[place]] == 0 || !float.IsFinite(walks[place]))
                continue;

            first = Math.Min(first, walks[place]);
            last = Math.Max(last, walks[place]);
        }

        return new Approach(walks, first / Network.Model.Speed, last / Network.Model.Speed);
    }

    private int[] SamplesOf(int[] cells, int stride)
    {
        Cell[] at = Network.Model.Floor.Cells;
        int[] occupied = Array.FindAll(cells, cell => Network.Model.People[cell] > 0);
        if (occupied.Length == 0)
            return [];

        int[] corners =
        [
            occupied.MinBy(cell => at[cell].X + at[cell].Y),
            occupied.MaxBy(cell => at[cell].X + at[cell].Y),
            occupied.MinBy(cell => at[cell].X - at[cell].Y),
            occupied.MaxBy(cell => at[cell].X - at[cell].Y),
        ];
        IEnumerable<int> lattice = occupied.Where(cell => at[cell].X % stride == 0 && at[cell].Y % stride == 0);
        return [.. lattice.Union(corners).Select(cell => Network.Compartments.PlaceOf[cell])];
    }
}
