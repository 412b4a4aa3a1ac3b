namespace Evacuation.Engine;

/// <summary>Where each port leads, for one set of tolls. Unreachable ports cost infinity.</summary>
internal sealed class Routing(int ports, int compartments)
{
    /// <summary>
    /// The port that follows each port; <see cref="Port.None"/> after an exit or an unreachable port.
    /// </summary>
    public int[] Next { get; } = Filled(ports, Port.None);

    /// <summary>The walk from each port to its exit.</summary>
    public double[] Walk { get; } = new double[ports];

    /// <summary>What a port counts for when its compartment is divided: that walk plus the tolls on the way.</summary>
    public double[] Cost { get; } = Filled(ports, double.PositiveInfinity);

    /// <summary>The one port of each compartment that is kept whole; <see cref="Port.None"/> for the others.</summary>
    public int[] SolePort { get; } = Filled(compartments, Port.None);

    /// <summary>The ports that reach an exit, each after the one it leads to.</summary>
    public List<int> Order { get; } = new(ports);

    /// <summary>
    /// A copy with its order and walks worked out afresh. Ports that no longer lead to an exit become unreachable.
    /// </summary>
    public Routing Rebuilt(GateNetwork network)
    {
        var copy = new Routing(Next.Length, SolePort.Length);
        for (int port = 0; port < Next.Length; port++)
        {
            if (network.Ports[port].IsExit && double.IsFinite(Cost[port]))
                copy.Order.Add(port);
        }

        for (int i = 0; i < copy.Order.Count; i++)
        {
            int port = copy.Order[i];
            int compartment = network.Ports[port].From;
            copy.Cost[port] = Cost[port];
            if (SolePort[compartment] == port)
                copy.SolePort[compartment] = port;
            foreach (int before in network.PortsInto[compartment])
            {
                if (Next[before] != port)
                    continue;
                copy.Next[before] = port;
                copy.Walk[before] = copy.Walk[port] + 1 + network.Walk(network.Ports[before].Landing, port);
                copy.Order.Add(before);
            }
        }

        return copy;
    }

    private static T[] Filled<T>(int count, T value)
    {
        var values = new T[count];
        Array.Fill(values, value);
        return values;
    }
}
