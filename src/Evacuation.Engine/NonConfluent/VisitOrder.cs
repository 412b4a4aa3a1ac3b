using System.Runtime.CompilerServices;

namespace Evacuation.Engine;

/// <summary>A schedule kept as the order of the visits to each cell, and played step by step on demand.</summary>
/// <remarks>
/// A <b>visit</b> is one person's stay in a cell. It is a byte: the action that ends the stay and, in the upper half,
/// the side from which the next visitor comes.
/// Idea: everyone moves as soon as they are the next visitor of the cell ahead, and that cell is free or being left.
/// Guarantee: no move is later than in the log that the order came from, so nobody idles beside an open way out.
/// Cost: a byte for each move, and time in proportion to the moves.
/// </remarks>
internal sealed class VisitOrder
{
    private const int ArrivalShift = 4;
    private const int DepartureMask = (1 << ArrivalShift) - 1;

    private readonly Floor floor;

    // The visits of cell c are those from firstVisit[c] up to firstVisit[c + 1].
    private readonly int[] firstVisit;
    private readonly byte[] visits;

    public VisitOrder(Floor floor, MoveLog log)
    {
        this.floor = floor;
        firstVisit = new int[floor.CellCount + 1];
        for (int cell = 0; cell < floor.CellCount; cell++)
            firstVisit[cell + 1] = checked(firstVisit[cell] + log.Departures[cell]);
        visits = new byte[firstVisit[^1]];

        int[] nextVisit = [.. firstVisit];
        var moves = new List<Move>();
        for (int stepsAfter = log.StepCount - 1; stepsAfter >= 0; stepsAfter--)
        {
            log.Read(stepsAfter, moves);
            RecordStep(moves, nextVisit);
        }
    }

    /// <summary>The moves of each step in turn. The list is reused.</summary>
    public IEnumerable<List<Move>> Play()
    {
        var player = new Player(this);
        while (true)
        {
            var moves = player.Step();
            if (moves.Count == 0)
                yield break;
            yield return moves;
        }
    }

    private static byte Visit(int departure, int nextArrival) => (byte)((nextArrival << ArrivalShift) | departure);

    private static int DepartureOf(byte visit) => visit & DepartureMask;

    // A side, or Move.Nobody after a cell's last visit.
    private static int NextArrivalOf(byte visit) => visit >> ArrivalShift;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void RecordStep(List<Move> moves, int[] nextVisit)
    {
        foreach (var (cell, action) in moves)
            visits[nextVisit[cell]++] = Visit(action, nextArrival: Move.Nobody);
        foreach (var (cell, action) in moves)
        {
            if (action == Move.Leave)
                continue;
            int reached = floor.Neighbours[(Side.Count * cell) + action];
            ref byte lastVisit = ref visits[nextVisit[reached] - 1];
            lastVisit = Visit(DepartureOf(lastVisit), nextArrival: Side.Opposite(action));
        }
    }

    private sealed class Player
    {
        private const int Empty = int.MaxValue;

        private readonly Lane[] lanes;
        private readonly int[] neighbours;
        private readonly byte[] visits;

        // For each cell, the index of its latest visit and a copy of it. With the copy, following a platoon never waits
        // for the large array.
        private readonly int[] visitIndex;
        private readonly byte[] currentVisit;

        // The step in which each cell's occupant came, or Empty.
        private readonly int[] occupiedSince;
        private readonly List<Move> moves = [];
        private readonly List<int> emptyCellsAhead = [];
        private int step;

        public Player(VisitOrder order)
        {
            lanes = order.floor.Lanes;
            neighbours = order.floor.Neighbours;
            visits = order.visits;
            visitIndex = order.firstVisit[..^1];
            currentVisit = Array.ConvertAll(visitIndex, index => visits[index]);
            occupiedSince = new int[order.floor.CellCount];
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public List<Move> Step()
        {
            step++;
            FindEmptyCellsAhead();
            moves.Clear();
            foreach (var lane in lanes)
            {
                if (occupiedSince[lane.Cell] < step && Departure(lane.Cell) == Move.Leave)
                {
                    moves.Add(new Move(lane.Cell, Move.Leave));
                    MovePlatoonInto(lane.Cell);
                }
            }

            foreach (int cell in emptyCellsAhead)
            {
                if (occupiedSince[cell] == Empty)
                    MovePlatoonInto(cell);
            }

            return moves;
        }

        private int Departure(int cell) => DepartureOf(currentVisit[cell]);

        // Only someone who moved in the last step can newly stand before an empty cell.
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        private void FindEmptyCellsAhead()
        {
            emptyCellsAhead.Clear();
            foreach (var (cell, action) in moves)
            {
                if (action == Move.Leave)
                    continue;
                int reached = neighbours[(Side.Count * cell) + action];
                int nextAction = Departure(reached);
                if (nextAction == Move.Leave)
                    continue;
                int ahead = neighbours[(Side.Count * reached) + nextAction];
                if (occupiedSince[ahead] == Empty)
                    emptyCellsAhead.Add(ahead);
            }
        }

        // Fills a free cell with its next visitor, then that person's cell with its own, while each is ready to come.
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        private void MovePlatoonInto(int cell)
        {
            while (true)
            {
                int side = NextArrivalOf(currentVisit[cell]);
                if (side == Move.Nobody)
                    break;
                int follower = neighbours[(Side.Count * cell) + side];
                int action = Side.Opposite(side);
                if (occupiedSince[follower] >= step || Departure(follower) != action)
                    break;

                moves.Add(new Move(follower, action));
                visitIndex[cell]++;
                currentVisit[cell] = visits[visitIndex[cell]];
                occupiedSince[cell] = step;
                cell = follower;
            }

            occupiedSince[cell] = Empty;
        }
    }
}
