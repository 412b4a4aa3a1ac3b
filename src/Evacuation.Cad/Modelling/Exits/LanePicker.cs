using Evacuation.Cad.Model;
using Evacuation.Cad.Snapping;

namespace Evacuation.Cad.Modelling;

/// <summary>The lanes of a plan's exits.</summary>
/// <param name="Served">The exits that have any.</param>
/// <param name="LanesByExit">Their squares.</param>
/// <param name="Stranded">The exits that have none.</param>
internal sealed record ExitLanes(List<Exit> Served, List<List<int>> LanesByExit, List<Exit> Stranded);

/// <summary>
/// Chooses each exit's lanes among the cells nearest to it, so that each has a way of its own into the floor. A lane
/// that stood behind another would count as capacity and carry nobody.
/// </summary>
internal static class LanePicker
{
    // No lane is further from its exit than this many metres or cells, whichever is more.
    private const double Reach = 1.3;
    private const double ReachInCells = 1.5;

    /// <summary>A lane's way has reached the floor when it is this many cells further.</summary>
    private const int WayInCells = 2;

    /// <summary>
    /// A region with fewer cells is a sliver beside a jamb, which sees the exit but must not use up its lanes.
    /// </summary>
    private const int SmallestRegion = 8;

    public static ExitLanes Pick(IEnumerable<Exit> exits, CellGrid grid, Regions regions)
    {
        var picked = new ExitLanes([], [], []);
        var taken = new HashSet<int>();
        foreach (Exit exit in exits)
        {
            List<int> lanes = LanesOf(exit, WithoutSlivers(PlacedExits.CellsBefore(exit, grid), regions), grid, taken);
            if (lanes.Count == 0)
            {
                picked.Stranded.Add(exit);
                continue;
            }

            taken.UnionWith(lanes);
            picked.Served.Add(exit);
            picked.LanesByExit.Add(lanes);
        }

        return picked;
    }

    private static List<int> WithoutSlivers(List<int> squares, Regions regions)
    {
        int largest = squares.Select(SizeAt).DefaultIfEmpty().Max();
        return squares.FindAll(square => SizeAt(square) >= Math.Min(SmallestRegion, largest));

        int SizeAt(int square) => regions.Size(regions.Of(square));
    }

    private static List<int> LanesOf(Exit exit, List<int> facing, CellGrid grid, HashSet<int> taken)
    {
        GridFrame frame = grid.Frame;
        double reach = Math.Max(Reach, ReachInCells * frame.CellSize);
        List<int> near = grid.Spread(facing, (square, _) =>
            exit.Line.DistanceTo(frame.Centre(square)) <= reach + (WayInCells * frame.CellSize)
        );

        // The part of the exit on which the centres of its lanes can lie.
        double inset = Math.Min(0.5, frame.CellSize / 2 / exit.Line.Length);
        Segment middle = exit.Line.Part(new Interval(inset, 1 - inset));
        List<int> candidates =
        [
            .. from square in near
            let centre = frame.Centre(square)
            where !taken.Contains(square) && (facing.Contains(square) || IsJustInside(centre))
            orderby Rounded.ToTenthOfMillimetre(middle.DistanceTo(centre)), Rounded.ToTenthOfMillimetre(
                centre.DistanceTo(middle.Middle)
            ), square
            select square,
        ];

        int wanted = GridFitter.LanesFor(exit.Line.Length, frame.CellSize);
        var ways = new DisjointWays(grid, [.. near], taken);
        var lanes = new List<int>();
        foreach (int square in candidates)
        {
            if (lanes.Count < wanted && ways.TryAddFrom(square))
                lanes.Add(square);
        }

        return [.. lanes, .. candidates.Except(lanes).Take(wanted - lanes.Count)];

        bool IsJustInside(Vec2 centre) =>
            exit.Line.DistanceTo(centre) <= reach && (centre - middle.A).Dot(exit.Outwards) <= 0;
    }
}
