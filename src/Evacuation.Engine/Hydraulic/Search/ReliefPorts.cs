using System.Runtime.CompilerServices;

namespace Evacuation.Engine;

/// <summary>
/// Picks the ports that are worth changing: those that lead from a crowded way onto a freer one. A port's pressure is
/// the longest time that any gate from there on needs for its people. The more a port's lies below that of its
/// compartment's most pressed, the likelier it is picked.
/// </summary>
/// <param name="routing">The routes.</param>
/// <param name="streams">Their run.</param>
/// <param name="ports">Those to pick from, compartment by compartment.</param>
internal sealed class ReliefPorts(Routing routing, Streams streams, int[] ports)
{
    /// <summary>Pressures are raised to the power of 2 to this, so that the highest stand out.</summary>
    private const int Squarings = 3;

    private readonly GateNetwork network = routing.Network;
    private readonly double[] pressure = new double[routing.Network.Ports.Length];

    /// <summary>For each port, the least capacity from there on.</summary>
    private readonly double[] narrowest = new double[routing.Network.Ports.Length];
    private readonly double[] room = new double[routing.Network.Ports.Length];
    private readonly double[] runningWeight = new double[ports.Length];
    private readonly Stack<int> chain = new();

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Update()
    {
        Array.Fill(pressure, double.NaN);
        double sum = 0;
        for (int first = 0; first < ports.Length; )
        {
            int[] siblings = routing.Choices.OutOf[network.Ports[ports[first]].From];
            double highest = 0;
            foreach (int port in siblings)
                highest = Math.Max(highest, routing.IsUsed(port) ? PressureOf(port) : 0);
            foreach (int port in siblings)
            {
                bool isOpen = routing.IsUsed(port) || !routing.HasCounterflow(port);
                sum += isOpen ? Math.Max(0, Power(highest) - Power(PressureOf(port))) : 0;
                room[port] = (highest - PressureOf(port)) * narrowest[port];
                runningWeight[first++] = sum;
            }
        }
    }

    /// <summary>About how many more people a port could take before it is as pressed as the others.</summary>
    public double RoomAt(int port) => room[port];

    /// <summary><see cref="Port.None"/> if no port gives relief.</summary>
    /// <param name="share">A random number from 0 to 1.</param>
    public int Pick(double share)
    {
        if (runningWeight[^1] <= 0)
            return Port.None;
        int found = Array.BinarySearch(runningWeight, share * runningWeight[^1]);
        return ports[Math.Min(ports.Length - 1, found < 0 ? ~found : found)];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double PressureOf(int first)
    {
        int port = first;
        for (; port != Port.None && double.IsNaN(pressure[port]); port = routing.NextOf(port))
            chain.Push(port);

        double highest = port == Port.None ? 0 : pressure[port];
        double least = port == Port.None ? double.PositiveInfinity : narrowest[port];
        while (chain.TryPop(out port))
        {
            int gate = network.Ports[port].Gate;
            double people = 0;
            foreach (int sharing in network.PortsThrough[gate])
                people += FlowCurve.People(streams[sharing].Passed);

            double capacity = network.Model.Gates[gate].Capacity;
            pressure[port] = highest = Math.Max(highest, people / capacity);
            narrowest[port] = least = Math.Min(least, capacity);
        }

        return pressure[first];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Power(double value)
    {
        for (int i = 0; i < Squarings; i++)
            value *= value;
        return value;
    }
}
