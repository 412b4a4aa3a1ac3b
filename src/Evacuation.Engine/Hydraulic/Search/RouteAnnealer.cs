using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Evacuation.Engine;

/// <summary>What the annealer seeks for a while.</summary>
/// <param name="Squarings">See <see cref="SmoothTime"/>.</param>
/// <param name="Temperature">The mean share of the time by which an accepted change may be worse.</param>
/// <param name="TidinessWeight">
/// What walks and borders count for: at 0.1, making them a tenth longer is as bad as 1% more time.
/// </param>
/// <param name="LargestShare">See <see cref="RouteMoves.LargestShare"/>.</param>
internal sealed record RouteStage(int Squarings, double Temperature, double TidinessWeight, double LargestShare)
{
    /// <summary>See <see cref="RouteMoves.ReliefShare"/>.</summary>
    public double ReliefShare { get; init; } = 0.75;

    /// <summary>No change is accepted that makes the run longer than this.</summary>
    public double LongestTime { get; init; } = double.PositiveInfinity;
}

/// <summary>Improves a routing by simulated annealing. Every change is judged by running it.</summary>
internal sealed class RouteAnnealer
{
    /// <summary>A cell's side on a border counts as this many cells of walking.</summary>
    private const double BorderWeight = 15;

    /// <summary>The work of making a change at all, beside that of its cells and curves.</summary>
    private const int MoveWork = 8;

    /// <summary>Copying this many cells is one unit of work.</summary>
    private const int CellsCopiedPerWork = 16;

    /// <summary>A border of fewer sides is not worth drawing afresh.</summary>
    private const int ShortestBorder = 6;

    /// <summary>
    /// How many cells deep a border is pushed and pushed back, one after another, and in which order.
    /// </summary>
    private static readonly (double Depth, TakingOrder Order)[] Exchanges =
    [
        (4, new(Regard: 1, Compactness: 0)),
        (1, new(Regard: 1, Compactness: 2)),
        (0.4, new(Regard: 1, Compactness: 10)),
        (0.1, new(Regard: 1, Compactness: 10)),
    ];

    private readonly Routing routing;
    private readonly Streams streams;
    private readonly RouteMoves moves;
    private readonly RandomNumbers random;
    private readonly KeyValuePair<int, int>[] fixedCells;
    private double longestTime;
    private double tidinessWeight;
    private SmoothTime? smoothTime;
    private double cost;
    private long moveCount;
    private long lastSaved;

    /// <param name="routing">It is changed.</param>
    /// <param name="strayPeople">See <see cref="FlowCurve.Start"/>.</param>
    /// <param name="random">Its source of chance.</param>
    public RouteAnnealer(Routing routing, double strayPeople, RandomNumbers random)
    {
        this.routing = routing;
        this.random = random;
        streams = new Streams(routing, strayPeople);
        moves = new RouteMoves(routing, streams, random);
        fixedCells =
        [
            .. routing
                .Choices.FixedExits.Where(IsKept)
                .DistinctBy(pair => IsInWhole(pair.Key) ? ~routing.Network.Compartments.Of[pair.Key] : pair.Key),
        ];
        Fastest = Present();
    }

    /// <summary>The fastest routes that it has saved.</summary>
    public FoundRoutes Fastest { get; private set; }

    public double Time => streams.Time;

    private long Work => routing.Work + streams.Work + (MoveWork * moveCount);

    public FoundRoutes Present() => new(routing.Save(), streams.Time, Untidiness());

    /// <summary>Anneals for some work, or until the run takes no longer than a goal.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Run(RouteStage stage, double work, double goal, CancellationToken stop)
    {
        Enter(stage);
        double temperature = stage.Temperature * streams.Time;
        double end = Work + work;
        while (Work < end && Fastest.Time > goal && !stop.IsCancellationRequested)
        {
            if (!TryKeep(moves.TryMove(), temperature * random.Exponential()))
                continue;

            bool isCheapToSave = (Work - lastSaved) * CellsCopiedPerWork >= routing.Network.IsLane.Length;
            if (isCheapToSave || streams.Time <= goal)
                SaveIfFastest();
        }

        SaveIfFastest();
    }

