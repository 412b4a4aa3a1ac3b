using System.Runtime.CompilerServices;

namespace Evacuation.Engine;

/// <summary>Simulated annealing of one forest, a round at a time, under whatever costs the caller sets.</summary>
internal sealed class ForestAnnealer
{
    // Work is counted in cells walked along a route. These are the costs of the other operations, as profiled.
    private const int WorkPerExchange = 15;
    private const int WorkPerCellScanned = 4;

    private const int SweepsPerRound = 2;

    // A route that carries this share of a lane's load is busy.
    private const double BusyShare = 0.03;

    // Cells cost in proportion to a route's length. Where routes are longer than this, loads must cost more to keep up.
    private const double UsualRoute = 40;

    private readonly Dice dice;
    private readonly LoadPenalty penalty;
    private readonly CycleExchange exchange;
    private readonly BusyPassages passages;
    private readonly Func<int, int> loadOf;
    private readonly double routeFactor;
    private TrunkRouter? router;

    public ForestAnnealer(Floor floor, int[] next, int seed)
    {
        Forest = new Forest(floor, next);
        dice = new Dice(seed);
        penalty = new LoadPenalty(floor.LaneCount);
        exchange = new CycleExchange(Forest, penalty, dice);
        passages = new BusyPassages(Forest, dice);
        loadOf = Forest.Load;
        routeFactor = Math.Max(1, floor.LaneDistance.Average() / UsualRoute);
    }

    public Forest Forest { get; }

    /// <summary>The work done so far, which stands in for time so that results repeat.</summary>
    public long Work { get; private set; }

    /// <summary>
    /// Sweeps the busy passages a few times, with costs relative to the load <paramref name="scale"/>. It stops early once no
    /// lane has more than <paramref name="goal"/>.
    /// </summary>
    public void Round(Climate climate, int scale, int goal, CancellationToken stop)
    {
        exchange.Crowding = climate.Crowding;
        exchange.Walking = climate.Walking * scale;
        exchange.Heat = climate.Heat * scale;
        exchange.BaseHeat = climate.BaseHeat * scale * scale;
        var chosen = passages.Choose((int)(BusyShare * scale));
        Work += (long)WorkPerCellScanned * Forest.Floor.CellCount;
        for (int sweep = 0; sweep < SweepsPerRound && Forest.Steps() > goal && !stop.IsCancellationRequested; sweep++)
        {
            penalty.Adjust(
                loadOf,
                climate.Knee * scale,
                climate.Stiffness * routeFactor,
                climate.PriceGain,
                climate.PriceMemory
            );
            Sweep(chosen);
        }
    }

    /// <summary>Routes new trunks from lanes well under <paramref name="scale"/> to those well over it.</summary>
    public void FeedStarvedLanes(int scale)
    {
        router ??= new TrunkRouter(Forest);

        // The thresholds are drawn afresh each time, so that a route which failed is not simply tried again.
        double starved = scale * dice.Between(0.7, 0.92),
            trunkFlow = scale * dice.Between(0.25, 0.7);
        double overloaded =
            scale + Math.Min((Forest.Steps() - scale) * dice.Between(0.3, 0.9), scale * dice.Between(0.3, 0.7));
        Work += WorkPerCellScanned * router.Feed((int)starved, (int)overloaded, (int)trunkFlow);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Sweep(ReadOnlySpan<int> chosen)
    {
        var links = Forest.Links;
        int[] neighbours = Forest.Floor.Neighbours;
        long work = chosen.Length;
        foreach (int passage in chosen)
        {
            int cell = passage / Side.Count,
                other = neighbours[passage];
            if ((links[cell].Next != other) & (links[other].Next != cell))
                work += WorkPerExchange + exchange.Try(cell, other);
        }

        Work += work;
    }
}
