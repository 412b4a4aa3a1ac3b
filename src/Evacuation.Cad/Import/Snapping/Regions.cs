using System.Runtime.CompilerServices;

namespace Evacuation.Cad.Import;

/// <summary>The parts of a grid that hang together through passages.</summary>
internal sealed class Regions
{
    private readonly int[] cells;
    private readonly List<int> starts = [0];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Regions(CellGrid grid)
    {
        Of = new int[grid.Frame.Count];
        Array.Fill(Of, Floor.None);
        cells = new int[Of.Length];
        int count = 0;
        for (int seed = 0; seed < Of.Length; seed++)
        {
            if (!grid.Has(seed) || Of[seed] >= 0)
                continue;
            int head = count;
            Of[cells[count++] = seed] = Count;
            for (; head < count; head++)
            {
                for (int side = 0; side < Side.Count; side++)
                {
                    if (grid.Through(cells[head], side) is >= 0 and var next && Of[next] < 0)
                        Of[cells[count++] = next] = Count;
                }
            }

            starts.Add(count);
        }
    }

    public int Count => starts.Count - 1;

    /// <summary>Each cell's region, or <see cref="Floor.None"/>.</summary>
    public int[] Of { get; }

    public ArraySegment<int> Cells(int region) => new(cells, starts[region], starts[region + 1] - starts[region]);

    /// <summary>The cells of the regions that some cells lie in, in the grid's order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int[] CellsJoinedTo(IEnumerable<int> seeds)
    {
        var isChosen = new bool[Count];
        int total = 0;
        foreach (int region in seeds.Select(seed => Of[seed]).Distinct())
            (isChosen[region], total) = (true, total + Cells(region).Count);
        var joined = new int[total];
        for (int cell = 0, found = 0; found < total; cell++)
        {
            if (Of[cell] >= 0 && isChosen[Of[cell]])
                joined[found++] = cell;
        }

        return joined;
    }
}
