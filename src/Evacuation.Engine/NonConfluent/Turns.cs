using System.Runtime.CompilerServices;

namespace Evacuation.Engine;

/// <summary>A schedule kept as the order in which people come and go at each cell, and played step by step on demand.</summary>
/// <remarks>
/// Idea: everyone moves as soon as it is their turn at the next cell and that cell is free or being left.
/// Guarantee: no move is later than in the log that the turns came from, so nobody idles beside an open way out.
/// Cost: a byte for each move, and time in proportion to the moves.
/// </remarks>
internal sealed class Turns
{
    // A turn is how the occupant goes and, in the upper half, the side from which the next one comes.
    private const int ArrivalShift = 4;
    private const int DepartureMask = (1 << ArrivalShift) - 1;

    private readonly Floor floor;
    private readonly int[] firstTurn;
    private readonly byte[] turns;

    public Turns(Floor floor, MoveLog log)
    {
        this.floor = floor;
        firstTurn = new int[floor.CellCount + 1];
        for (int cell = 0; cell < floor.CellCount; cell++)
            firstTurn[cell + 1] = checked(firstTurn[cell] + log.Departures[cell]);
        turns = new byte[firstTurn[^1]];
        int[] next = [.. firstTurn];
        var moves = new List<Move>();
        for (int step = log.StepCount - 1; step >= 0; step--)
        {
            log.Read(step, moves);
            Enter(moves, next);
        }
    }

    /// <summary>The moves of each step in turn. The list is reused.</summary>
    public IEnumerable<List<Move>> Play()
    {
        var player = new Player(this);
        while (player.Step() is { Count: > 0 } moves)
            yield return moves;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Enter(List<Move> moves, int[] next)
    {
        foreach (var (cell, act) in moves)
            turns[next[cell]++] = (byte)((Move.Nobody << ArrivalShift) | act);
        foreach (var (cell, act) in moves)
        {
            if (act == Move.Leave)
                continue;
            ref byte turn = ref turns[next[floor.Neighbours[(Side.Count * cell) + act]] - 1];
            turn = (byte)((Side.Opposite(act) << ArrivalShift) | (turn & DepartureMask));
        }
    }

    private sealed class Player(Turns source)
    {
        private const int Empty = int.MaxValue;

        private readonly int[] neighbours = source.floor.Neighbours;
        private readonly byte[] turns = source.turns;
        private readonly int[] turnOf = [.. source.firstTurn];

        // Read ahead, so that following a file never waits for the large array.
        private readonly byte[] current = [.. source.firstTurn.SkipLast(1).Select(turn => source.turns[turn])];

        // The step in which each cell's occupant came.
        private readonly int[] since = new int[source.floor.CellCount];
        private readonly List<Move> moves = [];
        private readonly List<int> gaps = [];
        private int step;

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public List<Move> Step()
        {
            step++;
            gaps.Clear();
            foreach (var (cell, act) in moves)
            {
                if (act == Move.Leave)
                    continue;
                int reached = neighbours[(Side.Count * cell) + act],
                    onward = Departure(reached);
                if (
                    onward != Move.Leave
                    && neighbours[(Side.Count * reached) + onward] is var ahead
                    && since[ahead] == Empty
                )
                {
                    gaps.Add(ahead);
                }
            }

            moves.Clear();
            foreach (var lane in source.floor.Lanes)
            {
                if (since[lane.Cell] < step && Departure(lane.Cell) == Move.Leave)
                {
                    moves.Add(new Move(lane.Cell, Move.Leave));
                    CloseUp(lane.Cell);
                }
            }

            foreach (int gap in gaps)
            {
                if (since[gap] == Empty)
                    CloseUp(gap);
            }

            return moves;
        }

        private int Departure(int cell) => current[cell] & DepartureMask;

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        private void CloseUp(int gap)
        {
            for (int side; (side = current[gap] >> ArrivalShift) != Move.Nobody; )
            {
                int follower = neighbours[(Side.Count * gap) + side];
                if (since[follower] >= step || Departure(follower) != Side.Opposite(side))
                    break;
                moves.Add(new Move(follower, Side.Opposite(side)));
                current[gap] = turns[++turnOf[gap]];
                since[gap] = step;
                gap = follower;
            }

            since[gap] = Empty;
        }
    }
}
