using Evacuation.Cad.Snapping;

namespace Evacuation.Cad.Model;

/// <summary>A storey's spaces, and which of them each square of its grid is in.</summary>
/// <param name="all">The indoor spaces, and then the outdoors.</param>
/// <param name="regions">The grid, divided at its doorways.</param>
/// <param name="spaceOfRegion">Null for a region that is only the hollow of a wall or a duct.</param>
internal sealed class SpaceMap(IReadOnlyList<Space> all, Regions regions, Space?[] spaceOfRegion)
{
    public IReadOnlyList<Space> All => all;

    /// <summary>The indoor space at a square; null if none.</summary>
    public Space? At(int square) => regions.Of(square) == Regions.None ? null : spaceOfRegion[regions.Of(square)];
}
