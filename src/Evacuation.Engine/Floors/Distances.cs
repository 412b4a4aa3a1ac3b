namespace Evacuation.Engine;

/// <summary>Breadth-first distances over passages laid out as in <see cref="Floor.Neighbours"/>.</summary>
internal static class Distances
{
    public const int Unreached = -1;

    public static int[] From(int[] neighbours, IEnumerable<int> sources)
    {
        var distance = new int[neighbours.Length / Side.Count];
        Array.Fill(distance, Unreached);
        var queue = new int[distance.Length];
        int count = 0;
        foreach (int source in sources)
        {
            if (distance[source] != Unreached)
                continue;
            distance[source] = 0;
            queue[count++] = source;
        }

        for (int head = 0; head < count; head++)
        {
            int cell = queue[head];
            foreach (int other in neighbours.AsSpan(Side.Count * cell, Side.Count))
            {
                if (other == Floor.None || distance[other] != Unreached)
                    continue;
                distance[other] = distance[cell] + 1;
                queue[count++] = other;
            }
        }

        return distance;
    }
}
