using System.Runtime.CompilerServices;

namespace Evacuation.Engine;

/// <summary>
/// A quick estimate of when each gate's last person is out. Those whose whole walk takes t or more cannot all be out
/// before t plus their number over the gate's capacity, and the estimate is the worst such t. Large compartments are
/// sampled in square patches.
/// </summary>
internal sealed class GateTimes
{
    private const int Bins = 96;

    /// <summary>Patches times ports looked at in one estimate, at most.</summary>
    private const double MostChoices = 60_000;

    private readonly GateNetwork network;
    private readonly TollRouter router;
    private readonly float[] waiting,
        walked,
        people,
        gateWalked;
    private readonly double binWalk;

    public GateTimes(GateNetwork network, TollRouter router, Routing nearest)
    {
        (this.network, this.router) = (network, router);
        FlowModel model = network.Model;
        int side = (int)Math.Ceiling(Math.Sqrt(network.Ports.Sum(port => (double)port.Walks.Length) / MostChoices));
        Patches =
        [
            .. from cell in Enumerable.Range(0, model.Floor.CellCount)
            where model.People[cell] > 0
            group cell by (
                network.CompartmentOf[cell],
                model.Floor.Cells[cell].X / side,
                model.Floor.Cells[cell].Y / side,
                router.FixedPorts.GetValueOrDefault(cell, Floor.None)
            ) into patch
            select (patch.ElementAt(patch.Count() / 2), patch.Sum(cell => model.People[cell])),
        ];
        (waiting, walked) = (new float[network.Ports.Length * Bins], new float[network.Ports.Length * Bins]);
        (people, gateWalked) = (new float[model.Gates.Length * Bins], new float[model.Gates.Length * Bins]);
        binWalk =
            3
            * nearest
                .Order.Select(port => 1 + nearest.Walk[port] + network.Ports[port].Walks.Max())
                .DefaultIfEmpty(1)
                .Max()
            / Bins;
    }

    /// <summary>The occupied patches, each as a cell in its middle and its people.</summary>
    public (int Cell, double People)[] Patches { get; }

    /// <summary>Fills <paramref name="times"/> for each gate.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Estimate(Routing routing, double[] times)
    {
        foreach (float[] sums in (ReadOnlySpan<float[]>)[waiting, walked, people, gateWalked])
            Array.Clear(sums);
        foreach (var (cell, count) in Patches)
        {
            if (router.PortOf(cell, routing) is not (>= 0 and var port))
                continue;
            double walk = network.Walk(cell, port) + routing.Walk[port];
            int slot = (port * Bins) + (int)Math.Min(Bins - 1, walk / binWalk);
            waiting[slot] += (float)count;
            walked[slot] += (float)(count * walk);
        }

        for (int i = routing.Order.Count - 1; i >= 0; i--)
        {
            int port = routing.Order[i],
                next = routing.Next[port],
                gate = network.Ports[port].Gate;
            for (int bin = 0; bin < Bins; bin++)
            {
                float count = waiting[(port * Bins) + bin],
                    sum = walked[(port * Bins) + bin];
                if (count == 0)
                    continue;
                (people[(gate * Bins) + bin], gateWalked[(gate * Bins) + bin]) = (
                    people[(gate * Bins) + bin] + count,
                    gateWalked[(gate * Bins) + bin] + sum
                );
                if (next != Floor.None)
                {
                    (waiting[(next * Bins) + bin], walked[(next * Bins) + bin]) = (
                        waiting[(next * Bins) + bin] + count,
                        walked[(next * Bins) + bin] + sum
                    );
                }
            }
        }

        for (int gate = 0; gate < times.Length; gate++)
        {
            double behind = times[gate] = 0;
            for (int slot = ((gate + 1) * Bins) - 1; slot >= gate * Bins; slot--)
            {
                if (people[slot] == 0)
                    continue;
                behind += people[slot];
                times[gate] = Math.Max(
                    times[gate],
                    (gateWalked[slot] / people[slot] / network.Model.Speed)
                        + (behind / network.Model.Gates[gate].Capacity)
                );
            }
        }
    }
}
