using System.Runtime.CompilerServices;

namespace Evacuation.Engine;

/// <summary>Turns traffic into steps, from the last to the first: people come in by the lanes and fill the floor.</summary>
/// <remarks>
/// Idea: seen backwards the crowd only grows, so a file can always push through it to an empty cell. Each step uses up one person's
/// traffic along each file, and must include every cell with as many people to pass as there are steps left.
/// Guarantee: by König's edge-colouring theorem such files exist once the crowd has reached all those cells. Until then a cell can fall
/// behind, which is reported. Cost: about the number of moves.
/// </remarks>
internal sealed class Rewinder
{
    // A look at the whole floor costs far more than a step, so they are spaced out, the more so while nothing is urgent.
    private const int LeastStepsBetweenLooks = 32;
    private const int CalmLooksAhead = 64;

    private readonly Traffic traffic;
    private readonly MoveLog log;
    private readonly Urgency urgency;
    private readonly FileMatcher matcher;
    private readonly int[] lanes;
    private readonly double[] pace;
    private readonly int headStart;
    private readonly List<int> watched = [];
    private readonly List<Move> moves = [];
    private int stepsTaken;
    private int nextLook;

    public Rewinder(Traffic traffic, MoveLog log)
    {
        (this.traffic, this.log) = (traffic, log);
        urgency = new Urgency(traffic);
        matcher = new FileMatcher(traffic, urgency);
        lanes = Array.ConvertAll(traffic.Floor.Lanes, lane => lane.Cell);
        pace = Array.ConvertAll(lanes, cell => (double)traffic.Load[cell] / Math.Max(1, traffic.EarlySteps));
        headStart = traffic.Floor.LaneDistance.Max();
    }

    /// <summary>Moves one step from the traffic to the log. Returns false if a cell now has more people to pass than steps.</summary>
    public bool Step()
    {
        if (stepsTaken++ == nextLook)
            Look();
        matcher.BeginStep();
        for (int i = 0; i < lanes.Length; i++)
        {
            // A lane with little to do is spread over the whole time, or it would stand idle while the floor is full.
            int lane = (i + stepsTaken) % lanes.Length,
                cell = lanes[lane],
                load = traffic.Load[cell];
            if (
                load > 0
                && traffic.Stays[cell]
                && (urgency.Levels[cell] > 0 || load + headStart >= pace[lane] * traffic.EarlySteps)
            )
            {
                matcher.Offer(cell);
            }
        }

        bool onTime = true;
        foreach (int cell in watched)
        {
            if (traffic.Load[cell] >= traffic.EarlySteps)
                onTime &= matcher.Insist(cell);
        }

        moves.Clear();
        foreach (int cell in lanes)
        {
            if (traffic.Stays[cell] ? matcher.FollowerOf(cell) != Floor.None : traffic.Load[cell] > 0)
                TakeFile(cell);
        }

        log.Prepend(moves);
        traffic.EarlySteps--;
        return onTime;
    }

    private void Look()
    {
        int steps = Math.Max(LeastStepsBetweenLooks, traffic.EarlySteps / CalmLooksAhead);
        if (urgency.Update(steps))
            steps = LeastStepsBetweenLooks;
        nextLook += steps;

        // A cell loses at most one spare step in each step.
        watched.Clear();
        int least = Math.Max(1, traffic.EarlySteps - steps);
        for (int cell = 0; cell < traffic.Load.Length; cell++)
        {
            if (traffic.Load[cell] >= least)
                watched.Add(cell);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void TakeFile(int cell)
    {
        for (int act = Move.Leave; ; )
        {
            int follower = matcher.FollowerOf(cell);
            moves.Add(new Move(cell, act));
            traffic.Load[cell]--;
            traffic.Stays[cell] = true;
            matcher.Release(cell);
            if (follower == Floor.None)
                return;
            int side = 0;
            while (traffic.Floor.Neighbours[(Side.Count * cell) + side] != follower)
                side++;
            traffic.Arrivals[(Side.Count * cell) + side]--;
            (cell, act) = (follower, Side.Opposite(side));
        }
    }
}
