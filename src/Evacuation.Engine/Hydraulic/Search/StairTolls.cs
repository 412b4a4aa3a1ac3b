namespace Evacuation.Engine;

/// <summary>Shares a building's people among its stairs, so that storeys which are alike get like routes.</summary>
/// <remarks>
/// Idea: each stair has a toll, which counts as so much more walking, and everyone takes the stair that is then the
/// nearest. The toll of a stair that is clear late rises, and that of one that is clear early falls. The tolls lean a
/// little with the height, so that a room changes its stair storey by storey and not on all at once.
/// Guarantee: never slower than the given routes, and within their rules.
/// Cost: the nearest routes and their run, a few dozen times.
/// </remarks>
internal sealed class StairTolls
{
    private const int MostRounds = 30;

    /// <summary>It gives up after so many rounds without a faster plan.</summary>
    private const int MostIdleRounds = 8;

    /// <summary>In cells, from the lowest storey to the highest.</summary>
    private const float Lean = 6;

    // What the rate of change is multiplied by after a faster round, a slower one, and one that moved nobody.
    private const double Faster = 1.2;
    private const double Slower = 0.5;
    private const double Unmoved = 2;

    /// <summary>Times that differ by a smaller share are the same.</summary>
    private const double SameTime = 1e-4;

    private readonly Choices choices;
    private readonly GateNetwork network;
    private readonly FixedRoutes fixedRoutes;

    /// <summary>The ports on to each stair.</summary>
    private readonly int[][] entrances;
    private readonly double[] tolls;

    private StairTolls(Choices choices)
    {
        this.choices = choices;
        network = choices.Network;
        fixedRoutes = new FixedRoutes(network, choices.FixedExits);
        entrances =
        [
            .. from port in Enumerable.Range(0, network.Ports.Length)
            where network.Ports[port] is { HasLanes: true, IsExit: false }
            group port by GateOf(port).Stair into stair
            select stair.ToArray(),
        ];
        tolls = new double[entrances.Length];
    }

    /// <param name="nearest">The routes without tolls.</param>
    /// <param name="goal">It ends when the routes take no longer than this.</param>
    /// <param name="stop">Ends it early.</param>
    public static TimedRouting Balance(TimedRouting nearest, double goal, CancellationToken stop) =>
        new StairTolls(nearest.Routing.Choices).From(nearest, goal, stop);

    private TimedRouting From(TimedRouting nearest, double goal, CancellationToken stop)
    {
        if (entrances.Length < 2)
            return nearest;

        // A stair that takes twice as long as the others should lose about a mean walk's width of floor.
        double rate = CellRoutes.Walks(nearest.Routing).Where(float.IsFinite).Average();
        TimedRouting best = nearest;
        TimedRouting last = nearest;
        for (int round = 0, idle = 0; round < MostRounds && idle < MostIdleRounds; round++, idle++)
        {
            if (best.Time <= goal || stop.IsCancellationRequested)
                break;

            Raise(last, rate);
            var next = TimedRouting.Of(fixedRoutes.Apply(NearestRouting.Of(choices, TollsByPort())));
            double gain = 1 - (next.Time / last.Time);
            rate *= gain switch
            {
                > SameTime => Faster,
                < -SameTime => Slower,
                _ => Unmoved,
            };
            last = next;
            if (next.Time < best.Time * (1 - SameTime) && KeepsRules(next))
                (best, idle) = (next, -1);
        }

        return best;
    }

    private static bool KeepsRules(TimedRouting routes) =>
        routes.Run.IsInRange && FixedRoutes.StrayCell(routes.Routing) is null;

    private Gate GateOf(int port) => network.Model.Gates[network.Ports[port].Gate];

    private void Raise(TimedRouting routes, double rate)
    {
        double[] times = Array.ConvertAll(entrances, ports => ports.Max(routes.Run.LastOutBy));
        double mean = times.Average();
        for (int stair = 0; stair < tolls.Length; stair++)
            tolls[stair] += rate * (times[stair] - mean) / routes.Time;
    }

    /// <summary>The least is zero, as at an exit.</summary>
    private float[] TollsByPort()
    {
        var byPort = new float[network.Ports.Length];
        double least = tolls.Min();
        int highest = network.Model.Gates.Max(gate => gate.Tier);
        for (int stair = 0; stair < tolls.Length; stair++)
        {
            foreach (int port in entrances[stair])
            {
                byPort[port] =
                    (float)(tolls[stair] - least) + (Lean * stair * GateOf(port).Tier / (highest * (tolls.Length - 1)));
            }
        }

        return byPort;
    }
}
