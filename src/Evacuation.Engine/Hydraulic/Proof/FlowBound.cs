using System.Runtime.CompilerServices;

namespace Evacuation.Engine;

/// <summary>A time that no routing beats, among all that some choices leave.</summary>
/// <remarks>
/// Idea: <see cref="CutBound"/> lets streams divide anywhere. Where its flow divides one that the rules keep together,
/// branch: the stream takes that port, or it does not. The least bound of all open branches holds for every routing,
/// and that branch is always the next.
/// Guarantee: it holds whenever it stops.
/// Cost: a few maximum flows for each branch.
/// </remarks>
internal sealed class FlowBound
{
    /// <summary>Walks are single-precision numbers, so the bound gives up this share.</summary>
    private const double Rounding = 1e-5;

    // In arcs looked at.
    private const double WorkPerWay = 4_000;
    private const double LeastWork = 5_000_000;

    /// <summary>A crowd is narrowed this many times at most.</summary>
    private const int Narrowings = 3;

    /// <summary>
    /// Each branch tries the whole floor's people, and this many of the crowds that last raised a bound.
    /// </summary>
    private const int CrowdsKept = 2;

    /// <summary>A flow that divides fewer people counts as whole.</summary>
    private const double FewPeople = 1e-3;

    /// <summary>Dividing a stream that does not pass the cut counts for this share.</summary>
    private const double OutsideCutShare = 0.05;

    /// <summary>
    /// The first crowds are those who need at least these shares of the longest time to reach any exit.
    /// </summary>
    private static readonly double[] FarShares = [0.25, 0.5, 0.75];

    private readonly WayGraph graph;
    private readonly Parcels parcels;
    private readonly CutBound cuts;
    private readonly LateCrowds lateCrowds;
    private readonly WalkLimits walkLimits;
    private readonly Crowd everyone;
    private readonly List<Crowd> crowds = [];
    private readonly PriorityQueue<Branch, (double Time, int Age)> open = new();
    private int branchCount;

    /// <summary>Null if no walk is limited.</summary>
    private readonly RangeCuts? rangeCuts;
    private readonly int[] rangeCut;

    /// <summary>Proves what needs no branching.</summary>
    /// <param name="routing">Any routing under the choices. It tells who has a way out.</param>
    public FlowBound(Routing routing)
    {
        graph = new WayGraph(routing.Choices);
        double[] people = graph.Network.Model.People;
        int[] occupied =
        [
            .. Enumerable.Range(0, people.Length).Where(cell => people[cell] > 0 && routing.PortOf(cell) != Port.None),
        ];
        parcels = new Parcels(graph, occupied);
        cuts = new CutBound(graph);
        lateCrowds = new LateCrowds(graph, parcels);
        walkLimits = new WalkLimits(graph, occupied);
        rangeCuts = walkLimits.HasLimits ? new RangeCuts(graph, parcels) : null;
        rangeCut = rangeCuts?.Find(new CrowdRun(routing).Gates) ?? [];
        everyone = parcels.CrowdOf([.. Enumerable.Range(0, parcels.All.Count)]);

        var root = new Branch(new bool[graph.Ways.Length]);
        float[] timesOut = graph.LeastTo(graph.Exits, root.IsBanned);
        root.Time = Math.Max(walkLimits.LongestOwnWalk(timesOut), FixedExitsTime(routing, occupied));
        Narrow(root, everyone, timesOut);
        float[] leastTimes = parcels.ArrivalsAt(everyone.Parcels, timesOut, root.IsBanned);
        foreach (double share in FarShares)
        {
            double least = share * leastTimes.DefaultIfEmpty().Max();
            int[] far = Array.FindAll(everyone.Parcels, parcel => leastTimes[parcel] >= least);
            Narrow(root, parcels.CrowdOf(far), timesOut);
        }

        Open(root);
    }

    public double Time => open.Peek().Time * (1 - Rounding);

    /// <summary>The gates whose capacity sets the bound; none if walking does.</summary>
    public int[] Bottleneck =>
        [.. (open.Peek().Cut?.Ports ?? []).Select(port => graph.Network.Ports[port].Gate).Distinct().Order()];

    private long Work => cuts.Work + lateCrowds.Work + ((long)branchCount * graph.Ways.Length);

    /// <summary>Branches until the bound reaches a goal, or the work is spent.</summary>
    public void Tighten(double goal, double effort, CancellationToken stop)
    {
        double end = Work + (effort * Math.Max(LeastWork, WorkPerWay * graph.Ways.Length));
        while (Time < goal && Work < end && !stop.IsCancellationRequested)
        {
            Branch branch = open.Dequeue();
            if (branch.Division is null)
            {
                // No stream is divided here, so only a better crowd can prove more.
                double before = branch.Time;
                Narrow(branch, everyone, graph.LeastTo(graph.Exits, branch.IsBanned));
                Open(branch);
                if (branch.Time <= before)
                    return;
                continue;
            }

            Open(branch.Part(graph, takesPort: false));
            Open(branch.Part(graph, takesPort: true));
        }
    }

