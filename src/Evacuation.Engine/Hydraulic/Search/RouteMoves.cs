using System.Runtime.CompilerServices;

namespace Evacuation.Engine;

/// <summary>Random changes to a routing. Each draws more of the floor to one port.</summary>
/// <remarks>
/// A port takes cells from its neighbours, or the stream that enters by some gate. If nothing enters there, it opens
/// that gate and goes on in the compartment before it. Such a chain turns a corridor round, or peels a second stream
/// off.
/// </remarks>
internal sealed class RouteMoves
{
    private const int LongestChain = 24;

    // One in so many: a chain ends at each gate; a divided compartment gives cells and not a stream; the port is picked
    // by area, so that a vast hall gets its share of the changes.
    private const int ChainEndOdds = 5;
    private const int GrowthOdds = 2;
    private const int ByAreaOdds = 4;

    /// <summary>One change in so many may cut off any number of cells, and the others only this many.</summary>
    private const int UpheavalOdds = 8;
    private const int UsualOrphans = 100;

    /// <summary>Pressures are measured afresh after one change for every so many ports.</summary>
    private const int PortsPerReliefMove = 16;

    /// <summary>A border is looked for from this many random cells.</summary>
    private const int BorderTries = 4;

    /// <summary>Most borders should be those of shortest walks.</summary>
    private static readonly TakingOrder[] Orders = [new(1, 0), new(1, 0), new(1, Compactness: 3), new(Regard: 0.5f, 0)];

    private readonly Routing routing;
    private readonly Choices choices;
    private readonly GateNetwork network;
    private readonly Regrouping regrouping;
    private readonly RandomNumbers random;

    /// <summary>The ports of the compartments that have a choice.</summary>
    private readonly int[] ports;

    /// <summary>The cells of those that may be divided.</summary>
    private readonly int[] divisibleCells;
    private readonly List<int> inlets = [];
    private readonly ReliefPorts relief;

    /// <summary>For each compartment, the cells that hold one person.</summary>
    private readonly double[] cellsForOne;

    /// <summary>A cell of each compartment that is no lane, if it has one.</summary>
    private readonly int[] innerCells;
    private long moves;

    /// <summary>How many the present change should move at most; null if that is not known.</summary>
    private double? wantedPeople;

    public RouteMoves(Routing routing, Streams streams, RandomNumbers random)
    {
        this.routing = routing;
        this.random = random;
        choices = routing.Choices;
        network = routing.Network;
        regrouping = new Regrouping(routing);
        ports = PortsWithChoice(choices);
        relief = new ReliefPorts(routing, streams, ports);
        cellsForOne =
        [
            .. network.Compartments.Cells.Select(cells => cells.Length / cells.Sum(cell => network.Model.People[cell])),
        ];
        innerCells =
        [
            .. network.Compartments.Cells.Select(cells =>
                cells.FirstOrDefault(cell => !network.IsLane[cell], cells[0])
            ),
        ];
        divisibleCells =
        [
            .. Enumerable
                .Range(0, network.Compartments.Count)
                .Where(compartment => !choices.IsWhole[compartment] && choices.OutOf[compartment].Length > 1)
                .SelectMany(compartment => network.Compartments.Cells[compartment]),
        ];
    }

    /// <summary>The largest share of a compartment that a port takes at once, where pressures do not tell.</summary>
    public double LargestShare { get; set; } = 1;

    /// <summary>The share of the changes that start from one of the <see cref="ReliefPorts"/>.</summary>
    public double ReliefShare { get; set; }

    public static int[] PortsWithChoice(Choices choices) =>
        [.. choices.OutOf.Where(ports => ports.Length > 1).SelectMany(ports => ports)];

