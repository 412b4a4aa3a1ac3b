namespace Evacuation.Engine;

/// <summary>Where each port leads, for one set of tolls. Unreachable ports cost infinity.</summary>
internal sealed class Routing(int ports, int compartments)
{
    public int[] Next { get; } = [.. Enumerable.Repeat(Floor.None, ports)];

    /// <summary>The walk from each port to its exit.</summary>
    public double[] Walk { get; } = new double[ports];

    /// <summary>What a port counts for when its compartment is divided: that walk plus the tolls on the way.</summary>
    public double[] Cost { get; } = Filled(ports);

    /// <summary>The one port of each compartment that is kept whole.</summary>
    public int[] Chosen { get; } = [.. Enumerable.Repeat(Floor.None, compartments)];

    /// <summary>The ports that reach an exit, each after the one it leads to.</summary>
    public List<int> Order { get; } = new(ports);

    /// <summary>A copy with its order and walks worked out afresh. Ports that no longer lead to an exit become unreachable.</summary>
    public Routing Rebuilt(GateNetwork network)
    {
        var copy = new Routing(Next.Length, Chosen.Length);
        copy.Order.AddRange(
            Enumerable
                .Range(0, Next.Length)
                .Where(port => network.Ports[port].To == Floor.None && double.IsFinite(Cost[port]))
        );
        for (int i = 0; i < copy.Order.Count; i++)
        {
            int port = copy.Order[i];
            copy.Cost[port] = Cost[port];
            if (Chosen[network.Ports[port].From] == port)
                copy.Chosen[network.Ports[port].From] = port;
            foreach (int before in network.PortsInto[network.Ports[port].From].Where(before => Next[before] == port))
            {
                (copy.Next[before], copy.Walk[before]) = (
                    port,
                    copy.Walk[port] + 1 + network.Walk(network.Ports[before].Landing, port)
                );
                copy.Order.Add(before);
            }
        }

        return copy;
    }

    private static double[] Filled(int count)
    {
        var costs = new double[count];
        Array.Fill(costs, double.PositiveInfinity);
        return costs;
    }
}
