namespace Evacuation.Engine;

/// <summary>
/// What some rules leave open on a network. The search picks among these choices, and the bound holds for all of them.
/// </summary>
internal sealed class Choices
{
    private readonly Catchment?[] wholeCatchments;

    /// <param name="network">The floor.</param>
    /// <param name="isOpen">The ports that may be used.</param>
    /// <param name="isWhole">
    /// The compartments that are to be left by one port, where one port serves all of them.
    /// </param>
    /// <param name="longestWalks">How far the people of each cell may be sent.</param>
    public Choices(GateNetwork network, bool[] isOpen, bool[] isWhole, float[] longestWalks)
    {
        Network = network;
        IsOpen = [.. isOpen];
        IsWhole = new bool[isWhole.Length];
        LongestWalks = longestWalks;
        wholeCatchments = new Catchment?[isOpen.Length];
        for (int compartment = 0; compartment < isWhole.Length; compartment++)
        {
            int[] open = Array.FindAll(network.PortsOutOf[compartment], port => isOpen[port]);
            if (isWhole[compartment] || open.Length == 1)
                TryKeepWhole(compartment, open);
        }

        OutOf = Array.ConvertAll(network.PortsOutOf, ports => Array.FindAll(ports, IsChoice));
        Into = Array.ConvertAll(network.PortsInto, ports => Array.FindAll(ports, IsChoice));
    }

    public GateNetwork Network { get; }
    public bool[] IsOpen { get; }
    public bool[] IsWhole { get; }
    public float[] LongestWalks { get; }

    /// <summary>The ports that each compartment's people may take.</summary>
    public int[][] OutOf { get; }

    /// <summary>The ports by which people may enter each compartment.</summary>
    public int[][] Into { get; }

    /// <summary>Whether all who pass a gate go on the same way.</summary>
    public bool KeepsStreams { get; init; }

    /// <summary>The cells that must leave by a given gate.</summary>
    public IReadOnlyDictionary<int, int> FixedExits { get; init; } = new Dictionary<int, int>();

    /// <summary>All the cells of a whole compartment but its lanes, as they come to one of its ports.</summary>
    public Catchment WholeCatchment(int port) => wholeCatchments[port]!;

    private bool IsChoice(int port) =>
        IsOpen[port] && (!IsWhole[Network.Ports[port].From] || wholeCatchments[port] is not null);

    /// <summary>An exit's lanes may cut a narrow compartment in two, and then it cannot be whole.</summary>
    private void TryKeepWhole(int compartment, int[] open)
    {
        int[] cells = Array.FindAll(Network.Compartments.Cells[compartment], cell => !Network.IsLane[cell]);
        Catchment?[] catchments = Array.ConvertAll(open, port => CatchmentOf(cells, port));
        if (open.Length == 0 || catchments.Contains(null))
            return;

        IsWhole[compartment] = true;
        foreach (var (port, catchment) in open.Zip(catchments))
        {
            Port way = Network.Ports[port];
            bool leadsOut = way.To != compartment && way.Beside is null;
            wholeCatchments[port] = leadsOut ? catchment : null;
            IsOpen[port] = leadsOut;
        }
    }

    private Catchment? CatchmentOf(int[] cells, int port)
    {
        var catchment = new Catchment();
        foreach (int cell in cells)
        {
            float walk = Network.Walk(cell, port);
            if (!float.IsFinite(walk))
                return null;
            catchment.Count(walk, Network.Model.People[cell], LongestWalks[cell], sign: 1);
        }

        return catchment;
    }
}
