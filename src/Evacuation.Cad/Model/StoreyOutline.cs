using Evacuation.Cad.Snapping;
using NetTopologySuite.Geometries;

namespace Evacuation.Cad.Model;

/// <summary>The sides of the cells through which people leave by an exit.</summary>
internal sealed record TaggedExit(Exit Exit, MultiLineString Edges);

/// <summary>
/// The planned floor as the paper has it: rectilinear polygons with holes and tagged exits, in metres.
/// </summary>
/// <param name="Shape">The cells that reach an exit.</param>
/// <param name="ThinWalls">
/// The sides between two cells that have no passage. They have no area, so the shape cannot show them.
/// </param>
/// <param name="Exits">In the storey's order.</param>
internal sealed record StoreyOutline(MultiPolygon Shape, MultiLineString ThinWalls, IReadOnlyList<TaggedExit> Exits)
{
    public static StoreyOutline Of(Storey storey)
    {
        SnappedFloor floor = storey.Floor;
        MultiPolygon shape = Polygons.Factory.CreateMultiPolygon(CellOutlines.Shapes(floor.Frame, floor.Squares));
        ILookup<int, int> lanes = floor.Graph.Lanes.ToLookup(lane => lane.Exit, lane => lane.Cell);
        IEnumerable<TaggedExit> exits = storey.Exits.Select(
            (exit, index) => new TaggedExit(exit, Joined(lanes[index].Select(lane => SideTowards(exit, lane, floor))))
        );
        return new StoreyOutline(shape, Joined(ThinWallsOf(floor)), [.. exits]);
    }

    private static MultiLineString Joined(IEnumerable<Segment> sides) =>
        Polygons.Factory.CreateMultiLineString([.. sides.Select(Polygons.ToLineString)]);

    /// <summary>The side of a lane that is nearest to its exit, and has no passage if any has none.</summary>
    private static Segment SideTowards(Exit exit, int lane, SnappedFloor floor)
    {
        int square = floor.SquareOf(lane);
        int nearest = Enumerable
            .Range(0, Side.Count)
            .MinBy(side => (HasPassage(side), exit.Line.DistanceTo(floor.Frame.Border(square, side).Middle)));
        return floor.Frame.Border(square, nearest);

        bool HasPassage(int side) => floor.Grid.Through(square, side) != Floor.None;
    }

    private static IEnumerable<Segment> ThinWallsOf(SnappedFloor floor) =>
        from square in floor.Squares
        from side in new[] { Side.PlusX, Side.PlusY }
        where floor.Grid.Through(square, side) == Floor.None && floor.Holds(square + floor.Frame.Step(side))
        select floor.Frame.Border(square, side);
}
