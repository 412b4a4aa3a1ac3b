namespace Evacuation.Engine;

/// <summary>Maximum flow with real capacities on a small network, by shortest augmenting paths.</summary>
internal static class RealFlow
{
    private const double Negligible = 1e-9;

    /// <summary>The nodes on the supply's side of a minimum cut; none if all the supply gets out.</summary>
    /// <param name="supply">What each node must send out.</param>
    /// <param name="arcs">An arc to <see cref="Floor.None"/> leads out.</param>
    public static bool[] Stuck(double[] supply, (int From, int To, double Capacity)[] arcs)
    {
        int sink = supply.Length;
        int[] head = [.. arcs.SelectMany(arc => new[] { arc.To == Floor.None ? sink : arc.To, arc.From })];
        double[] spare = [.. arcs.SelectMany(arc => new[] { arc.Capacity, 0 })];
        ILookup<int, int> leaving = Enumerable.Range(0, head.Length).ToLookup(arc => head[arc ^ 1]);

        // What a stuck node reaches can never reach the sink again, so it is not searched twice.
        var stuck = new bool[sink + 1];
        for (int source = 0; source < sink; source++)
        {
            for (double left = supply[source]; left > Negligible && !stuck[source]; )
            {
                var cameBy = new Dictionary<int, int> { [source] = -1 };
                for (
                    var pending = new Queue<int>([source]);
                    !cameBy.ContainsKey(sink) && pending.TryDequeue(out int node);

                )
                {
                    foreach (
                        int arc in leaving[node]
                            .Where(arc => spare[arc] > Negligible && !stuck[head[arc]] && cameBy.TryAdd(head[arc], arc))
                    )
                    {
                        pending.Enqueue(head[arc]);
                    }
                }

                List<int> path = [];
                for (int arc = cameBy.GetValueOrDefault(sink, -1); arc >= 0; arc = cameBy[head[arc ^ 1]])
                    path.Add(arc);
                double amount = path.Select(arc => spare[arc]).Append(left).Min();
                path.ForEach(arc => (spare[arc], spare[arc ^ 1]) = (spare[arc] - amount, spare[arc ^ 1] + amount));
                left -= amount;
                foreach (int node in cameBy.Keys.Where(_ => path.Count == 0))
                    stuck[node] = true;
            }
        }

        return stuck;
    }
}
