namespace Evacuation.Cad.Import;

/// <summary>
/// Decides about symbols that may be doors or windows. Every room has a door, so one of them is opened where a room
/// would otherwise have no way out, and the rest stay shut.
/// </summary>
internal sealed class NeededDoors
{
    private const double UsualWidth = 0.9;

    /// <summary>Less than this, in square metres, is a cupboard or a duct, for which no wall is opened.</summary>
    private const double SmallestRoom = 1.5;

    private readonly List<(Doorway Panel, int Left, int Right)> links;

    public NeededDoors(IEnumerable<Doorway> doubtful, CellGrid grid, Regions regions)
    {
        links =
        [
            .. from panel in doubtful
            let left = Facing(panel, 1)
            let right = Facing(panel, -1)
            where left >= 0 && right >= 0 && left != right
            orderby Math.Round(Math.Abs(panel.Line.Length - UsualWidth), 3)
            select (panel, left, right),
        ];

        int Facing(Doorway panel, int way) =>
            grid.Facing(panel.Line, way, 0.35)
                .Select(cell => regions.Of[cell])
                .FirstOrDefault(
                    region => regions.Cells(region).Count * grid.Frame.CellArea >= SmallestRoom,
                    Floor.None
                );
    }

    /// <summary>The pairs of regions that would be joined if all the symbols were doors.</summary>
    public IEnumerable<(int, int)> Links => links.Select(link => (link.Left, link.Right));

    /// <summary>The fewest to open, working outwards from the regions that have exits, and never into a place of safety.</summary>
    public List<Doorway> Choose(IEnumerable<int> served, IEnumerable<int> safe)
    {
        HashSet<int> reached = [.. served],
            barred = [.. safe.Except(served)];
        var chosen = new List<Doorway>();
        for (int known = 0; known < reached.Count; )
        {
            known = reached.Count;
            foreach (
                var (panel, left, right) in links.FindAll(link =>
                    reached.Contains(link.Left) != reached.Contains(link.Right)
                )
            )
            {
                if (!barred.Contains(left) && !barred.Contains(right) && (reached.Add(left) || reached.Add(right)))
                    chosen.Add(panel);
            }
        }

        return chosen;
    }
}
