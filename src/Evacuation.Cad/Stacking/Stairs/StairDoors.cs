using Evacuation.Cad.Elements;
using Evacuation.Cad.Model;
using Evacuation.Cad.Snapping;

namespace Evacuation.Cad.Stacking;

/// <summary>
/// Finds the exits of a drawing that lead on to a stair. They were marked to plan the floor alone, and in a building
/// they are no place of safety. Lengths are in metres.
/// </summary>
internal sealed class StairDoors
{
    /// <summary>
    /// An exit that people can walk round belongs to a stair if it stands this near before one of its ends.
    /// </summary>
    private const double DeepestLanding = 4.5;
    private const double ParallelSine = 0.3;

    /// <summary>An exit drawn as an area belongs to a stair that is this near.</summary>
    private const double AreaReach = 1;

    /// <summary>An exit's line may stop this far short of its jamb.</summary>
    private const double DoorFrame = 0.3;

    private readonly Storey plan;
    private readonly CellGrid grid;

    /// <summary>The plan, divided at its exits.</summary>
    private readonly Regions regions;

    private StairDoors(Storey plan, IEnumerable<ExitMark> exits)
    {
        this.plan = plan;
        grid = plan.Floor.Grid;
        var claims = new PassageClaims(grid);
        foreach (ExitMark exit in exits.Where(exit => exit.Area is null))
            claims.Claim(claims.Across(exit.Line, DoorFrame));
        regions = new Regions(grid, claims);
    }

    /// <summary>Each exit that leads on to one of some stairs, with that stair.</summary>
    public static List<(ExitMark Exit, DrawnStair Stair)> Find(StoreyDrawing drawing, IReadOnlyList<DrawnStair> stairs)
    {
        List<(ExitMark, DrawnStair)> found = [];
        foreach (Storey plan in stairs.Count > 0 ? drawing.Bare.Value.Storeys : [])
        {
            List<ExitMark> exits = [.. drawing.Elements.Exits.Where(exit => plan.Extent.Contains(exit.Line.Middle))];
            if (exits.Count == 0)
                continue;

            var finder = new StairDoors(plan, exits);
            foreach (ExitMark exit in exits)
            {
                IEnumerable<DrawnStair> behind = stairs.Where(stair => finder.LeadsOnTo(exit, stair));
                if (behind.MinBy(stair => stair.DistanceTo(exit.Line)) is { } nearest)
                    found.Add((exit, nearest));
            }
        }

        return found;
    }

    private bool LeadsOnTo(ExitMark exit, DrawnStair stair)
    {
        if (plan.Floor.SquareNear(stair.OnFirstSteps, grid.Has) is not { } onStair)
            return false;

        Space? stairwell = stair.IsEnclosed ? plan.Spaces.At(onStair) : null;
        if (exit.Area is not null)
        {
            return stair.DistanceTo(exit.Line) <= AreaReach
                || (stairwell is not null && plan.SpaceNear(exit.Line.Middle) == stairwell);
        }

        // The outdoors has no cells.
        if (Front(exit, Hand.Left) is not { } left || Front(exit, Hand.Right) is not { } right)
            return false;
        if (stairwell is not null && (plan.Spaces.At(left) == stairwell || plan.Spaces.At(right) == stairwell))
            return true;
        if (regions.Of(left) == regions.Of(right))
            return stair.Ends.Any(end => StandsBefore(exit.Line, end.Step));

        int beyond = new[] { left, right }.Select(regions.Of).MinBy(regions.Size);
        return regions.Of(onStair) == beyond;
    }

    private bool StandsBefore(Segment exit, Segment step) =>
        new Axis(step).IsParallel(exit, ParallelSine)
        && exit.DistanceTo(step) <= DeepestLanding
        && !grid.Barriers.Blocks(new Segment(step.Middle, exit.Nearest(step.Middle)));

    private int? Front(ExitMark exit, Hand hand) =>
        grid.Facing(exit.Line, hand, CellGrid.PanelDepth)
            .Where(square => plan.Spaces.At(square) is not null)
            .Cast<int?>()
            .FirstOrDefault();
}
