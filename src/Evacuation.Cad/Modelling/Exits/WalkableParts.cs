using Evacuation.Cad.Snapping;

namespace Evacuation.Cad.Modelling;

/// <summary>
/// The parts of a plan within which one can walk with the exits shut, if every doubtful symbol is a door.
/// </summary>
internal sealed class WalkableParts
{
    /// <summary>The part of a square that is no cell.</summary>
    private const int None = -1;

    private readonly Regions regions;
    private readonly DisjointSets parts;
    private readonly int[] sizes;

    /// <param name="grid">The indoor cells.</param>
    /// <param name="regions">Its regions.</param>
    /// <param name="links">The pairs of regions that doubtful symbols would join.</param>
    public WalkableParts(CellGrid grid, Regions regions, IEnumerable<(int First, int Second)> links)
    {
        Grid = grid;
        this.regions = regions;
        parts = new DisjointSets(regions.Count);
        foreach (var (first, second) in links)
            parts.Join(first, second);

        sizes = new int[regions.Count];
        for (int region = 0; region < regions.Count; region++)
            sizes[parts.Find(region)] += regions.Size(region);
    }

    public CellGrid Grid { get; }

    public int At(int square) => regions.Of(square) == Regions.None ? None : parts.Find(regions.Of(square));

    public int Size(int part) => part == None ? 0 : sizes[part];
}
