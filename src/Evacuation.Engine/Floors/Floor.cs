namespace Evacuation.Engine;

/// <summary>
/// Square cells joined by passages between side neighbours. Two neighbours without a passage have a thin wall between
/// them. Every cell reaches a lane.
/// </summary>
public sealed class Floor
{
    /// <summary>Stands where there is no cell: behind a wall, or after a lane.</summary>
    internal const int None = -1;

    /// <param name="cells">Each cell's place; its position in the array is its index.</param>
    /// <param name="neighbours">At <c>4 * cell + side</c>, the cell beyond that side or <see cref="None"/>.</param>
    /// <param name="lanes">At most one for each cell.</param>
    internal Floor(Cell[] cells, int[] neighbours, Lane[] lanes)
    {
        Cells = cells;
        Neighbours = neighbours;
        Lanes = lanes;
        CheckPassages();
        if (lanes.DistinctBy(lane => lane.Cell).Count() != lanes.Length)
            throw new ArgumentException("Two lanes share a cell.", nameof(lanes));
        LaneDistance = Distances.From(neighbours, lanes.Select(lane => lane.Cell));
        int stranded = Array.IndexOf(LaneDistance, Distances.Unreached);
        if (stranded >= 0)
            throw new ArgumentException($"{cells[stranded]} reaches no lane.", nameof(lanes));
    }

    /// <summary>A floor of one cell, as the landing of a stair is.</summary>
    internal static Floor OneCell { get; } = new([new Cell(0, 0)], Filled.With(None, Side.Count), [new Lane(0, 0)]);

    /// <summary>The number of cells, which is also the number of people.</summary>
    public int CellCount => Cells.Length;

    /// <summary>The number of cells from which people leave.</summary>
    public int LaneCount => Lanes.Length;

    internal Cell[] Cells { get; }

    /// <summary>The cell beyond each <see cref="Passage"/>, or <see cref="None"/>.</summary>
    internal int[] Neighbours { get; }

    internal Lane[] Lanes { get; }

    /// <summary>Passages from each cell to its nearest lane: 0 on a lane.</summary>
    internal int[] LaneDistance { get; }

    /// <summary>The cell beyond each <see cref="Side"/> of this one, or <see cref="None"/>.</summary>
    internal ReadOnlySpan<int> Around(int cell) => Neighbours.AsSpan(Side.Count * cell, Side.Count);

    /// <summary>
    /// Some floors as one, with no passage between them. Their cells are numbered on, in their order.
    /// </summary>
    internal static Floor Together(IEnumerable<Floor> floors)
    {
        List<Cell> cells = [];
        List<int> neighbours = [];
        List<Lane> lanes = [];
        foreach (Floor floor in floors)
        {
            int first = cells.Count;
            cells.AddRange(floor.Cells);
            neighbours.AddRange(floor.Neighbours.Select(cell => cell == None ? None : first + cell));
            lanes.AddRange(floor.Lanes.Select(lane => lane with { Cell = first + lane.Cell }));
        }

        return new Floor([.. cells], [.. neighbours], [.. lanes]);
    }

    private void CheckPassages()
    {
        for (int cell = 0; cell < Cells.Length; cell++)
        {
            for (int side = 0; side < Side.Count; side++)
            {
                int other = Around(cell)[side];
                if (other == None)
                    continue;
                bool isAdjacent = Cells[other] == Cells[cell].Towards(side);
                bool leadsBack = Around(other)[Side.Opposite(side)] == cell;
                if (!isAdjacent || !leadsBack)
                {
                    throw new ArgumentException(
                        $"The passage from {Cells[cell]} to {Cells[other]} is one-way or skips cells."
                    );
                }
            }
        }
    }
}
