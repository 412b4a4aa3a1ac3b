using System.Runtime.CompilerServices;

namespace Evacuation.Engine;

/// <summary>
/// The port by which each cell leaves its compartment. Whoever comes through a gate goes on as the cell behind it does.
/// Changes can be undone until they are committed.
/// </summary>
/// <remarks>
/// A port's cells hang together: each but its goals has a neighbour among them with a shorter walk. A walk is never
/// less than the shortest, and is more where the way leads round the cells of another port.
/// </remarks>
internal sealed class Routing
{
    /// <summary>A walk grows by at least this from cell to cell, so that routes cannot loop.</summary>
    private const float LeastStep = 0.01f;

    private readonly Port[] ports;
    private readonly int[] compartmentOf;
    private readonly double[] people;

    /// <summary>Only the lanes of a whole compartment have their own port and walk.</summary>
    private readonly int[] portOf;
    private readonly float[] walkOf;
    private readonly int[] solePorts;
    private readonly Catchment[] catchments;
    private readonly List<CellChange> cellChanges = [];
    private readonly List<(int Compartment, int Port)> soleChanges = [];
    private readonly bool[] isChanged;

    /// <summary>At first only the lanes have a port.</summary>
    public Routing(Choices choices)
    {
        Choices = choices;
        ports = Network.Ports;
        compartmentOf = Network.Compartments.Of;
        people = Network.Model.People;
        portOf = Filled.With(Port.None, people.Length);
        walkOf = new float[people.Length];
        solePorts = Filled.With(Port.None, Network.Compartments.Count);
        catchments = Array.ConvertAll(ports, _ => new Catchment());
        isChanged = new bool[ports.Length];
        for (int port = 0; port < ports.Length; port++)
        {
            foreach (Goal lane in ports[port].HasLanes ? ports[port].Goals : [])
                Set(lane.Cell, port, lane.Walk);
        }
    }

    public Choices Choices { get; }
    public GateNetwork Network => Choices.Network;

    /// <summary>The ports whose cells have changed since the last commit.</summary>
    public List<int> ChangedPorts { get; } = [];

    /// <summary>The sides between cells of one compartment that leave it by different ports.</summary>
    public int Borders { get; private set; }

    /// <summary>How many changes there have been, undone ones too.</summary>
    public long Work { get; private set; }

    /// <summary><see cref="Port.None"/> if the cell has no way out.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int PortOf(int cell) => portOf[cell] == Port.None ? solePorts[compartmentOf[cell]] : portOf[cell];

    /// <summary>The walk from a cell to its port.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public float WalkOf(int cell) => portOf[cell] == Port.None ? Network.Walk(cell, PortOf(cell)) : walkOf[cell];

    /// <summary>
    /// The walk from a cell to a port by way of the port's cells beside it; infinity if there is none.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public float WalkBeside(int cell, int port)
    {
        Compartments compartments = Network.Compartments;
        float[] shortest = ports[port].Walks;
        float own = shortest[compartments.PlaceOf[cell]];
        float best = float.PositiveInfinity;
        foreach (int neighbour in compartments.Around(cell))
        {
            if (neighbour == Floor.None || PortOf(neighbour) != port)
                continue;

            // A step that leads away from the port is a detour in full.
            float nearer = own - shortest[compartments.PlaceOf[neighbour]];
            float walk = WalkOf(neighbour) + (nearer >= LeastStep ? nearer : 1);
            best = walk < best ? walk : best;
        }

        return best > own ? best : own;
    }

    /// <summary>The one port of a whole compartment; <see cref="Port.None"/> for any other.</summary>
    public int SolePortOf(int compartment) => solePorts[compartment];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsUsed(int port) => PortOf(ports[port].Threshold) == port;

    /// <summary>The port that follows one; <see cref="Port.None"/> after an exit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int NextOf(int port) => ports[port].IsExit ? Port.None : PortOf(ports[port].Landing);

    /// <summary>The same, but <see cref="Port.None"/> after the way on to a stair too.</summary>
    public int NextOnStorey(int port) => ports[port].HasLanes ? Port.None : PortOf(ports[port].Landing);

