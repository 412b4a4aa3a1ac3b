using Evacuation.Cad.Model;
using Evacuation.Cad.Snapping;

namespace Evacuation.Cad.Modelling;

/// <summary>Lays a grid over a plan with all its doors and exits shut, and finds the outdoors on it.</summary>
internal static class OutdoorFinder
{
    // A first look at a vast plan has cells this many times as large, up to this many metres.
    private const double Coarseness = 4;
    private const double CoarsestCell = 2;

    /// <exception cref="BadInputException">The plan is too large.</exception>
    public static Outdoors Find(PlanElements plan, double cellSize)
    {
        GridFrame frame = FitGrid(plan.AsDrawn ?? plan, cellSize);

        // A coarse look finds a floor far too large in a fraction of the time and memory.
        if (frame.Count > GridLimits.MostEstimatedCells)
        {
            GridFrame coarse = FitGrid(plan, Math.Min(Coarseness * cellSize, CoarsestCell));
            GridLimits.CheckEstimate(Find(plan, coarse).IndoorCells * coarse.CellArea / frame.CellArea);
        }

        return Find(plan, frame);
    }

    private static GridFrame FitGrid(PlanElements plan, double cellSize) =>
        GridFitter.Fit(
            [.. plan.Barriers.Lines(), .. plan.GivenBarriers],
            [.. plan.ShutDoors.Lines()],
            [.. plan.Exits.Lines()],
            cellSize
        );

    private static Outdoors Find(PlanElements plan, GridFrame frame)
    {
        if (plan.Known is { } floor)
        {
            CellGrid shut = GridSnapper.Snap(frame, plan.ClosedOff(plan.Barriers), []);
            return Outdoors.OffTheFloor(new BasinMap(shut, IndoorMask.Of(floor, frame)));
        }

        List<Barrier> enclosing = [.. plan.Barriers.Where(barrier => barrier.Encloses)];
        Outdoors outdoors = Around(enclosing, plan, frame);

        // What looked like walls may be kerbs or planters. If they are all that encloses the ground beyond an exit, it
        // is outdoors.
        List<(Basin, Basin)> shutIn = [.. SidesOfInnerExits(plan, outdoors)];
        List<Barrier> certain = enclosing.FindAll(barrier => !barrier.IsGuessed);
        bool mayBeKerbs = shutIn.Count > 0 && certain.Count < enclosing.Count;
        return mayBeKerbs ? outdoors.Adopting(shutIn, Around(certain, plan, frame)) : outdoors;
    }

    private static Outdoors Around(List<Barrier> barriers, PlanElements plan, GridFrame frame)
    {
        CellGrid shut = GridSnapper.Snap(frame, plan.ClosedOff(barriers), []);
        return Outdoors.Of(new BasinMap(shut, IndoorMask.Of(plan.RoomOutlines, shut)));
    }

    private static IEnumerable<(Basin, Basin)> SidesOfInnerExits(PlanElements plan, Outdoors outdoors)
    {
        foreach (Exit exit in plan.Exits)
        {
            var (left, right) = outdoors.Map.Beside(exit.Line, CellGrid.LineDepth);
            if (left is not null && right is not null && !outdoors.Holds(left) && !outdoors.Holds(right))
                yield return (left, right);
        }
    }
}
