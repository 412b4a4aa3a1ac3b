namespace Evacuation.Engine.Tests.Hydraulic;

/// <summary>
/// Runs routes person by person, from the cells' successors alone. It shares no code with the solver's run.
/// </summary>
internal static class SteppedRun
{
    /// <summary>Each cell's people are cut into this many groups, which set off over a cell's length.</summary>
    private const int Groups = 32;

    /// <param name="model">The floor.</param>
    /// <param name="next">Each cell's successor.</param>
    /// <param name="walks">Each cell's walk to its exit.</param>
    /// <param name="walkToGate">As much of that as lies before its first gate.</param>
    public static double Time(FlowModel model, int[] next, float[] walks, Func<int, float> walkToGate)
    {
        var free = new double[model.Gates.Length];
        var arrivals = new PriorityQueue<(int Cell, double People), double>();
        for (int cell = 0; cell < next.Length; cell++)
        {
            int crossing = CrossingFrom(cell);
            double walk = Math.Floor(walkToGate(cell));
            for (int group = 0; group < Groups && model.People[cell] > 0; group++)
            {
                arrivals.Enqueue(
                    (crossing, model.People[cell] / Groups),
                    (walk + ((group + 0.5) / Groups)) / model.Speed
                );
            }
        }

        double end = 0;
        while (arrivals.TryDequeue(out var group, out double arrival))
        {
            int gate = GateAfter(group.Cell);
            double start = Math.Max(arrival, free[gate]);
            free[gate] = start + (group.People / model.Gates[gate].Capacity);
            end = Math.Max(end, free[gate]);
            if (next[group.Cell] == Floor.None)
                continue;

            int crossing = CrossingFrom(next[group.Cell]);
            double walk = WalkBehind(group.Cell) - WalkBehind(crossing);
            arrivals.Enqueue((crossing, group.People), start + model.Gates[gate].Delay + (walk / model.Speed));
        }

        return end;

        int GateAfter(int cell) =>
            next[cell] == Floor.None
                ? Array.FindIndex(model.Gates, gate => gate.Lanes.Any(lane => lane.Cell == cell))
                : model.GateBetween(cell, next[cell]);

        int CrossingFrom(int cell) => GateAfter(cell) == Gate.None ? CrossingFrom(next[cell]) : cell;

        double WalkBehind(int crossing) => walks[crossing] - walkToGate(crossing);
    }
}
