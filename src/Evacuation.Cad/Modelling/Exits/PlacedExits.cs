using Evacuation.Cad.Model;
using Evacuation.Cad.Snapping;

namespace Evacuation.Cad.Modelling;

/// <summary>A cell on the far side of an exit that leads to somewhere indoors.</summary>
internal sealed record FarSide(Exit Exit, int Square);

/// <summary>A plan's exits, once it is known which side of each is floor.</summary>
/// <param name="Exits">Those that have a floor side, with <see cref="Exit.Outwards"/> set.</param>
/// <param name="Stranded">Those that touch no floor.</param>
/// <param name="FarSides">What lies beyond those that lead to somewhere indoors.</param>
/// <param name="SafeBasins">Stairwells and porches beyond an exit that the floor also reaches by another way.</param>
internal sealed record PlacedExits(
    List<Exit> Exits,
    List<Exit> Stranded,
    List<FarSide> FarSides,
    HashSet<Basin> SafeBasins
)
{
    /// <summary>The cells from which people leave by an exit that has been placed, nearest first.</summary>
    public static List<int> CellsBefore(Exit exit, CellGrid grid)
    {
        if (exit.Area is { } area)
            return CellsOfArea(exit.Line, area, grid);

        bool leavesToTheRight = exit.Line.Direction.Cross(exit.Outwards) < 0;
        return grid.Facing(exit.Line, leavesToTheRight ? Hand.Left : Hand.Right);
    }

    /// <summary>Those within the area, or failing that round it, that hang together with the nearest.</summary>
    private static List<int> CellsOfArea(Segment centreLine, Vec2[] area, CellGrid grid)
    {
        GridFrame frame = grid.Frame;
        double halfDepth = area[1].DistanceTo(area[2]) / 2;
        IEnumerable<NearSquare> byDistance = frame
            .Near(centreLine, halfDepth + frame.CellSize)
            .OrderBy(near => near.Distance);
        List<int> near = [.. byDistance.Select(square => square.Index).Where(grid.Has)];
        List<int> inside = near.FindAll(square => Rings.Contains(area, frame.Centre(square)));
        List<int> wanted = inside.Count > 0 ? inside : near;
        HashSet<int> allowed = [.. wanted];
        return grid.Spread(wanted.Take(1), (square, _) => allowed.Contains(square));
    }
}