    /// <summary>Those with a fixed exit must pass it, whatever the others do.</summary>
    private double FixedExitsTime(Routing routing, int[] occupied)
    {
        double time = 0;
        IReadOnlyDictionary<int, int> fixedExits = routing.Choices.FixedExits;
        foreach (var cells in occupied.Where(fixedExits.ContainsKey).GroupBy(cell => fixedExits[cell]))
        {
            int[] sent = [.. cells.Where(cell => FixedRoutes.ExitAfter(routing, routing.PortOf(cell)) == cells.Key)];
            bool[] isBanned = Array.ConvertAll(graph.Ways, way =>
                graph.Network.Model.Gates[cells.Key].IsExit
                && graph.Network.Ports[way.Port] is { HasLanes: true } exit
                && exit.Gate != cells.Key
            );
            var own = new Parcels(graph, sent);
            Crowd crowd = own.CrowdOf([.. Enumerable.Range(0, own.All.Count)]);
            time = cuts.Raise(time, crowd, isBanned, graph.LeastTo(graph.Exits, isBanned))?.Time ?? time;
        }

        return time;
    }

    /// <summary>Raises a branch's bound by ever better parts of a crowd.</summary>
    private void Narrow(Branch branch, Crowd? crowd, float[] timesOut)
    {
        for (int round = 0; round <= Narrowings && crowd is not null; round++)
        {
            if (cuts.Raise(time: 0, crowd, branch.IsBanned, timesOut) is not { } cut)
                return;

            if (cut.Time > branch.Time)
            {
                branch.RaiseTo(cut);
                Remember(crowd);
            }

            crowd =
                round < Narrowings && double.IsFinite(cut.Time)
                    ? lateCrowds.Narrow(crowd, cut, branch.IsBanned, timesOut)
                    : null;
        }
    }

    private void Remember(Crowd crowd)
    {
        if (crowd == everyone)
            return;
        crowds.Add(crowd);
        if (crowds.Count > CrowdsKept)
            crowds.RemoveAt(0);
    }

    /// <summary>Works out a branch's bound and where its flow divides, and adds it to the open ones.</summary>
    private void Open(Branch branch)
    {
        branchCount++;
        walkLimits.BanWhatIsTooFar(branch.IsBanned);
        float[] timesOut = graph.LeastTo(graph.Exits, branch.IsBanned);
        branch.Time = Math.Max(branch.Time, walkLimits.LongestWholeWalk(timesOut, branch.IsBanned));
        if (rangeCuts is not null && double.IsFinite(branch.Time))
        {
            Crowd held = parcels.CrowdOf(rangeCuts.HeldBy(rangeCut, branch.IsBanned));
            Cut byRange = cuts.Through(rangeCut, held, branch.IsBanned, timesOut);
            if (byRange.Time > branch.Time)
                branch.RaiseTo(byRange);
        }

        branch.Division = null;
        foreach (Crowd crowd in (Crowd[])[everyone, .. crowds])
        {
            if (!double.IsFinite(branch.Time))
                break;
            if (cuts.Raise(branch.Time, crowd, branch.IsBanned, timesOut) is { } cut)
                branch.RaiseTo(cut);
            FindDivision(branch);
        }

        open.Enqueue(branch, (branch.Time, -branchCount));
    }

    /// <summary>Looks in the last flow for a decision at which it divides more people than at any so far.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FindDivision(Branch branch)
    {
        var flowTo = new double[graph.PortCount];
        for (int decision = 0; decision < graph.NodeCount; decision++)
        {
            int[] ways = graph.WaysOfDecision[decision];
            if (ways.Length < 2)
                continue;

            double all = 0;
            int fullest = graph.Ways[ways[0]].Port;
            bool isBehindCut = false;
            foreach (int way in ways)
            {
                int port = graph.Ways[way].Port;
                flowTo[port] += cuts.FlowOn(way);
                all += cuts.FlowOn(way);
                fullest = flowTo[port] > flowTo[fullest] ? port : fullest;
                isBehindCut |= branch.Cut?.IsBehind[graph.Ways[way].From] ?? true;
            }

            double divided = (all - flowTo[fullest]) * (isBehindCut ? 1 : OutsideCutShare);
            if (divided > (branch.Division?.People ?? FewPeople))
                branch.Division = new Division(decision, fullest, divided);
            foreach (int way in ways)
                flowTo[graph.Ways[way].Port] = 0;
        }
    }
}
