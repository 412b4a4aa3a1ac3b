using System.Runtime.CompilerServices;

namespace Evacuation.Engine;

/// <summary>
/// Refines a routing one compartment at a time. A toll moves every border upstream at once, so whole wings flip together;
/// here the cost of one port changes for its own compartment alone. Streams still cannot cross, since each compartment stays
/// divided by distance plus cost. Changes are annealed on a steep penalty of the gates' times, and a mild one of walking.
/// </summary>
internal sealed class BorderShifter
{
    private const int Epochs = 60;
    private const double WalkWeight = 0.6,
        FirstHeat = 0.03,
        LastHeat = 0.0005;

    private readonly GateNetwork network;
    private readonly TollRouter router;
    private readonly GateTimes estimator;
    private readonly Port[] ports;
    private readonly Routing state;
    private readonly ILookup<int, int> patchesIn;
    private readonly int[] patchPort;
    private readonly double[] flow,
        load,
        offset;
    private readonly List<(int Port, double People)> pushes = [];
    private readonly List<(int Item, int Port)> moved = [];
    private readonly Random random = new(1);
    private int squarings;
    private double scale,
        walkPrice,
        change;

    public BorderShifter(GateNetwork network, TollRouter router, GateTimes estimator, Routing start)
    {
        (this.network, this.router, this.estimator, ports) = (network, router, estimator, network.Ports);
        state = start.Rebuilt(network);
        patchesIn = Enumerable
            .Range(0, estimator.Patches.Length)
            .ToLookup(patch => network.CompartmentOf[estimator.Patches[patch].Cell]);
        patchPort = [.. estimator.Patches.Select(patch => router.PortOf(patch.Cell, state))];
        (flow, load, offset) = (
            new double[ports.Length],
            new double[network.Model.Gates.Length],
            new double[network.Model.Gates.Length]
        );
        for (int patch = 0; patch < patchPort.Length; patch++)
            Push(patchPort[patch], estimator.Patches[patch].People);
    }

    /// <summary>Yields a routing and its estimated time after each epoch. Work is counted in ports looked at.</summary>
    /// <param name="work">How many.</param>
    /// <param name="startsGently">Whether the penalty starts at the fourth power, which lets large streams change sides. Each way wins on some floors.</param>
    public IEnumerable<(double Time, Routing Routing)> Run(double work, bool startsGently)
    {
        int[] choices =
        [
            .. state.Order.Where(port =>
                network.PortsOutOf[ports[port].From].Count(other => double.IsFinite(state.Cost[other])) > 1
            ),
        ];
        var times = new double[load.Length];
        for (int epoch = 0; epoch <= Epochs && choices.Length > 0; epoch++)
        {
            Routing routing = state.Rebuilt(network);
            estimator.Estimate(routing, times);
            yield return (times.Max(), routing);

            // What a gate's time owes to walking is taken as fixed until the next estimate.
            scale = Math.Max(times.Max(), 1e-9);
            walkPrice = WalkWeight / (scale * network.Model.Speed * estimator.Patches.Sum(patch => patch.People));
            foreach (int port in routing.Order)
            {
                offset[ports[port].Gate] = Math.Max(
                    routing.Walk[port] / network.Model.Speed,
                    times[ports[port].Gate] - (load[ports[port].Gate] / network.Model.Gates[ports[port].Gate].Capacity)
                );
            }

            squarings = startsGently ? 2 + (3 * epoch / (Epochs + 1)) : 4;
            double heat = FirstHeat * Math.Pow(LastHeat / FirstHeat, (double)epoch / Epochs);
            for (double left = epoch < Epochs ? work / Epochs : 0; left > 0; )
                left -= TryShift(choices[random.Next(choices.Length)], heat);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int TryShift(int port, double heat)
    {
        int compartment = ports[port].From,
            chosen = state.Chosen[compartment],
            work = 40;
        double cost = state.Cost[port];
        state.Cost[port] += (random.NextDouble() - 0.5) * Math.Pow(2, random.Next(8));
        if (chosen != Floor.None)
            state.Chosen[compartment] = network.PortsOutOf[compartment].MinBy(option => state.Cost[option]);
        pushes.Clear();
        moved.Clear();
        change = 0;
        bool leadsOut = true;
        foreach (int before in network.PortsInto[compartment])
        {
            int next = state.Next[before],
                better = router.FixedNext[before] != Floor.None || next == Floor.None
                    ? next
                    : router.PortOf(ports[before].Landing, state);
            if (better == next || !leadsOut)
                continue;
            leadsOut = Move(ports[before].Landing, flow[before], next, better, avoid: before);
            moved.Add((~before, next));
            state.Next[before] = better;
        }

        foreach (int patch in patchesIn[compartment])
        {
            var (cell, people) = estimator.Patches[patch];
            work += network.PortsOutOf[compartment].Length;
            if (!leadsOut || router.PortOf(cell, state) is var better && better == patchPort[patch])
                continue;
            leadsOut = Move(cell, people, patchPort[patch], better, avoid: Floor.None);
            moved.Add((patch, patchPort[patch]));
            patchPort[patch] = better;
        }

        work += 12 * pushes.Count;
        if (!leadsOut || (change > 0 && change > -heat * Math.Log(1 - random.NextDouble())))
        {
            Undo();
            (state.Cost[port], state.Chosen[compartment]) = (cost, chosen);
        }

        return work;
    }

    /// <summary>False if the new way comes back to where it started, or never reaches an exit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Move(int cell, double people, int from, int to, int avoid)
    {
        if (people < 1e-9)
            return true;
        int port = to;
        for (int steps = 0; port != avoid && state.Next[port] != Floor.None && steps < ports.Length; steps++)
            port = state.Next[port];
        if (ports[port].To != Floor.None)
            return false;
        change += walkPrice * people * (network.Walk(cell, to) - network.Walk(cell, from));
        Push(from, -people);
        Push(to, people);
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Push(int port, double people)
    {
        for (; port != Floor.None; port = state.Next[port])
        {
            int gate = ports[port].Gate;
            change -= Penalty(gate);
            (flow[port], load[gate]) = (flow[port] + people, load[gate] + people);
            change +=
                Penalty(gate)
                + (
                    state.Next[port] == Floor.None
                        ? 0
                        : walkPrice * people * (1 + network.Walk(ports[port].Landing, state.Next[port]))
                );
            pushes.Add((port, people));
        }
    }

    /// <summary>Up to the sixteenth power, so that the slowest gates decide.</summary>
    private double Penalty(int gate)
    {
        double share =
            load[gate] < 1e-6 ? 0 : (offset[gate] + (load[gate] / network.Model.Gates[gate].Capacity)) / scale;
        for (int i = 0; i < squarings; i++)
            share *= share;
        return share;
    }

    private void Undo()
    {
        foreach (var (port, people) in pushes)
            (flow[port], load[ports[port].Gate]) = (flow[port] - people, load[ports[port].Gate] - people);
        foreach (var (item, port) in moved)
            (item < 0 ? ref state.Next[~item] : ref patchPort[item]) = port;
    }
}
