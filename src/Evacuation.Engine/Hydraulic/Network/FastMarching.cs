using System.Runtime.CompilerServices;

namespace Evacuation.Engine;

/// <summary>Shortest walks within a compartment, at any angle to the grid.</summary>
/// <remarks>
/// Idea: the fast marching method, which is Dijkstra's search with a cell reached by a straight front through two known
/// neighbours. While both see the same goal, so does the cell, and its walk is the straight line.
/// Guarantee: exact in the open; round a corner it errs on the long side, by less than a cell.
/// Cost: O(n log n) for n cells.
/// </remarks>
/// <param name="floor">The floor.</param>
/// <param name="compartments">Its compartments.</param>
/// <param name="isLane">The cells that no walk passes through, since whoever reaches one leaves.</param>
internal sealed class FastMarching(Floor floor, Compartments compartments, bool[] isLane)
{
    private const int NoGoal = -1;

    private readonly int[] placeOf = compartments.PlaceOf;
    private readonly int[] neighbours = compartments.Neighbours;

    /// <summary>
    /// The walk from each cell of the goals' compartment to the nearest of them, by the cell's place.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public float[] WalksTo(Goal[] goals)
    {
        int count = compartments.Cells[compartments.Of[goals[0].Cell]].Length;
        float[] walks = Filled.With(float.PositiveInfinity, count);
        var isKnown = new bool[count];
        var goalInSight = new int[count];
        var front = new MinHeap();
        for (int goal = 0; goal < goals.Length; goal++)
        {
            walks[placeOf[goals[goal].Cell]] = goals[goal].Walk;
            goalInSight[placeOf[goals[goal].Cell]] = goal;
            front.Push(goals[goal].Cell, goals[goal].Walk);
        }

        while (front.TryPop(out int cell))
        {
            int place = placeOf[cell];
            if (isKnown[place])
                continue;
            isKnown[place] = true;

            for (int side = 0; side < Side.Count; side++)
            {
                int next = neighbours[Passage.Of(cell, side)];
                if (next == Floor.None || isKnown[placeOf[next]] || isLane[next])
                    continue;

                int beside = NearerBeside(next, side, walks, isKnown);
                int goal = goalInSight[place];
                bool seesGoal = beside == Floor.None ? IsInLine(goal, next, goals) : goalInSight[beside] == goal;
                float besideWalk = beside == Floor.None ? float.PositiveInfinity : walks[beside];
                goal = seesGoal ? goal : NoGoal;
                float walk = goal == NoGoal ? Arrival(walks[place], besideWalk) : StraightWalk(next, goals[goal]);
                if (walk >= walks[placeOf[next]])
                    continue;

                walks[placeOf[next]] = walk;
                goalInSight[placeOf[next]] = goal;
                front.Push(next, walk);
            }
        }

        return walks;
    }

    /// <summary>The walk of a cell, from the walks of two of its neighbours that lie at a right angle.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static float Arrival(float behind, float beside)
    {
        float difference = behind - beside;
        if (Math.Abs(difference) < 1)
            return (behind + beside + MathF.Sqrt(2 - (difference * difference))) / 2;
        return behind + 1;
    }

    /// <summary>The place of the nearer known neighbour across a direction; <see cref="Floor.None"/> if none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int NearerBeside(int cell, int side, float[] walks, bool[] isKnown)
    {
        int sideways = side ^ 1;
        int one = KnownPlace(neighbours[Passage.Of(cell, sideways)], isKnown);
        int other = KnownPlace(neighbours[Passage.Of(cell, Side.Opposite(sideways))], isKnown);
        if (one == Floor.None || other == Floor.None)
            return Math.Max(one, other);
        return walks[one] <= walks[other] ? one : other;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int KnownPlace(int cell, bool[] isKnown) =>
        cell != Floor.None && isKnown[placeOf[cell]] ? placeOf[cell] : Floor.None;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsInLine(int goal, int cell, Goal[] goals)
    {
        if (goal == NoGoal)
            return false;
        Cell target = floor.Cells[goals[goal].Cell];
        return target.X == floor.Cells[cell].X || target.Y == floor.Cells[cell].Y;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private float StraightWalk(int cell, Goal goal)
    {
        float across = floor.Cells[cell].X - floor.Cells[goal.Cell].X;
        float up = floor.Cells[cell].Y - floor.Cells[goal.Cell].Y;
        return goal.Walk + MathF.Sqrt((across * across) + (up * up));
    }
}
