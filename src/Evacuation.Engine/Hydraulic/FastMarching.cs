using System.Runtime.CompilerServices;

namespace Evacuation.Engine;

/// <summary>
/// Walking distances within a compartment by the fast marching method: Dijkstra's search, in which a cell is reached
/// by a straight front through two known neighbours. The distances are estimates, but nearly the same in every
/// direction, so that borders between ports move smoothly. For n cells it takes O(n log n).
/// </summary>
internal static class FastMarching
{
    /// <summary>The walk from each cell of a compartment to the nearest target, by the cell's place.</summary>
    /// <param name="targets">Some cells of the compartment.</param>
    /// <param name="model">The floor and its gates.</param>
    /// <param name="placeOf">Each cell's place in its compartment.</param>
    /// <param name="cellCount">The size of the compartment.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static float[] WalksTo(int[] targets, FlowModel model, int[] placeOf, int cellCount)
    {
        var walks = new float[cellCount];
        Array.Fill(walks, float.PositiveInfinity);
        var front = new PriorityQueue<int, float>(targets.Select(cell => (cell, 0f)));
        while (front.TryDequeue(out int cell, out float walk))
        {
            if (float.IsFinite(walks[placeOf[cell]]))
                continue;
            walks[placeOf[cell]] = walk;
            for (int side = 0; side < Side.Count; side++)
            {
                int next = model.UngatedNeighbour(cell, side);
                if (next == Floor.None || float.IsFinite(walks[placeOf[next]]))
                    continue;
                int sideways = side ^ 1;
                float oneSide = KnownWalk(model.UngatedNeighbour(next, sideways));
                float otherSide = KnownWalk(model.UngatedNeighbour(next, Side.Opposite(sideways)));
                front.Enqueue(next, Arrival(walk, Math.Min(oneSide, otherSide)));
            }
        }

        return walks;

        float KnownWalk(int cell) => cell == Floor.None ? float.PositiveInfinity : walks[placeOf[cell]];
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
}