    /// <summary>Makes a change, whose routes may loop. After false, what was changed must be undone.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool TryMove()
    {
        regrouping.Orphans.Most = random.Below(UpheavalOdds) == 0 ? int.MaxValue : UsualOrphans;
        int port = RandomShare() < ReliefShare ? ReliefPort() : Port.None;
        wantedPeople = port == Port.None ? null : relief.RoomAt(port);
        if (port == Port.None && divisibleCells.Length > 0 && random.Below(ByAreaOdds) == 0)
            return TryShiftBorder(Pick(divisibleCells));

        port = port == Port.None ? Pick(ports) : port;
        if (!routing.IsUsed(port) && LeadsBack(port))
            return false;

        for (int links = 0; links < LongestChain; links++)
        {
            int compartment = network.Ports[port].From;
            bool isWhole = choices.IsWhole[compartment];
            if (!TrySend(isWhole ? innerCells[compartment] : network.Ports[port].Threshold, port))
                return false;

            if (!isWhole && random.Below(GrowthOdds) == 0)
                return TryGrow(port);
            if (HasChanged && random.Below(ChainEndOdds) == 0)
                return true;

            int inlet = PickInlet(port);
            if (inlet == Port.None)
                return HasChanged;

            bool hasStream = routing.IsUsed(inlet);
            if (!TrySend(network.Ports[inlet].Landing, port))
                return false;
            if (hasStream)
                return HasChanged;
            port = inlet;
        }

        return HasChanged;
    }

    private bool HasChanged => routing.ChangedPorts.Count > 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Pick(int[] some) => some[random.Below(some.Length)];

    private int ReliefPort()
    {
        if (moves++ % (1 + (ports.Length / PortsPerReliefMove)) == 0)
            relief.Update();
        return relief.Pick(RandomShare());
    }

    private bool TrySend(int cell, int port) => regrouping.TrySend(cell, port, othersGoRound: random.Below(2) == 0);

    /// <summary>Whether all who took a port would come back to its whole compartment.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool LeadsBack(int port)
    {
        int compartment = network.Ports[port].From;
        if (!choices.IsWhole[compartment])
            return false;

        int next = routing.NextOf(port);
        while (next != Port.None && next != routing.SolePortOf(compartment))
            next = routing.NextOf(next);
        return next != Port.None;
    }

    /// <summary>A port into a port's compartment that does not bring it a stream yet.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int PickInlet(int port)
    {
        inlets.Clear();
        foreach (int inlet in choices.Into[network.Ports[port].From])
        {
            bool bringsStream = routing.IsUsed(inlet) && routing.NextOf(inlet) == port;
            if (!bringsStream && network.Ports[inlet].Gate != network.Ports[port].Gate)
                inlets.Add(inlet);
        }

        return inlets.Count == 0 ? Port.None : inlets[random.Below(inlets.Count)];
    }

    private bool TryShiftBorder(int cell) => routing.PortOf(cell) is var port and not Port.None && TryGrow(port);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryGrow(int port)
    {
        int compartment = network.Ports[port].From;
        int[] cells = network.Compartments.Cells[compartment];
        for (int tries = 0; tries < BorderTries; tries++)
        {
            int towards = Pick(cells);
            if (routing.PortOf(towards) == port || network.IsLane[towards])
                continue;

            // A product of shares is small more often than not, and small changes are cheap.
            double most =
                wantedPeople > 0
                    ? wantedPeople.Value * cellsForOne[compartment]
                    : cells.Length * LargestShare * RandomShare() * RandomShare();
            int count = 1 + (int)(Math.Min(most, cells.Length) * RandomShare() * RandomShare());
            TakingOrder order = Orders[random.Below(Orders.Length)];
            bool othersGoRound = random.Below(2) == 0;
            bool Grow() => regrouping.TryGrow(towards, port, count, order, othersGoRound);
            return othersGoRound ? regrouping.TryKeepingStreams(compartment, Grow) : Grow();
        }

        return HasChanged;
    }

    private double RandomShare() => random.Below(int.MaxValue) / (double)int.MaxValue;
}
