namespace Evacuation.Engine;

/// <summary>
/// Turns rules into the choices that they leave, and finds the nearest exits under them. Where rules conflict, a fixed
/// exit comes first, then the longest walk, and then whole and private rooms.
/// </summary>
internal sealed class RuledRoutes
{
    /// <summary>Whoever is beyond the limit at the nearest exit may go this many cells further, for rounding.</summary>
    private const float Slack = 1.1f * Catchment.RangeStep;

    /// <summary>A walk through the middle of every gate may be this many times the true shortest.</summary>
    private const double MiddleDetour = 1.1;

    /// <summary>Nothing is gained by dividing a stream that holds a smaller share of all the people.</summary>
    private const double SmallStreamShare = 0.02;

    private readonly GateNetwork network;
    private readonly RoutingRules rules;
    private readonly bool[] isOpen;
    private readonly bool[] isWhole;
    private readonly float[] noLimits;

    private RuledRoutes(GateNetwork network, RoutingRules rules)
    {
        this.network = network;
        this.rules = rules;
        noLimits = Filled.With(float.PositiveInfinity, network.IsLane.Length);
        isWhole = [.. rules.KeptWhole ?? new bool[network.Compartments.Count]];
        double fewPeople = SmallStreamShare * network.Model.People.Sum();
        isOpen = Array.ConvertAll(network.Ports, port =>
            port.Beside is null || (!rules.KeepsStreams && MayPassMore(port, fewPeople))
        );
        if (rules.Privacy is { } privacy)
            CloseShortCuts(privacy);
    }

    /// <summary>Its choices are those of the rules. A fixed exit that cannot be kept is ignored.</summary>
    public static Routing Nearest(GateNetwork network, RoutingRules rules) => new RuledRoutes(network, rules).Nearest();

    private Routing Nearest()
    {
        var fixedRoutes = new FixedRoutes(network, rules.FixedExits);
        fixedRoutes.MakeWay(isOpen, isWhole);
        Routing nearest = fixedRoutes.Apply(NearestRouting.Of(ChoicesWith(noLimits)));
        if (double.IsInfinity(rules.LongestWalk))
            return nearest;

        float[] walks = CellRoutes.Walks(nearest);
        if (rules.KeepsStreams && Array.Exists(walks, IsTooLong))
        {
            Routing shortest = new RuledRoutes(network, new RoutingRules()).Nearest();
            float[] shortestWalks = CellRoutes.Walks(shortest);
            while (GiveWayToLimit(nearest, walks, shortest, shortestWalks))
            {
                nearest = fixedRoutes.Apply(NearestRouting.Of(ChoicesWith(noLimits)));
                walks = CellRoutes.Walks(nearest);
            }
        }

        float[] limits = Array.ConvertAll(walks, walk => Math.Max((float)rules.LongestWalk, walk + Slack));
        if (rules.AllowedWalks is { } allowed)
            limits = [.. limits.Zip(allowed, Math.Max)];
        return Routing.Restore(nearest.Save(), ChoicesWith(limits));
    }

    private bool MayPassMore(Port port, double people) =>
        network.PortsInto[port.From].Length > 0
        || network.Compartments.Cells[port.From].Sum(cell => network.Model.People[cell]) > people;

    private bool IsLink(int port) => network.Model.Gates[network.Ports[port].Gate].IsLink;

    private bool IsTooLong(float walk) => walk > rules.LongestWalk && float.IsFinite(walk);

    private Choices ChoicesWith(float[] longestWalks) =>
        new(network, isOpen, isWhole, longestWalks)
        {
            KeepsStreams = rules.KeepsStreams,
            FixedExits = rules.FixedExits,
        };

    /// <summary>
    /// Leaves open only the ports that lie on a least private way from their compartment off its storey.
    /// </summary>
    private void CloseShortCuts(int[] privacy)
    {
        // The least sum after each port. It is by port and not by compartment, since an exit's lanes may cut one in
        // two.
        int[] after = Filled.With(int.MaxValue, network.Ports.Length);
        var pending = new PriorityQueue<int, int>();
        for (int port = 0; port < after.Length; port++)
        {
            if (network.Ports[port].HasLanes)
                pending.Enqueue(port, 0);
        }

        while (pending.TryDequeue(out int port, out int sum))
        {
            if (after[port] != int.MaxValue)
                continue;
            after[port] = sum;
            int compartment = network.Ports[port].From;
            IEnumerable<int> leadingOn = network
                .PortsInto[compartment]
                .Where(before => !IsLink(before) && float.IsFinite(network.Leg(before, port)));
            foreach (int before in leadingOn)
                pending.Enqueue(before, sum + privacy[before]);
        }

        foreach (int[] ports in network.PortsOutOf)
        {
            foreach (int port in ports)
            {
                int threshold = network.Ports[port].Threshold;
                isOpen[port] &= !ports.Any(other =>
                    after[other] < after[port] && float.IsFinite(network.Walk(threshold, other))
                );
            }
        }
    }

    /// <summary>
    /// Drops the rules that take someone past the limit who need not pass it: on each such shortest route, in the first
    /// compartment that is left another way. False if there are none.
    /// </summary>
    private bool GiveWayToLimit(Routing ruled, float[] walks, Routing shortest, float[] shortestWalks)
    {
        bool gaveWay = false;
        for (int cell = 0; cell < walks.Length; cell++)
        {
            bool mayBeInReach = shortestWalks[cell] <= MiddleDetour * rules.LongestWalk;
            if (!IsTooLong(walks[cell]) || !mayBeInReach || shortestWalks[cell] > walks[cell] - 1)
                continue;

            for (int at = cell; at != Floor.None; at = network.Ports[shortest.PortOf(at)].NextOnStorey)
            {
                int port = shortest.PortOf(at);
                int compartment = network.Ports[port].From;
                bool isRuled = !ruled.Choices.IsOpen[port] || ruled.Choices.IsWhole[compartment];
                if (ruled.PortOf(at) == port || !isRuled)
                    continue;

                // A room is divided only if opening the way was not enough.
                bool divides = ruled.Choices.IsOpen[port] || network.Ports[port].To == compartment;
                gaveWay |= !isOpen[port] || (divides && isWhole[compartment]);
                isWhole[compartment] &= !divides;
                isOpen[port] = true;
                break;
            }
        }

        return gaveWay;
    }
}
