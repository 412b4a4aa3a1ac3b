using Evacuation.Cad.Elements;
using Evacuation.Cad.Snapping;

namespace Evacuation.Cad.Modelling;

/// <summary>
/// Decides about symbols that may be doors or windows. Every room has a door, so one of them is opened where a room
/// would otherwise have no way out, and the rest stay shut.
/// </summary>
internal sealed class DoubtfulDoors
{
    /// <summary>The symbol nearest to this width, in metres, is the likeliest door.</summary>
    private const double UsualWidth = 0.9;

    /// <summary>Less than this, in square metres, is a cupboard or a duct, for which no wall is opened.</summary>
    private const double SmallestRoom = 1.5;

    private readonly CellGrid grid;
    private readonly Regions regions;
    private readonly List<Link> links = [];

    public DoubtfulDoors(IEnumerable<Door> panels, CellGrid grid, Regions regions)
    {
        this.grid = grid;
        this.regions = regions;
        foreach (Door panel in panels.OrderBy(panel => Rounded.ToMillimetre(Math.Abs(panel.Line.Length - UsualWidth))))
        {
            if (RoomBeside(panel, Hand.Left) is { } left && RoomBeside(panel, Hand.Right) is { } right && left != right)
                links.Add(new Link(panel, left, right));
        }
    }

    /// <summary>The pairs of regions that would be joined if all the symbols were doors.</summary>
    public IEnumerable<(int First, int Second)> Links => links.Select(link => (link.Left, link.Right));

    /// <summary>
    /// The fewest to open, working outwards from the regions that have exits, and never into a place of safety.
    /// </summary>
    public List<Door> Needed(PlacedExits exits)
    {
        HashSet<int> reached =
        [
            .. exits.Exits.SelectMany(exit => PlacedExits.CellsBefore(exit, grid)).Select(regions.Of),
        ];
        HashSet<int> safe = [.. exits.FarSides.Select(far => regions.Of(far.Square)).Except(reached)];
        List<Link> usable = links.FindAll(link => !safe.Contains(link.Left) && !safe.Contains(link.Right));
        var needed = new List<Door>();
        while (usable.FindAll(LeadsOnwards) is { Count: > 0 } frontier)
        {
            foreach (Link link in frontier)
            {
                // An earlier one of this round may have reached the same room.
                if (!LeadsOnwards(link))
                    continue;
                reached.UnionWith([link.Left, link.Right]);
                needed.Add(link.Panel);
            }
        }

        return needed;

        bool LeadsOnwards(Link link) => reached.Contains(link.Left) != reached.Contains(link.Right);
    }

    private int? RoomBeside(Door panel, Hand hand)
    {
        foreach (int region in grid.Facing(panel.Line, hand, CellGrid.PanelDepth).Select(regions.Of))
        {
            if (regions.Size(region) * grid.Frame.CellArea >= SmallestRoom)
                return region;
        }

        return null;
    }

    /// <summary>A symbol, and the regions on its two sides.</summary>
    private sealed record Link(Door Panel, int Left, int Right);
}
