namespace Evacuation.Engine;

/// <summary>An exit, a doorway or a cross-section of a corridor: a place that passes only so many people in a unit of time.</summary>
/// <param name="Capacity">People per unit of time, in both directions together.</param>
/// <param name="Passages">The passages through it, all the same way and in order along it, each as <c>4 * cell + side</c>. An exit has none: its lanes are its way.</param>
internal sealed record Gate(double Capacity, int[] Passages);

/// <summary>A floor on which people walk at one speed and queue at gates. Lengths are in cells.</summary>
/// <param name="Floor">The floor.</param>
/// <param name="People">How many start in each cell; fractions too.</param>
/// <param name="Gates">The exits first, in the order of <see cref="Lane.Exit"/>. No passage is in two gates.</param>
/// <param name="Speed">Cells per unit of time.</param>
internal sealed record FlowModel(Floor Floor, double[] People, Gate[] Gates, double Speed)
{
    /// <summary>The gate of each passage, either way, or <see cref="Floor.None"/>.</summary>
    public int[] GateOf { get; } = GatesByPassage(Floor, Gates);

    public int ExitCount { get; } = Floor.Lanes.Max(lane => lane.Exit) + 1;

    public static int Reverse(Floor floor, int passage) =>
        (Side.Count * floor.Neighbours[passage]) + Side.Opposite(passage % Side.Count);

    public int GateBetween(int cell, int next) => GateOf[(Side.Count * cell) + Floor.Around(cell).IndexOf(next)];

    private static int[] GatesByPassage(Floor floor, Gate[] gates)
    {
        var gateOf = new int[floor.Neighbours.Length];
        Array.Fill(gateOf, Floor.None);
        for (int gate = 0; gate < gates.Length; gate++)
        {
            foreach (int passage in gates[gate].Passages)
                gateOf[passage] = gateOf[Reverse(floor, passage)] = gate;
        }

        return gateOf;
    }
}
