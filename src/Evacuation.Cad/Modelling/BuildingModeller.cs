using Evacuation.Cad.Elements;
using Evacuation.Cad.Model;
using Evacuation.Cad.Problems;

namespace Evacuation.Cad.Modelling;

/// <summary>From a source's elements to the building, step by step.</summary>
internal static class BuildingModeller
{
    /// <summary>A building that cannot be planned gets a problem, with as much as was understood.</summary>
    /// <exception cref="BadInputException">An alteration cannot be made.</exception>
    public static Outcome<Building> Build(
        StoreyElements elements,
        PlanSettings settings,
        CancellationToken cancellation = default
    )
    {
        var log = new FindingLog(elements.Scale);
        var names = new ExitNames(elements.ClosedExitNames, log);
        var (whole, problem) = ExitOpener.Open(Alterations.Apply(elements), names, log);
        List<PlanElements> asDrawn = elements.Alterations.Count > 0 ? AsDrawn(elements) : [];

        var snapped = new List<SnappedPlan>();
        try
        {
            foreach (PlanElements plan in PlanSplitter.Split(whole))
            {
                cancellation.ThrowIfCancellationRequested();
                SnappedPlan next = PlanSnapper.Snap(
                    plan with
                    {
                        AsDrawn = asDrawn.Find(other => other.Extent.Overlaps(plan.Extent)),
                    },
                    settings,
                    names,
                    log
                );
                problem ??= BuildingProblems.OfStrandedExits(next, log.Scale);
                if (next.Exits.Count > 0 || next.Areas.IndoorArea > 0)
                    snapped.Add(next);
            }
        }
        catch (BadInputException tooLarge)
        {
            problem ??= tooLarge.Problem;
        }

        CrossedLines.Report(elements.UnsureWalls, snapped, log);
        log.Gather(FindingCodes.CutOff, $"floor reaches no exit. If people can be there, {Remedies.AddDoorOrExit}");
        log.Gather(
            FindingCodes.DoorAssumed,
            $"a symbol that could be a window was taken as a door. {Remedies.ShutDoor}"
        );
        log.Gather(
            FindingCodes.DoorwayLost,
            $"a gap does not fit the grid, so no route uses it. {Remedies.UseSmallerCells}"
        );

        var building = new Building(StoreyAssembler.Assemble(snapped, elements), elements.Labels);
        problem ??= BuildingProblems.OfOpenings(snapped);
        problem ??= BuildingProblems.OfExits(building, names.Taken, settings, log.Scale);
        return new Outcome<Building>(building, log.Findings, problem);
    }

    private static List<PlanElements> AsDrawn(StoreyElements elements)
    {
        var unread = new FindingLog(elements.Scale);
        return [.. PlanSplitter.Split(ExitOpener.Open(elements, new ExitNames([], unread), unread).Plan)];
    }
}
