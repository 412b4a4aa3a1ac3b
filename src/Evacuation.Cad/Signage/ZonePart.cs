using Evacuation.Cad.Planning;

namespace Evacuation.Cad.Signage;

/// <summary>The cells of a zone that hang together and share an exit: what one direction serves.</summary>
/// <param name="Cell">The cell nearest to the middle of the part.</param>
/// <param name="Cells">How many cells it has.</param>
internal sealed record ZonePart(int Cell, int Cells)
{
    /// <summary>By zone in reading order of the names, then largest first.</summary>
    public static List<ZonePart> Of(StoreyPlan plan, ZoneGrid zones)
    {
        Floor floor = plan.Floor.Graph;
        var sets = new DisjointSets(floor.CellCount);
        for (int cell = 0; cell < floor.CellCount; cell++)
        {
            foreach (int other in floor.Around(cell))
            {
                bool sharesExit = other > cell && plan.ExitIndexOf(other) == plan.ExitIndexOf(cell);
                if (sharesExit && zones.ZoneOf(other) == zones.ZoneOf(cell))
                    sets.Join(cell, other);
            }
        }

        return
        [
            .. from cells in sets.Groups()
            let part = new ZonePart(Middlemost(cells, floor), cells.Count)
            let zone = zones.ZoneOf(part.Cell)
            orderby zone.X, zone.Y, part.Cells descending
            select part,
        ];
    }

    private static int Middlemost(List<int> cells, Floor floor)
    {
        var middle = new Vec2(cells.Average(cell => floor.Cells[cell].X), cells.Average(cell => floor.Cells[cell].Y));
        return cells.MinBy(cell => middle.DistanceTo(new Vec2(floor.Cells[cell].X, floor.Cells[cell].Y)));
    }
}
