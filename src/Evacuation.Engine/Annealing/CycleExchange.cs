using System.Runtime.CompilerServices;

namespace Evacuation.Engine;

/// <summary>
/// The annealer's one move: open a passage that no route uses, and close another so that the forest stays a forest.
/// </summary>
/// <remarks>
/// Idea: the routes from the two ends of the passage form a cycle with it, through the outside if they end at
/// different lanes. Closing the link after any cell on that cycle sends that cell's flow the other way round: its
/// side of the cycle gives people, and the other takes them. Flows grow along a route and the cost is convex in the
/// flow sent round, so one scan weighs every choice, and noise picks among the good ones.
/// Guarantee: successors and flows stay exact.
/// Cost: the length of the cycle.
/// </remarks>
internal sealed class CycleExchange(Forest forest, LoadPenalty penalty, RandomNumbers random)
{
    // A choice this many times the noise above the best has no real chance.
    private const double HopelessNoise = 6;

    private const int NoCut = -1;

    // The cells of the cycle's two sides, each from its end of the passage towards the lane.
    private readonly int[] routeA = new int[forest.Floor.CellCount];
    private readonly int[] routeB = new int[forest.Floor.CellCount];

    /// <summary>
    /// The cost of each cell's squared flow. It spreads routes over a corridor's width, where other lanes can take
    /// them over.
    /// </summary>
    public double Crowding { get; set; }

    /// <summary>The cost of one person walking through one passage.</summary>
    public double Walking { get; set; }

    /// <summary>
    /// The noise for each person moved. Scaling it so keeps small branches tidy while main routes are being tried out.
    /// </summary>
    public double Temperature { get; set; }

    /// <summary>The noise that even the smallest move gets.</summary>
    public double BaseTemperature { get; set; }

    /// <summary>Tries to open the passage between two cells. Returns the number of cells visited.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Try(int endA, int endB)
    {
        var cycle = Trace(endA, endB);
        ReadOnlySpan<int> sideA = routeA.AsSpan(0, cycle.LengthA);
        ReadOnlySpan<int> sideB = routeB.AsSpan(0, cycle.LengthB);

        // Changing nothing is a choice too, with a cost of zero and noise of its own.
        double drawForNoChange = random.Exponential();
        double bestChange = 0;
        int cutA = BestCut(sideA, sideB, cycle.Surplus, cycle.AcrossLanes, drawForNoChange, ref bestChange);
        int cutB = BestCut(sideB, sideA, -cycle.Surplus, cycle.AcrossLanes, drawForNoChange, ref bestChange);
        if (cutB != NoCut)
            Exchange(sideB, sideA, cutB, endA);
        else if (cutA != NoCut)
            Exchange(sideA, sideB, cutA, endB);
        return cycle.LengthA + cycle.LengthB;
    }

    // Follows the routes from both cells until they meet or leave the floor.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Cycle Trace(int a, int b)
    {
        var links = forest.Links;
        int[] cellsA = routeA;
        int[] cellsB = routeB;
        int lengthA = 0;
        int lengthB = 0;
        long surplus = 0;
        if (forest.LaneOf[a] == forest.LaneOf[b])
        {
            // The lighter side cannot be downstream of the heavier, so it is safe to advance.
            while (a != b && BothAreCells(a, b))
            {
                var linkA = links[a];
                var linkB = links[b];
                if (linkA.Flow <= linkB.Flow)
                {
                    cellsA[lengthA++] = a;
                    surplus += linkA.Flow;
                    a = linkA.Next;
                }
                else
                {
                    cellsB[lengthB++] = b;
                    surplus -= linkB.Flow;
                    b = linkB.Next;
                }
            }
        }

        if (a == b)
            return new Cycle(lengthA, lengthB, surplus, AcrossLanes: false);

        // Two walks in one loop wait for memory together.
        while (BothAreCells(a, b))
        {
            var linkA = links[a];
            var linkB = links[b];
            cellsA[lengthA++] = a;
            cellsB[lengthB++] = b;
            surplus = surplus + linkA.Flow - linkB.Flow;
            a = linkA.Next;
            b = linkB.Next;
        }

        surplus += WalkToLane(links, a, cellsA, ref lengthA);
        surplus -= WalkToLane(links, b, cellsB, ref lengthB);

        // The lanes on record may be out of date, so the routes may have met after all.
        bool acrossLanes = true;
        while (lengthA > 0 && lengthB > 0 && cellsA[lengthA - 1] == cellsB[lengthB - 1])
        {
            acrossLanes = false;
            lengthA--;
            lengthB--;
        }

        return new Cycle(lengthA, lengthB, surplus, acrossLanes);
    }

