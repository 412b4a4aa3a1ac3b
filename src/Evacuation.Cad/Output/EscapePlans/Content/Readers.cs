using Evacuation.Cad.Elements;
using Evacuation.Cad.Model;
using Evacuation.Cad.Settings;
using Evacuation.Cad.Signage;
using Evacuation.Cad.Snapping;

namespace Evacuation.Cad.Output;

/// <summary>Where the reader of one escape plan stands.</summary>
/// <param name="Floor">Their storey.</param>
/// <param name="Cell">Their cell.</param>
/// <param name="Facing">The unit vector from them to the sheet.</param>
internal sealed record Reader(SheetFloor Floor, int Cell, Vec2 Facing)
{
    public Vec2 Place => Floor.Planned.Floor.Centre(Cell);

    public string Zone => Floor.Planned.Signage.Zones.NameOf(Cell);
}

/// <summary>Finds where a storey's escape plans hang. Lengths are in metres.</summary>
internal sealed class Readers(SheetFloor sheetFloor)
{
    /// <summary>A reader stands at most this far from the wall.</summary>
    private const double ReadingDistance = 0.9;

    /// <summary>The wall runs on this far to either side: half a sheet, and a margin.</summary>
    private const double HalfSheet = 0.35;

    /// <summary>For a place that the user gives, a wall is looked for this far away.</summary>
    private const double FarthestWall = 3;

    private readonly Storey storey = sheetFloor.Storey;
    private readonly SnappedFloor floor = sheetFloor.Storey.Floor;
    private readonly LineIndex<Barrier> walls = new(
        sheetFloor.Storey.Barriers.Where(barrier =>
            barrier.Kind is BarrierKind.Wall or BarrierKind.Outline or BarrierKind.Column
        )
    );

    /// <summary>
    /// One for each zone, in the order of their names: before a wall, in a passage if it has one, and near its middle.
    /// In a zone without walls the reader faces the way out.
    /// </summary>
    public IEnumerable<Reader> OfZones()
    {
        var zones = floor.AllCells.GroupBy(sheetFloor.Planned.Signage.Zones.ZoneOf);
        foreach (var zone in zones.OrderBy(zone => zone.Key.X).ThenBy(zone => zone.Key.Y))
        {
            Vec2 middle = Box.Of(zone.Select(floor.Centre)).Middle;
            List<int> cells =
            [
                .. zone.OrderBy(cell =>
                    (
                        floor.Graph.LaneDistance[cell] == 0,
                        !IsInPassage(cell),
                        Rounded.ToCentimetre(middle.DistanceTo(floor.Centre(cell)))
                    )
                ),
            ];
            yield return AtWall(cells, ReadingDistance) ?? InTheOpen(cells[0]);
        }
    }

    /// <summary>Null if the place is not on this floor.</summary>
    public Reader? At(SheetPlace place)
    {
        if (floor.CellNear(storey.Scale.Metres(place.Point)) is not { } cell)
            return null;

        return place.Bearing is { } bearing
            ? new Reader(sheetFloor, cell, Compass.Direction(bearing))
            : AtWall([cell], FarthestWall) ?? InTheOpen(cell);
    }

    private bool IsInPassage(int cell) =>
        storey.SpaceOf(cell).Kind != SpaceKind.Stair
        && (sheetFloor.Planned.Plan.Roles?.IsPassage(cell) ?? storey.SpaceOf(cell).Kind != SpaceKind.Room);

    /// <summary>Facing the way out as nearly as the building's own directions allow.</summary>
    private Reader InTheOpen(int cell)
    {
        Vec2 along = floor.Frame.Axis.Direction;
        Vec2 heading = sheetFloor.Planned.Plan.HeadingOf(cell);
        return new Reader(sheetFloor, cell, new[] { along, along.Left, -along, -along.Left }.MaxBy(heading.Dot));
    }

    /// <summary>
    /// The first of some cells that has a wall. One that is drawn in short pieces, as a curve is, comes last.
    /// </summary>
    private Reader? AtWall(List<int> cells, double reach)
    {
        IEnumerable<Reader?> readers =
            from margin in new[] { HalfSheet, CellGrid.LineDepth }
            from cell in cells
            select Before(cell, reach, margin);
        return readers.OfType<Reader>().FirstOrDefault();
    }

    /// <summary>
    /// Facing the nearest piece of wall that is in sight and runs on for a margin; null if there is none.
    /// </summary>
    private Reader? Before(int cell, double reach, double margin)
    {
        Vec2 place = floor.Centre(cell);
        foreach (
            Segment wall in walls
                .Near(place, reach)
                .Lines()
                .OrderBy(wall => Rounded.ToMillimetre(wall.DistanceTo(place)))
        )
        {
            Vec2 foot = wall.Nearest(place);
            Vec2 facing = (foot - place).Unit;
            bool hasRoom = wall.Ends.All(end => end.DistanceTo(foot) >= margin);
            if (hasRoom && !floor.Grid.Barriers.Blocks(new Segment(place, foot - (facing * CellGrid.LineDepth))))
                return new Reader(sheetFloor, cell, facing);
        }

        return null;
    }
}
