using Evacuation.Cad.Assessment;

namespace Evacuation.Cad.Signage;

/// <summary>The cells of a zone that hang together and share an exit: what one sign serves.</summary>
/// <param name="Cell">The cell nearest to the middle of the part.</param>
/// <param name="Cells">How many cells it has.</param>
internal sealed record ZonePart(int Cell, int Cells)
{
    /// <summary>By zone in reading order of the names, then largest first.</summary>
    public static List<ZonePart> Of(SitePlan plan)
    {
        Floor floor = plan.Floor;
        var sets = new DisjointSets(floor.CellCount);
        for (int cell = 0; cell < floor.CellCount; cell++)
        {
            foreach (int other in floor.Around(cell))
            {
                if (
                    other > cell
                    && plan.ExitOf(other) == plan.ExitOf(cell)
                    && plan.Zones.ZoneOf(other) == plan.Zones.ZoneOf(cell)
                )
                {
                    sets.Join(cell, other);
                }
            }
        }

        return
        [
            .. from cells in Enumerable.Range(0, floor.CellCount).GroupBy(sets.Find)
            let middle = new Vec2(
                cells.Average(cell => floor.Cells[cell].X),
                cells.Average(cell => floor.Cells[cell].Y)
            )
            let part = new ZonePart(
                cells.MinBy(cell => middle.DistanceTo(new Vec2(floor.Cells[cell].X, floor.Cells[cell].Y))),
                cells.Count()
            )
            let zone = plan.Zones.ZoneOf(part.Cell)
            orderby zone.X, zone.Y, part.Cells descending
            select part,
        ];
    }
}
