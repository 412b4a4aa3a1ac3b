namespace Evacuation.Engine;

/// <summary>Plans a floor so that every cell has one way to go.</summary>
internal static class ConfluentPlanner
{
    /// <summary>Sends everyone to the nearest lane.</summary>
    public static ConfluentPlan Nearest(Floor floor)
    {
        var next = new int[floor.CellCount];
        Array.Fill(next, Floor.None);
        for (int cell = 0; cell < next.Length; cell++)
        {
            foreach (int other in floor.Around(cell))
            {
                if (other != Floor.None && floor.LaneDistance[other] < floor.LaneDistance[cell])
                    next[cell] = other;
            }
        }

        return new ConfluentPlan(floor, next, (floor.CellCount + floor.LaneCount - 1) / floor.LaneCount);
    }
}
