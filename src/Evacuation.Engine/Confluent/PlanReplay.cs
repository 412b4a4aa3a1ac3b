namespace Evacuation.Engine;

/// <summary>What following a plan's arrows shows: its cost, or the first place where it goes wrong.</summary>
/// <remarks>
/// Idea: walk everyone to their lane and count who arrives. A queue moves as a whole, so a lane lets one person out in every
/// step until its tree is empty, and the largest count is the number of steps.
/// Guarantee: it trusts nothing but the floor and the successors, and shares no code with the solvers.
/// Cost: linear, since a walk stops where an earlier one has been.
/// </remarks>
/// <param name="Steps">The steps until the floor is empty.</param>
/// <param name="Walk">The passages crossed by everyone together.</param>
/// <param name="Fault">Why the plan does not empty the floor, or null if it does.</param>
internal sealed record PlanReplay(int Steps, long Walk, PlanFault? Fault = null)
{
    public static PlanReplay Of(Floor floor, int[] next)
    {
        const int Unvisited = -1,
            Walking = -2;
        var laneOf = new int[floor.CellCount];
        var distance = new int[floor.CellCount];
        var leavers = new int[floor.LaneCount];
        Array.Fill(laneOf, Unvisited);
        for (int lane = 0; lane < leavers.Length; lane++)
        {
            int cell = floor.Lanes[lane].Cell;
            if (next[cell] != Floor.None)
                return Failed(floor.Cells[cell], "the route runs on past this lane");
            laneOf[cell] = lane;
        }

        long walk = 0;
        var route = new Stack<int>();
        for (int start = 0; start < laneOf.Length; start++)
        {
            int cell = start;
            for (; laneOf[cell] == Unvisited; cell = next[cell])
            {
                if (next[cell] == Floor.None || !floor.Around(cell).Contains(next[cell]))
                    return Failed(floor.Cells[cell], "the arrow points into a wall");
                laneOf[cell] = Walking;
                route.Push(cell);
            }

            if (laneOf[cell] == Walking)
                return Failed(floor.Cells[cell], "the arrows from here go round in a circle");
            for (; route.TryPop(out int before); cell = before)
                (laneOf[before], distance[before]) = (laneOf[cell], distance[cell] + 1);
            leavers[laneOf[start]]++;
            walk += distance[start];
        }

        return new PlanReplay(leavers.Max(), walk);
    }

    public static PlanReplay Failed(Cell place, string reason) => new(0, 0, new PlanFault(place, reason));
}

/// <summary>Where a plan goes wrong, and how.</summary>
internal sealed record PlanFault(Cell Place, string Reason)
{
    public override string ToString() => $"{TextGrid.Place(Place)}: {Reason}.";
}
