using System.Runtime.CompilerServices;

namespace Evacuation.Engine;

/// <summary>
/// Refines a routing one compartment at a time. A toll moves every border upstream at once, so whole wings flip
/// together; here the cost of one port changes for its own compartment alone. Streams still cannot cross, since each
/// compartment stays divided by distance plus cost. Changes are annealed on a steep penalty of the gates' times, and a
/// mild one of walking. It guarantees no gain, and does as much work as it is given.
/// </summary>
internal sealed class BorderShifter
{
    /// <summary>An epoch is a stretch of work at one temperature, between two estimates of the gates' times.</summary>
    private const int Epochs = 60;

    // Temperatures and weights are in units of the slowest gate's penalty, which is about 1.
    private const double FirstTemperature = 0.03;
    private const double LastTemperature = 0.0005;

    /// <summary>The penalty if everyone were to walk for the whole of the evacuation.</summary>
    private const double WalkWeight = 0.6;

    /// <summary>Four squarings make the sixteenth power, so that the slowest gates decide.</summary>
    private const int MostSquarings = 4;
    private const int FewestSquarings = 2;

    /// <summary>A cost shifts at random within a range of 1, 2, 4 or more cells. There are this many ranges.</summary>
    private const int ShiftRanges = 8;

    // Work is counted in ports looked at. The other parts of a shift count as so many of them.
    private const int WorkPerShift = 40;
    private const int WorkPerPush = 12;

    /// <summary>Fewer people than this in a stream are only rounding.</summary>
    private const double NegligiblePeople = 1e-9;

    /// <summary>Fewer people than this at a gate are only the rounding that many shifts have left behind.</summary>
    private const double NegligibleLoad = 1e-6;

    /// <summary>Keeps a floor that empties at once from dividing by zero.</summary>
    private const double LeastTimeScale = 1e-9;

    private readonly GateNetwork network;
    private readonly TollRouter router;
    private readonly GateTimeEstimator estimator;
    private readonly Port[] ports;
    private readonly Routing state;
    private readonly Random random = new(1);
    private readonly int[][] patchesIn;
    private readonly int[] portOfPatch;

    /// <summary>The people who pass each port.</summary>
    private readonly double[] portLoad;

    /// <summary>The people who pass each gate.</summary>
    private readonly double[] gateLoad;

    /// <summary>What each gate's time owes to walking. It is taken as fixed for an epoch.</summary>
    private readonly double[] gateWalkTime;

    // What the shift on trial has changed, for undoing it.
    private readonly List<(int Port, double People)> pushes = [];
    private readonly List<(int Port, int OldNext)> redirectedPorts = [];
    private readonly List<(int Patch, int OldPort)> redirectedPatches = [];

    private int squarings;

    /// <summary>The time of the slowest gate at the start of the epoch.</summary>
    private double timeScale;

    /// <summary>The penalty for one person's walk of one cell.</summary>
    private double walkPrice;

    /// <summary>What the shift on trial has added to the penalty.</summary>
    private double penaltyChange;

    public BorderShifter(GateNetwork network, TollRouter router, GateTimeEstimator estimator, Routing start)
    {
        this.network = network;
        this.router = router;
        this.estimator = estimator;
        ports = network.Ports;
        state = start.Rebuilt(network);
        portLoad = new double[ports.Length];
        gateLoad = new double[network.Model.Gates.Length];
        gateWalkTime = new double[network.Model.Gates.Length];

        var patches = estimator.Patches;
        var byCompartment = Enumerable
            .Range(0, patches.Length)
            .ToLookup(patch => network.CompartmentOf[patches[patch].Cell]);
        patchesIn = [.. network.Compartments.Select((_, compartment) => byCompartment[compartment].ToArray())];
        portOfPatch = [.. patches.Select(patch => router.PortOf(patch.Cell, state))];
        for (int patch = 0; patch < patches.Length; patch++)
            Push(portOfPatch[patch], patches[patch].People);
    }

