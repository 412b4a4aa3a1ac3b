using Evacuation.Cad.Assessment;
using Evacuation.Cad.Import;

namespace Evacuation.Cad.Export;

/// <summary>The floor of each exit as merged areas that run up to the walls and leave the walls' lines clear.</summary>
internal static class ExitRegions
{
    /// <summary>The strip left unfilled on each side of a wall's line, in metres.</summary>
    private const double WallMargin = 0.02;

    /// <summary>Each area is an outer ring followed by its holes.</summary>
    public static List<List<Vec2[]>> Of(SitePlan plan, int exit)
    {
        Site site = plan.Site;
        HashSet<int> own = [.. plan.CellsByExit[exit].Select(site.GridIndex)];
        GridFrame frame = site.Frame;
        var halves = new GridFrame(
            frame.Axis with
            {
                Origin = frame.World(-0.25, -0.25),
            },
            frame.CellSize / 2,
            2 * frame.Columns,
            2 * frame.Rows
        );
        var fringe = new SortedSet<int>();
        var walls = new SortedSet<int>();
        var near = new List<int>();
        foreach (
            int cell in plan.CellsByExit[exit]
                .Where(cell =>
                    plan.Floor.Around(cell).Contains(Floor.None)
                    || site.Spaces.Clearance[site.GridIndex(cell)] < 1.5 * frame.CellSize
                )
        )
        {
            // Half a cell more all round fills the strip up to the wall. What spills behind a wall is cut off and dropped below.
            var (x, y) = plan.Floor.Cells[cell];
            for (int i = 0; i < 16; i++)
            {
                var quarter = new Cell((2 * x) - 1 + (i % 4), (2 * y) - 1 + (i / 4));
                if (
                    site.CellAt(frame.IndexOf(new Cell(quarter.X / 2, quarter.Y / 2))) == Floor.None
                    && OwnerOf(quarter, site) == site.GridIndex(cell)
                )
                {
                    fringe.Add(halves.IndexOf(quarter));
                }
            }

            walls.UnionWith(
                site.Grid.Barriers.Near(new Segment(site.Centre(cell), site.Centre(cell)), 1.5 * frame.CellSize, near)
            );
        }

        return Areas
            .WithoutLines(
                [.. CellOutlines.Of(frame, own), .. CellOutlines.Of(halves, fringe)],
                walls.Select(wall => site.Grid.Barriers.Segments[wall]),
                WallMargin
            )
            .FindAll(area => HoldsAny(area, frame, own));
    }

    /// <summary>A colour for each exit. Past the palette's end colours repeat, but not on regions that touch.</summary>
    public static int[] Colours(SitePlan plan)
    {
        HashSet<(int, int)> touching = plan.TouchingExits();
        var colours = new List<int>();
        foreach (Exit exit in plan.Site.Exits)
        {
            colours.Add(
                Enumerable
                    .Range(0, OutputLayers.ExitColours.Count)
                    .MinBy(colour =>
                    {
                        int[] same = [.. Enumerable.Range(0, colours.Count).Where(other => colours[other] == colour)];
                        return (
                            same.Any(other => touching.Contains((colours.Count, other))),
                            same.Length,
                            -same.Sum(other => plan.Site.Exits[other].Line.DistanceTo(exit.Line))
                        );
                    })
            );
        }

        return [.. colours];
    }

    /// <summary>Of the three cells that touch a quarter of a cell, the first that is floor.</summary>
    private static int OwnerOf(Cell quarter, Site site)
    {
        GridFrame frame = site.Frame;
        int cell = frame.IndexOf(new Cell(quarter.X / 2, quarter.Y / 2)),
            sideways = quarter.X % 2 == 0 ? -1 : 1,
            upwards = quarter.Y % 2 == 0 ? -frame.Columns : frame.Columns;
        return site.CellAt(cell + sideways) != Floor.None ? cell + sideways
            : site.CellAt(cell + upwards) != Floor.None ? cell + upwards
            : cell + sideways + upwards;
    }

    private static bool HoldsAny(List<Vec2[]> area, GridFrame frame, HashSet<int> cells)
    {
        var tried = new HashSet<int>();
        foreach (Vec2 corner in area[0])
        {
            foreach (var (cell, _) in frame.Near(new Segment(corner, corner), 2.2 * frame.CellSize, []))
            {
                if (
                    cells.Contains(cell)
                    && tried.Add(cell)
                    && area.Count(ring => Rings.Contains(ring, frame.Centre(cell))) % 2 == 1
                )
                {
                    return true;
                }
            }
        }

        return false;
    }
}
