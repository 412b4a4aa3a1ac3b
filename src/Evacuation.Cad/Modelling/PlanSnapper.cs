using Evacuation.Cad.Elements;
using Evacuation.Cad.Model;
using Evacuation.Cad.Problems;
using Evacuation.Cad.Snapping;

namespace Evacuation.Cad.Modelling;

/// <summary>One plan on its grid, before its parts have ids.</summary>
/// <param name="Elements">Its elements, with the doors that people use opened.</param>
/// <param name="Shut">Its outdoors, rooms and stairs.</param>
/// <param name="Envelope">Its doorways and possible exits.</param>
/// <param name="Floor">The cells that reach an exit.</param>
/// <param name="Exits">The open exits that have lanes.</param>
/// <param name="ClosedExits">The exits that the settings close.</param>
/// <param name="StrandedExits">The exits that touch no floor.</param>
/// <param name="Areas">What became of its indoor area.</param>
internal sealed record SnappedPlan(
    PlanElements Elements,
    ShutPlan Shut,
    Envelope Envelope,
    SnappedFloor Floor,
    IReadOnlyList<Exit> Exits,
    IReadOnlyList<Exit> ClosedExits,
    IReadOnlyList<Exit> StrandedExits,
    AreaAccount Areas
)
{
    /// <summary>The doorways between indoor spaces that people may use.</summary>
    public IReadOnlyList<Door> Doorways => [.. Elements.OpenDoors, .. Envelope.Gaps];
}

/// <summary>
/// Snaps one plan to a grid: first with all doors shut, to find the outdoors, then with the inner ones open.
/// </summary>
internal static class PlanSnapper
{
    /// <exception cref="BadInputException">The plan is too large.</exception>
    public static SnappedPlan Snap(PlanElements plan, PlanSettings settings, ExitNames names, FindingLog log)
    {
        var shut = new ShutPlan(plan, settings.CellSize);
        Envelope envelope = EnvelopeFinder.Find(shut, plan.Exits);
        plan = plan with { ShutDoors = envelope.Doors };
        if (settings.OuterDoorsAreExits)
            (plan, envelope) = OuterDoorExits.Accept(plan, envelope, names, log);

        plan = plan.Opening([.. envelope.InnerDoors.Where(door => !door.IsDoubtful)]);
        CellGrid grid = Indoors(plan, shut, envelope, []);
        var regions = new Regions(grid);

        var doubtful = new DoubtfulDoors(
            envelope.InnerDoors.Where(door => door is { IsDoubtful: true, Line.Length: <= Door.WidestInner }),
            grid,
            regions
        );
        PlacedExits placed = ExitSides.Place(
            plan.Exits,
            new WalkableParts(grid, regions, doubtful.Links),
            shut.Outdoors,
            shut.Treads,
            log
        );
        List<Door> needed = doubtful.Needed(placed);
        if (needed.Count > 0 || placed.SafeBasins.Count > 0)
        {
            plan = plan.Opening(needed);
            grid = Indoors(plan, shut, envelope, placed.SafeBasins);
            regions = new Regions(grid);
        }

        ILookup<bool, Exit> byClosed = placed.Exits.ToLookup(exit =>
            settings.ClosedExits.Contains(exit.Id, StringComparer.OrdinalIgnoreCase)
        );
        ExitLanes lanes = LanePicker.Pick(byClosed[false], grid, regions);
        int[] squares = regions.CellsJoinedTo(lanes.LanesByExit.SelectMany(own => own));
        GridLimits.CheckCells(squares.Length);
        var floor = new SnappedFloor(grid, squares, lanes.LanesByExit);

        var areas = new AreaAccount(
            plan,
            envelope,
            floor,
            new RegionSizes(regions, shut.Outdoors.Map),
            placed.FarSides
        );
        var snapped = new SnappedPlan(
            plan,
            shut,
            envelope,
            floor,
            lanes.Served,
            [.. byClosed[true]],
            [.. placed.Stranded, .. lanes.Stranded],
            areas
        );
        new AreaFindings(snapped, log).Report();
        if (lanes.Served.Count > 0)
        {
            WayOutFindings.Report(snapped, settings.OuterDoorsAreExits, log);
            OpeningFindings.Report(snapped, needed, log);
        }

        return snapped;
    }

    /// <summary>The grid without the outdoors, the lifts and the places of safety.</summary>
    private static CellGrid Indoors(PlanElements plan, ShutPlan shut, Envelope envelope, HashSet<Basin> safe)
    {
        Outdoors outdoors = shut.Outdoors;
        GridFrame frame = outdoors.Map.Grid.Frame;
        bool[] isLeftOut =
        [
            .. outdoors.Map.Basins.Select(basin =>
                outdoors.Holds(basin) || safe.Contains(basin) || shut.NonRooms.Lifts.Contains(basin)
            ),
        ];
        IEnumerable<int> leftOut = Enumerable
            .Range(0, frame.Count)
            .Where(square => outdoors.Map.At(square) is { } basin && isLeftOut[basin.Index]);
        return GridSnapper.Snap(frame, plan.ClosedOff(plan.Barriers), leftOut.Concat(envelope.Reveals));
    }
}