    /// <summary>The routing after each epoch; none if no compartment has a choice of ports.</summary>
    /// <param name="work">How many ports to look at in all.</param>
    /// <param name="startsGently">
    /// Whether the penalty starts at the fourth power, which lets large streams change sides. Each way wins on some
    /// floors.
    /// </param>
    /// <param name="cancellation">Ends the run after the epoch in hand, whose routing is dropped.</param>
    public List<EstimatedRouting> Run(double work, bool startsGently, CancellationToken cancellation)
    {
        List<EstimatedRouting> results = [];
        int[] shiftable = [.. state.Order.Where(HasRival)];
        if (shiftable.Length == 0)
            return results;

        var times = new double[gateLoad.Length];
        Routing routing = state.Rebuilt(network);
        estimator.Estimate(routing, times);
        for (int epoch = 0; epoch < Epochs && !cancellation.IsCancellationRequested; epoch++)
        {
            Calibrate(routing, times);
            squarings = startsGently ? GentleSquarings(epoch) : MostSquarings;
            double cooling = Math.Pow(LastTemperature / FirstTemperature, (double)epoch / Epochs);
            Anneal(shiftable, FirstTemperature * cooling, work / Epochs);

            routing = state.Rebuilt(network);
            estimator.Estimate(routing, times);
            if (!cancellation.IsCancellationRequested)
                results.Add(new EstimatedRouting(routing, times.Max()));
        }

        return results;
    }

    /// <summary>Rises from the fewest to the most, with an equal share of the epochs for each number.</summary>
    private static int GentleSquarings(int epoch)
    {
        const int stages = MostSquarings - FewestSquarings + 1;
        return FewestSquarings + (stages * epoch / (Epochs + 1));
    }

    /// <summary>Whether a port's compartment has another port that leads to an exit.</summary>
    private bool HasRival(int port) =>
        network.PortsOutOf[ports[port].From].Count(other => double.IsFinite(state.Cost[other])) > 1;

    /// <summary>Fits the penalty to a fresh estimate of the gates' times.</summary>
    private void Calibrate(Routing routing, double[] times)
    {
        FlowModel model = network.Model;
        double people = estimator.Patches.Sum(patch => patch.People);
        timeScale = Math.Max(times.Max(), LeastTimeScale);
        walkPrice = WalkWeight / (timeScale * model.Speed * people);
        foreach (int port in routing.Order)
        {
            int gate = ports[port].Gate;
            gateWalkTime[gate] = Math.Max(routing.Walk[port] / model.Speed, times[gate] - PassingTime(gate));
        }
    }

    private void Anneal(int[] shiftable, double temperature, double work)
    {
        while (work > 0)
        {
            int port = shiftable[random.Next(shiftable.Length)];
            work -= TryShift(port, temperature);
        }
    }