    /// <summary>The walk from an inner port to the next.</summary>
    public float LegOf(int port) => Math.Max(1 + WalkOf(ports[port].Landing), Network.Leg(port, NextOf(port)));

    /// <summary>Whether a port's gate is in use the other way.</summary>
    public bool HasCounterflow(int port)
    {
        foreach (int other in Network.PortsThrough[ports[port].Gate])
        {
            if (ports[other].IsBackwards != ports[port].IsBackwards && IsUsed(other))
                return true;
        }

        return false;
    }

    /// <summary>The cells that were given a port one by one.</summary>
    public Catchment CatchmentOf(int port) => catchments[port];

    /// <summary>Gives a port, or none, to a cell of a compartment that is not whole.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Assign(int cell, int port, float walk)
    {
        cellChanges.Add(new CellChange(cell, portOf[cell], walkOf[cell]));
        NoteChange(portOf[cell]);
        NoteChange(port);
        Set(cell, port, walk);
    }

    /// <summary>Sends a whole compartment through one of its ports.</summary>
    public void Choose(int port)
    {
        int compartment = ports[port].From;
        soleChanges.Add((compartment, solePorts[compartment]));
        NoteChange(solePorts[compartment]);
        NoteChange(port);
        solePorts[compartment] = port;
        Work++;
    }

    public void Commit()
    {
        cellChanges.Clear();
        soleChanges.Clear();
        foreach (int port in ChangedPorts)
            isChanged[port] = false;
        ChangedPorts.Clear();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Undo()
    {
        for (int i = cellChanges.Count - 1; i >= 0; i--)
            Set(cellChanges[i].Cell, cellChanges[i].Port, cellChanges[i].Walk);
        for (int i = soleChanges.Count - 1; i >= 0; i--)
            solePorts[soleChanges[i].Compartment] = soleChanges[i].Port;
        Commit();
    }

    /// <summary>The routes as they are now, at the cost of copying an array.</summary>
    public Snapshot Save() => new([.. portOf], [.. walkOf], [.. solePorts]);

    /// <summary>Saved routes, under their own choices or under wider ones on the same network.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Routing Restore(Snapshot saved, Choices choices)
    {
        var routing = new Routing(choices);
        GateNetwork network = choices.Network;
        for (int cell = 0; cell < saved.Ports.Length; cell++)
        {
            int compartment = network.Compartments.Of[cell];
            bool hasOwnPort = saved.Ports[cell] != Port.None;
            int port = hasOwnPort ? saved.Ports[cell] : saved.SolePorts[compartment];
            if (port == Port.None || network.IsLane[cell])
                continue;

            if (choices.IsWhole[compartment])
                routing.solePorts[compartment] = port;
            else
                routing.Set(cell, port, hasOwnPort ? saved.Walks[cell] : network.Walk(cell, port));
        }

        // A compartment of nothing but lanes has a port too.
        for (int compartment = 0; compartment < routing.solePorts.Length; compartment++)
        {
            if (choices.IsWhole[compartment] && routing.solePorts[compartment] == Port.None)
                routing.solePorts[compartment] = saved.SolePorts[compartment];
        }

        return routing;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void NoteChange(int port)
    {
        if (port == Port.None || isChanged[port])
            return;
        isChanged[port] = true;
        ChangedPorts.Add(port);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Set(int cell, int port, float walk)
    {
        int before = portOf[cell];
        if (before != Port.None)
            catchments[before].Count(walkOf[cell], people[cell], Choices.LongestWalks[cell], sign: -1);
        if (port != Port.None)
            catchments[port].Count(walk, people[cell], Choices.LongestWalks[cell], sign: 1);

        foreach (int neighbour in Network.Compartments.Around(cell))
        {
            int beyond = neighbour == Floor.None ? Port.None : portOf[neighbour];
            if (beyond == Port.None)
                continue;
            Borders += port != Port.None && port != beyond ? 1 : 0;
            Borders -= before != Port.None && before != beyond ? 1 : 0;
        }

        portOf[cell] = port;
        walkOf[cell] = walk;
        Work++;
    }

    /// <summary>See <see cref="Save"/>.</summary>
    public sealed record Snapshot(int[] Ports, float[] Walks, int[] SolePorts);

    private readonly record struct CellChange(int Cell, int Port, float Walk);
}