    // Floor.None is negative, so one test serves for both.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool BothAreCells(int a, int b) => (a | b) >= 0;

    // Appends the rest of a route to its cells, and returns the sum of the flows on that part.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long WalkToLane(Forest.Link[] links, int start, int[] cells, ref int length)
    {
        long flow = 0;
        for (int cell = start; cell != Floor.None; cell = links[cell].Next)
        {
            cells[length++] = cell;
            flow += links[cell].Flow;
        }

        return flow;
    }

    // The place on the giving side after which to cut, if any beats the best change so far. The surplus is that side's
    // total flow less the other's.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int BestCut(
        ReadOnlySpan<int> giving,
        ReadOnlySpan<int> taking,
        long surplus,
        bool acrossLanes,
        double drawForNoChange,
        ref double bestChange
    )
    {
        var links = forest.Links;
        int givingLaneCell = acrossLanes ? giving[^1] : Floor.None;
        int takingLaneCell = acrossLanes ? taking[^1] : Floor.None;

        // A lane's own way out cannot be cut.
        int places = giving.Length - (acrossLanes ? 1 : 0);

        // Moving m people changes crowding and walking by quadratic m² + linear m, less the walk that is saved by those
        // who join the route before the cut.
        double quadratic = Crowding * (giving.Length + taking.Length + 1);
        double linear = (Walking * (taking.Length - giving.Length + 1)) - (2 * Crowding * surplus);
        double saved = 0;
        double previousChange = 0;
        int cut = NoCut;
        for (int at = 0; at < places; at++)
        {
            int moved = links[giving[at]].Flow;
            linear += 2 * Walking;
            saved += 2 * Walking * moved;
            double change = (moved * ((moved * quadratic) + linear)) - saved;
            double noise = (Temperature * moved) + BaseTemperature;
            if (acrossLanes)
            {
                double giverChange = penalty.Change(forest.LaneOf[givingLaneCell], links[givingLaneCell].Flow, -moved);
                double takerChange = penalty.Change(forest.LaneOf[takingLaneCell], links[takingLaneCell].Flow, moved);
                change += giverChange + takerChange;
            }

            // The cost is convex, so once it rises it goes on rising.
            if (change > previousChange && change - bestChange > HopelessNoise * noise)
                break;
            previousChange = change;
            double noisyChange = change - (noise * (random.Exponential() - drawForNoChange));
            if (noisyChange < bestChange)
            {
                bestChange = noisyChange;
                cut = at;
            }
        }

        return cut;
    }

    // Reverses the giving side up to the cut, and leads it through the new passage to the cell across.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Exchange(ReadOnlySpan<int> giving, ReadOnlySpan<int> taking, int cut, int across)
    {
        var links = forest.Links;
        int moved = links[giving[cut]].Flow;
        foreach (int cell in taking)
            links[cell].Flow += moved;
        foreach (int cell in giving[(cut + 1)..])
            links[cell].Flow -= moved;
        for (int at = cut; at > 0; at--)
        {
            int next = giving[at - 1];
            links[giving[at]] = new Forest.Link(next, moved - links[next].Flow);
        }

        links[giving[0]] = new Forest.Link(across, moved);
    }

    /// <param name="LengthA">The cells on the first side.</param>
    /// <param name="LengthB">The cells on the second side.</param>
    /// <param name="Surplus">The sum of the flows on the first side, less that on the second.</param>
    /// <param name="AcrossLanes">Whether the sides end at different lanes.</param>
    private readonly record struct Cycle(int LengthA, int LengthB, long Surplus, bool AcrossLanes);
}
