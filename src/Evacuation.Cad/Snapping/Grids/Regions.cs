using System.Runtime.CompilerServices;

namespace Evacuation.Cad.Snapping;

/// <summary>
/// The parts of a grid that hang together through passages, numbered in the order of their first cells.
/// </summary>
internal sealed class Regions
{
    /// <summary>The region of a square that is no cell.</summary>
    public const int None = -1;

    private readonly int[] regionOf;

    /// <summary>All cells, region by region, each region in breadth-first order.</summary>
    private readonly int[] cells;
    private readonly List<int> starts = [0];

    /// <param name="grid">The grid.</param>
    /// <param name="shut">Passages that count as closed.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Regions(CellGrid grid, PassageClaims? shut = null)
    {
        regionOf = new int[grid.Frame.Count];
        Array.Fill(regionOf, None);
        cells = new int[regionOf.Length];
        int count = 0;
        for (int seed = 0; seed < regionOf.Length; seed++)
        {
            if (!grid.Has(seed) || regionOf[seed] != None)
                continue;

            int region = Count;
            regionOf[seed] = region;
            cells[count++] = seed;
            for (int head = starts[region]; head < count; head++)
            {
                for (int side = 0; side < Side.Count; side++)
                {
                    int next = grid.Through(cells[head], side);
                    if (next == Floor.None || regionOf[next] != None || shut?.IsClaimed(cells[head], side) == true)
                        continue;
                    regionOf[next] = region;
                    cells[count++] = next;
                }
            }

            starts.Add(count);
        }
    }

    public int Count => starts.Count - 1;

    /// <summary>A square's region, or <see cref="None"/>.</summary>
    public int Of(int index) => regionOf[index];

    public ArraySegment<int> Cells(int region) => new(cells, starts[region], Size(region));

    public int FirstCell(int region) => cells[starts[region]];

    /// <summary>Zero for <see cref="None"/>.</summary>
    public int Size(int region) => region == None ? 0 : starts[region + 1] - starts[region];

    /// <summary>The cells of the regions that some cells lie in, in the grid's order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int[] CellsJoinedTo(IEnumerable<int> seeds)
    {
        var isChosen = new bool[Count];
        int total = 0;
        foreach (int region in seeds.Select(Of).Distinct())
        {
            isChosen[region] = true;
            total += Size(region);
        }

        var joined = new int[total];
        int found = 0;
        for (int index = 0; found < total; index++)
        {
            if (regionOf[index] != None && isChosen[regionOf[index]])
                joined[found++] = index;
        }

        return joined;
    }
}