    /// <summary>Draws each border afresh, where that makes it tidier.</summary>
    public void Straighten(RouteStage stage, CancellationToken stop)
    {
        Enter(stage);
        var regrouping = new Regrouping(routing);
        foreach (var ((port, other), sides) in Borders().TakeWhile(_ => !stop.IsCancellationRequested))
        {
            foreach (var (depth, order) in Exchanges)
            {
                bool Exchange() => regrouping.TryExchange(port, other, (int)Math.Ceiling(depth * sides), order);
                TryKeep(regrouping.TryKeepingStreams(routing.Network.Ports[port].From, Exchange), allowance: 0);
            }
        }
    }

    /// <summary>The pairs of ports whose cells meet, both ways round, and at how many sides.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private List<((int Port, int Other), int Sides)> Borders()
    {
        int ports = routing.Network.Ports.Length;
        var sides = new Dictionary<long, int>();
        for (int cell = 0; cell < routing.Network.IsLane.Length; cell++)
        {
            int port = routing.PortOf(cell);
            if (routing.Choices.IsWhole[routing.Network.Compartments.Of[cell]])
                continue;
            foreach (int neighbour in routing.Network.Compartments.Around(cell))
            {
                if (neighbour != Floor.None && routing.PortOf(neighbour) != port)
                {
                    CollectionsMarshal.GetValueRefOrAddDefault(
                        sides,
                        ((long)port * ports) + routing.PortOf(neighbour),
                        out _
                    )++;
                }
            }
        }

        return
        [
            .. sides
                .Where(pair => pair.Value >= ShortestBorder)
                .Select(pair => (((int)(pair.Key / ports), (int)(pair.Key % ports)), pair.Value)),
        ];
    }

    private void Enter(RouteStage stage)
    {
        smoothTime = new SmoothTime(streams, routing.Network, stage.Squarings);
        moves.LargestShare = stage.LargestShare;
        moves.ReliefShare = stage.ReliefShare;
        tidinessWeight = stage.TidinessWeight * streams.Time / Untidiness();
        longestTime = stage.LongestTime;
        cost = Cost();
    }

    private double Cost() => smoothTime!.Measure() + (tidinessWeight * Untidiness());

    /// <summary>
    /// Commits a change that was made, keeps the rules and costs no more than an allowance. Undoes any other.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryKeep(bool isMade, double allowance)
    {
        moveCount++;
        bool isValid = isMade && streams.TryUpdate() && streams.Time <= longestTime && KeepsRules();
        double newCost = isValid ? Cost() : double.NaN;
        if (newCost <= cost + allowance)
        {
            cost = newCost;
            routing.Commit();
            streams.Commit();
            return true;
        }

        routing.Undo();
        streams.Undo();
        return false;
    }

    private void SaveIfFastest()
    {
        if (streams.Time >= Fastest.Time)
            return;
        Fastest = Present();
        lastSaved = Work;
    }

    /// <summary>The mean time of walking from a cell, with the borders counted as more walking.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Untidiness()
    {
        double walk = BorderWeight * routing.Borders;
        foreach (int exit in streams.Exits)
            walk += streams[exit].Walk;
        return walk / (routing.Network.IsLane.Length * routing.Network.Model.Speed);
    }

    private bool KeepsRules() => streams.IsInRange && Array.TrueForAll(fixedCells, IsKept);

    private bool IsKept(KeyValuePair<int, int> cell) =>
        FixedRoutes.ExitAfter(routing, routing.PortOf(cell.Key)) == cell.Value;

    private bool IsInWhole(int cell) =>
        routing.Choices.IsWhole[routing.Network.Compartments.Of[cell]] && !routing.Network.IsLane[cell];
}
