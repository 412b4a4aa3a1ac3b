namespace Evacuation.Cad.Import;

/// <summary>Turns a set of cells into rectilinear polygons: outer rings counter-clockwise, holes clockwise, corners only.</summary>
internal static class CellOutlines
{
    public static List<Vec2[]> Of(GridFrame frame, IReadOnlyCollection<int> indexes)
    {
        HashSet<Cell> cells = [.. indexes.Select(frame.CellOf)];
        var done = new HashSet<(Cell, int)>();
        var rings = new List<Vec2[]>();
        foreach (Cell first in indexes.Select(frame.CellOf))
        {
            // Every ring has an edge on the underside of some cell.
            if (cells.Contains(first.Towards(Side.MinusY)) || done.Contains((first, Side.PlusX)))
                continue;
            var ring = new List<Vec2>();
            for (var (cell, heading) = (first, Side.PlusX); done.Add((cell, heading)); )
            {
                int right = (heading + 3) % Side.Count;
                Cell ahead = cell.Towards(heading);
                if (cells.Contains(ahead) && !cells.Contains(ahead.Towards(right)))
                {
                    cell = ahead;
                    continue;
                }

                ring.Add(
                    frame.World(
                        cell.X + ((Side.StepX(heading) + Side.StepX(right)) / 2.0),
                        cell.Y + ((Side.StepY(heading) + Side.StepY(right)) / 2.0)
                    )
                );
                (cell, heading) = cells.Contains(ahead)
                    ? (ahead.Towards(right), right)
                    : (cell, (heading + 1) % Side.Count);
            }

            rings.Add([.. ring]);
        }

        return rings;
    }
}
