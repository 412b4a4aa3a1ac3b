namespace Evacuation.Engine;

/// <summary>What following a plan's arrows shows: its cost, or the first place where it goes wrong.</summary>
/// <remarks>
/// Idea: walk everyone to their lane and count who arrives. A queue moves as a whole, so a lane lets one person out in
/// every step until its tree is empty, and the largest count is the number of steps.
/// Guarantee: it trusts nothing but the floor and the successors, and shares no code with the solvers.
/// Cost: linear, since a walk stops where an earlier one has been.
/// </remarks>
/// <param name="Steps">The steps until the floor is empty.</param>
/// <param name="Walk">The passages crossed by everyone together.</param>
/// <param name="Fault">Why the plan does not empty the floor, or null if it does.</param>
internal sealed record PlanReplay(int Steps, long Walk, PlanFault? Fault = null)
{
    // These stand for a cell's lane until it is known.
    private const int Unvisited = -1;
    private const int OnThisRoute = -2;

    public static PlanReplay Of(Floor floor, int[] next)
    {
        var laneOf = new int[floor.CellCount];
        Array.Fill(laneOf, Unvisited);
        for (int lane = 0; lane < floor.LaneCount; lane++)
        {
            int cell = floor.Lanes[lane].Cell;
            if (next[cell] != Floor.None)
                return Failed(floor.Cells[cell], "the route runs on past this lane");
            laneOf[cell] = lane;
        }

        return WalkEveryoneOut(floor, next, laneOf);
    }

    public static PlanReplay Failed(Cell place, string reason) => new(0, 0, new PlanFault(place, reason));

    private static PlanReplay WalkEveryoneOut(Floor floor, int[] next, int[] laneOf)
    {
        var distance = new int[floor.CellCount];
        var leavers = new int[floor.LaneCount];
        var route = new Stack<int>();
        long walk = 0;
        for (int start = 0; start < laneOf.Length; start++)
        {
            int cell = start;
            while (laneOf[cell] == Unvisited)
            {
                if (next[cell] == Floor.None || !floor.Around(cell).Contains(next[cell]))
                    return Failed(floor.Cells[cell], "the arrow points into a wall");
                laneOf[cell] = OnThisRoute;
                route.Push(cell);
                cell = next[cell];
            }

            if (laneOf[cell] == OnThisRoute)
                return Failed(floor.Cells[cell], "the arrows from here go round in a circle");
            while (route.TryPop(out int passed))
            {
                laneOf[passed] = laneOf[next[passed]];
                distance[passed] = distance[next[passed]] + 1;
            }

            leavers[laneOf[start]]++;
            walk += distance[start];
        }

        return new PlanReplay(leavers.Max(), walk);
    }
}
