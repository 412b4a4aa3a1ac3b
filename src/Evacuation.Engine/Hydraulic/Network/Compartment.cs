namespace Evacuation.Engine;

/// <summary>An area within which people walk without passing a gate. Compartments are known by their indexes.</summary>
internal static class Compartment
{
    /// <summary>Stands for the index of a compartment where there is none, as behind an exit.</summary>
    public const int None = -1;
}

/// <summary>A floor divided at some of its passages.</summary>
internal sealed class Compartments
{
    /// <param name="floor">The floor.</param>
    /// <param name="gateOf">For each passage, <see cref="Gate.None"/> if it does not divide the floor.</param>
    public Compartments(Floor floor, int[] gateOf)
    {
        Neighbours = [.. floor.Neighbours];
        for (int passage = 0; passage < gateOf.Length; passage++)
        {
            if (gateOf[passage] != Gate.None)
                Neighbours[passage] = Floor.None;
        }

        Of = Filled.With(Compartment.None, floor.CellCount);
        PlaceOf = new int[floor.CellCount];
        for (int seed = 0; seed < Of.Length; seed++)
        {
            if (Of[seed] == Compartment.None)
                Cells.Add(Flood(seed, Cells.Count));
        }
    }

    /// <summary>The parts of a floor that hang together.</summary>
    public static Compartments Undivided(Floor floor) => new(floor, Filled.With(Gate.None, floor.Neighbours.Length));

    /// <summary>As <see cref="Floor.Neighbours"/>, but with a wall in place of each gate.</summary>
    public int[] Neighbours { get; }

    /// <summary>The compartment of each cell.</summary>
    public int[] Of { get; }

    /// <summary>Each cell's place in its compartment's list.</summary>
    public int[] PlaceOf { get; }

    /// <summary>The cells of each compartment.</summary>
    public List<int[]> Cells { get; } = [];

    public int Count => Cells.Count;

    /// <summary>The cell beyond each side of this one, or <see cref="Floor.None"/> at a wall or a gate.</summary>
    public ReadOnlySpan<int> Around(int cell) => Neighbours.AsSpan(Side.Count * cell, Side.Count);

    private int[] Flood(int seed, int compartment)
    {
        List<int> cells = [seed];
        Of[seed] = compartment;
        for (int place = 0; place < cells.Count; place++)
        {
            PlaceOf[cells[place]] = place;
            foreach (int neighbour in Around(cells[place]))
            {
                if (neighbour == Floor.None || Of[neighbour] != Compartment.None)
                    continue;
                Of[neighbour] = compartment;
                cells.Add(neighbour);
            }
        }

        return [.. cells];
    }
}