    /// <summary>Changes a port's cost at random, and keeps that by the Metropolis rule. Returns the work.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int TryShift(int port, double temperature)
    {
        int compartment = ports[port].From;
        int[] waysOut = network.PortsOutOf[compartment];
        double oldCost = state.Cost[port];
        int oldSolePort = state.SolePort[compartment];
        pushes.Clear();
        redirectedPorts.Clear();
        redirectedPatches.Clear();
        penaltyChange = 0;

        double shareOfRange = random.NextDouble() - 0.5;
        double range = Math.Pow(2, random.Next(ShiftRanges));
        state.Cost[port] += shareOfRange * range;
        if (oldSolePort != Port.None)
            state.SolePort[compartment] = waysOut.MinBy(way => state.Cost[way]);

        bool leadsOut = RedirectPortsInto(compartment) && RedirectPatchesIn(compartment);
        if (!leadsOut || IsRejected(temperature))
        {
            UndoRedirections();
            state.Cost[port] = oldCost;
            state.SolePort[compartment] = oldSolePort;
        }

        return WorkPerShift + (patchesIn[compartment].Length * waysOut.Length) + (WorkPerPush * pushes.Count);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsRejected(double temperature) =>
        penaltyChange > 0 && penaltyChange > -temperature * Math.Log(1 - random.NextDouble());

    /// <summary>Sends those who enter a compartment to their cheapest port. False if that leads nowhere.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool RedirectPortsInto(int compartment)
    {
        foreach (int entrance in network.PortsInto[compartment])
        {
            int oldNext = state.Next[entrance];
            if (oldNext == Port.None || router.FixedNext[entrance] != Port.None)
                continue;
            int landing = ports[entrance].Landing;
            int newNext = router.PortOf(landing, state);
            if (newNext == oldNext)
                continue;
            if (!TryMove(landing, portLoad[entrance], oldNext, newNext, entrance))
                return false;
            redirectedPorts.Add((entrance, oldNext));
            state.Next[entrance] = newNext;
        }

        return true;
    }

    /// <summary>Sends those who start in a compartment to their cheapest port. False if that leads nowhere.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool RedirectPatchesIn(int compartment)
    {
        foreach (int patch in patchesIn[compartment])
        {
            var (cell, people) = estimator.Patches[patch];
            int oldPort = portOfPatch[patch];
            int newPort = router.PortOf(cell, state);
            if (newPort == oldPort)
                continue;
            if (!TryMove(cell, people, oldPort, newPort, entrance: Port.None))
                return false;
            redirectedPatches.Add((patch, oldPort));
            portOfPatch[patch] = newPort;
        }

        return true;
    }

    /// <summary>
    /// Moves the people at a cell from one port's way to another's. False if the new way comes back to the port by
    /// which they entered, or never reaches an exit.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryMove(int cell, double people, int from, int to, int entrance)
    {
        if (people < NegligiblePeople)
            return true;
        if (!ReachesExit(to, avoided: entrance))
            return false;
        penaltyChange += walkPrice * people * (network.Walk(cell, to) - network.Walk(cell, from));
        Push(from, -people);
        Push(to, people);
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool ReachesExit(int port, int avoided)
    {
        // A way with more steps than there are ports is a loop.
        for (int steps = 0; steps < ports.Length; steps++)
        {
            if (port == avoided || state.Next[port] == Port.None)
                break;
            port = state.Next[port];
        }

        return ports[port].IsExit;
    }

    /// <summary>Adds people to a port and to all that follow it. A negative number takes them away.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Push(int firstPort, double people)
    {
        for (int port = firstPort; port != Port.None; port = state.Next[port])
        {
            int gate = ports[port].Gate;
            int next = state.Next[port];
            double walkPenalty = next == Port.None ? 0 : walkPrice * people * network.Leg(port, next);
            penaltyChange -= Penalty(gate);
            portLoad[port] += people;
            gateLoad[gate] += people;
            penaltyChange += Penalty(gate) + walkPenalty;
            pushes.Add((port, people));
        }
    }

    /// <summary>A high power of a gate's time, as a share of the slowest gate's.</summary>
    private double Penalty(int gate)
    {
        if (gateLoad[gate] < NegligibleLoad)
            return 0;
        double penalty = (gateWalkTime[gate] + PassingTime(gate)) / timeScale;
        for (int i = 0; i < squarings; i++)
            penalty *= penalty;
        return penalty;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double PassingTime(int gate) => gateLoad[gate] / network.Model.Gates[gate].Capacity;

    private void UndoRedirections()
    {
        foreach (var (port, people) in pushes)
        {
            portLoad[port] -= people;
            gateLoad[ports[port].Gate] -= people;
        }

        foreach (var (port, oldNext) in redirectedPorts)
            state.Next[port] = oldNext;
        foreach (var (patch, oldPort) in redirectedPatches)
            portOfPatch[patch] = oldPort;
    }
}
