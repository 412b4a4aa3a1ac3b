using System.Runtime.CompilerServices;

namespace Evacuation.Engine;

/// <summary>Simulated annealing of one forest, a round at a time, under whatever costs the caller sets.</summary>
/// <remarks>
/// Idea: a round chooses the passages worth trying and sweeps them, with a <see cref="CycleExchange"/> at each.
/// Guarantee: the forest is always a valid plan, and depends only on the seed and the calls made.
/// Cost: for each round, a scan of the floor and the length of the cycles tried.
/// </remarks>
internal sealed class ForestAnnealer
{
    // Work is counted in cells walked along a route. These are the costs of the other operations, as profiled.
    private const int WorkPerExchange = 15;
    private const int WorkPerCellScanned = 4;

    private const int SweepsPerRound = 2;

    // A route that carries this share of a lane's load is busy.
    private const double BusyShare = 0.03;

    // In passages. Cells cost in proportion to a route's length, so on longer routes loads must cost more to keep up.
    private const double UsualRoute = 40;

    // The ranges from which the thresholds for new trunks are drawn, as shares of the load aimed at.
    private static readonly (double Least, double Most) UnderloadedShare = (0.7, 0.92);
    private static readonly (double Least, double Most) TrunkShare = (0.25, 0.7);
    private static readonly (double Least, double Most) ExcessShare = (0.3, 0.7);

    // A lane also counts as overloaded with this share of the fullest lane's excess.
    private static readonly (double Least, double Most) WorstExcessShare = (0.3, 0.9);

    private readonly RandomNumbers random;
    private readonly LoadPenalty penalty;
    private readonly CycleExchange exchange;
    private readonly BusyPassages passages;
    private readonly Func<int, int> loadOf;
    private readonly double routeFactor;
    private TrunkRouter? router;

    public ForestAnnealer(Floor floor, int[] next, int seed)
    {
        Forest = new Forest(floor, next);
        random = new RandomNumbers(seed);
        penalty = new LoadPenalty(floor.LaneCount);
        exchange = new CycleExchange(Forest, penalty, random);
        passages = new BusyPassages(Forest, random);
        loadOf = Forest.Load;
        routeFactor = Math.Max(1, floor.LaneDistance.Average() / UsualRoute);
    }

    public Forest Forest { get; }

    /// <summary>The work done so far, which stands in for time so that results repeat.</summary>
    public long Work { get; private set; }

    /// <summary>
    /// Sweeps the busy passages a few times, with costs relative to the load <paramref name="scale"/>. It stops early
    /// once no lane has more than <paramref name="goal"/>.
    /// </summary>
    public void Round(AnnealingParameters parameters, int scale, int goal, CancellationToken stop)
    {
        exchange.Crowding = parameters.Crowding;
        exchange.Walking = parameters.Walking * scale;
        exchange.Temperature = parameters.Temperature * scale;
        exchange.BaseTemperature = parameters.BaseTemperature * scale * scale;
        double freeLoad = parameters.FreeLoad * scale;
        double penaltyWeight = parameters.PenaltyWeight * routeFactor;

        var chosen = passages.Choose(busyFlow: (int)(BusyShare * scale));
        Work += (long)WorkPerCellScanned * Forest.Floor.CellCount;
        for (int sweep = 0; sweep < SweepsPerRound; sweep++)
        {
            if (Forest.Steps() <= goal || stop.IsCancellationRequested)
                return;
            penalty.Adjust(loadOf, freeLoad, penaltyWeight, parameters.PriceGain, parameters.PriceMemory);
            Sweep(chosen);
        }
    }

    /// <summary>Routes new trunks from lanes well under <paramref name="scale"/> to those well over it.</summary>
    public void RouteNewTrunks(int scale)
    {
        router ??= new TrunkRouter(Forest);

        // The thresholds are drawn afresh each time, so that a route which failed is not simply tried again.
        double underloaded = scale * Draw(UnderloadedShare);
        double trunkFlow = scale * Draw(TrunkShare);
        double excessByWorst = (Forest.Steps() - scale) * Draw(WorstExcessShare);
        double excessByScale = scale * Draw(ExcessShare);
        double overloaded = scale + Math.Min(excessByWorst, excessByScale);

        long visited = router.AddTrunks((int)underloaded, (int)overloaded, (int)trunkFlow);
        Work += WorkPerCellScanned * visited;
    }

    private double Draw((double Least, double Most) range) => random.LogUniform(range.Least, range.Most);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Sweep(ReadOnlySpan<int> chosen)
    {
        var links = Forest.Links;
        int[] neighbours = Forest.Floor.Neighbours;
        long work = chosen.Length;
        foreach (int passage in chosen)
        {
            int cell = passage / Side.Count;
            int other = neighbours[passage];
            bool isUnused = (links[cell].Next != other) & (links[other].Next != cell);
            if (isUnused)
                work += WorkPerExchange + exchange.Try(cell, other);
        }

        Work += work;
    }
}
