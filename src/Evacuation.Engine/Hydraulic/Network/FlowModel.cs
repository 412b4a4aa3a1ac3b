namespace Evacuation.Engine;

/// <summary>A floor on which people walk at one speed and queue at gates. Lengths are in cells.</summary>
/// <param name="Floor">The floor. Only the lanes that a gate lists are ways out.</param>
/// <param name="People">How many start in each cell; fractions too.</param>
/// <param name="Gates">No passage or lane is in two.</param>
/// <param name="Speed">Cells per unit of time.</param>
internal sealed record FlowModel(Floor Floor, double[] People, Gate[] Gates, double Speed)
{
    /// <summary>The gate of each passage, either way, or <see cref="Gate.None"/>.</summary>
    public int[] GateOf { get; } = GatesByPassage(Floor, Array.ConvertAll(Gates, gate => gate.Passages));

    /// <summary>The same passage, taken the other way.</summary>
    public static int Reverse(Floor floor, int passage) =>
        Passage.Of(floor.Neighbours[passage], Side.Opposite(passage % Side.Count));

    /// <summary>The gate between two neighbours, or <see cref="Gate.None"/>.</summary>
    public int GateBetween(int cell, int next) => GateOf[Passage.Of(cell, Floor.Around(cell).IndexOf(next))];

    /// <summary><see cref="GateOf"/> for any gates, each given by its passages.</summary>
    public static int[] GatesByPassage(Floor floor, int[][] gates)
    {
        int[] gateOf = Filled.With(Gate.None, floor.Neighbours.Length);
        for (int gate = 0; gate < gates.Length; gate++)
        {
            foreach (int passage in gates[gate])
            {
                gateOf[passage] = gate;
                gateOf[Reverse(floor, passage)] = gate;
            }
        }

        return gateOf;
    }
}
