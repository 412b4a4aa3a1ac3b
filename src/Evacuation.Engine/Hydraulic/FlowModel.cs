namespace Evacuation.Engine;

/// <summary>A floor on which people walk at one speed and queue at gates. Lengths are in cells.</summary>
/// <param name="Floor">The floor.</param>
/// <param name="People">How many start in each cell; fractions too.</param>
/// <param name="Gates">The exits first, in the order of <see cref="Lane.Exit"/>. No passage is in two gates.</param>
/// <param name="Speed">Cells per unit of time.</param>
internal sealed record FlowModel(Floor Floor, double[] People, Gate[] Gates, double Speed)
{
    /// <summary>The gate of each passage, either way, or <see cref="Gate.None"/>.</summary>
    public int[] GateOf { get; } = GatesByPassage(Floor, Gates);

    public int ExitCount { get; } = Floor.Lanes.Max(lane => lane.Exit) + 1;

    /// <summary>The same passage, taken the other way.</summary>
    public static int Reverse(Floor floor, int passage) =>
        (Side.Count * floor.Neighbours[passage]) + Side.Opposite(passage % Side.Count);

    /// <summary>The gate in one side of a cell, or <see cref="Gate.None"/>.</summary>
    public int GateAt(int cell, int side) => GateOf[(Side.Count * cell) + side];

    /// <summary>The gate between two neighbours, or <see cref="Gate.None"/>.</summary>
    public int GateBetween(int cell, int next) => GateAt(cell, Floor.Around(cell).IndexOf(next));

    /// <summary>The cell beyond a side; <see cref="Floor.None"/> if a wall or a gate stands between.</summary>
    public int UngatedNeighbour(int cell, int side)
    {
        int passage = (Side.Count * cell) + side;
        return GateOf[passage] == Gate.None ? Floor.Neighbours[passage] : Floor.None;
    }

    private static int[] GatesByPassage(Floor floor, Gate[] gates)
    {
        var gateOf = new int[floor.Neighbours.Length];
        Array.Fill(gateOf, Gate.None);
        for (int gate = 0; gate < gates.Length; gate++)
        {
            foreach (int passage in gates[gate].Passages)
            {
                gateOf[passage] = gate;
                gateOf[Reverse(floor, passage)] = gate;
            }
        }

        return gateOf;
    }
}
