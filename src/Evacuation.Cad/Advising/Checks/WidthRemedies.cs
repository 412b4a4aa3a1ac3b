using Evacuation.Cad.Assessment;
using Evacuation.Cad.Model;
using Evacuation.Cad.Planning;
using Evacuation.Cad.Results;
using Evacuation.Cad.Settings;
using Evacuation.Cad.Snapping;

namespace Evacuation.Cad.Advising;

/// <summary>Mends the checks that depend on where the plan sends people: widths, and the swing of doors.</summary>
internal static class WidthRemedies
{
    /// <summary>For each gate that is too narrow, the first size that may do.</summary>
    public static List<Change> Widenings(Proposals all)
    {
        ILookup<FloorGate, Proposal> proposals = all
            .Widenings.SelectMany(proposal => proposal.Gates, (proposal, gate) => (proposal, gate))
            .ToLookup(
                pair => pair.gate,
                pair => pair.proposal,
                (IEqualityComparer<FloorGate>)ReferenceEqualityComparer.Instance
            );
        IEnumerable<Change> wanted =
            from floor in all.Trial.Floors
            from check in floor.Planned.Checks
            where check.Fails
            from need in Needs(check, floor)
            from proposal in proposals[need.Gate]
            where proposal.Floor is null || proposal.Floor == floor
            select proposal.AtLeast(need.Width);
        List<Change> changes = [];
        foreach (var sizes in wanted.GroupBy(change => change.Proposal))
        {
            Change widest = sizes.MaxBy(change => change.Rank)!;
            if (!changes.Exists(other => Proposal.Clash(widest, other)))
                changes.Add(widest);
        }

        return changes;
    }

    /// <summary>For each door that opens against its people, unless it is among some that are widened anyway.</summary>
    public static IEnumerable<ChangeStep> Rehangings(Trial trial, List<Change> widened) =>
        from floor in trial.Floors
        from check in floor.Planned.Checks
        where check is { Fails: true, Name: SwingCheck.Name }
        let gate = GateOf(check, floor)
        where !widened.Exists(change => IsNewLeaf(change, floor, gate))
        select floor.Step(
            ChangeKind.RehangDoor,
            WiderWays.Mention(gate, floor.Storey),
            new Alteration(AlterationKind.Door),
            gate.Line,
            gate.Width,
            gate.Width
        );

    private static bool IsNewLeaf(Change change, TrialFloor floor, FloorGate gate) =>
        change.Proposal.Floor == floor
        && change.Proposal.Gates.Contains(gate)
        && change.Step.Alteration.Kind == AlterationKind.Door;

    private static FloorGate GateOf(CodeCheck check, TrialFloor floor) =>
        floor.Plan.Gates.First(gate => gate.Line == check.Subject);

    private static IEnumerable<(FloorGate Gate, double Width)> Needs(CodeCheck check, TrialFloor floor)
    {
        // A gate that is wide enough for nobody gets the next size, and is then checked again.
        double factor = check.Figure > 0 ? check.Limit / check.Figure : 1;
        switch (check.Name)
        {
            case WidthChecks.MinWidth or WidthChecks.DoorWidth or StairCheck.Name:
                FloorGate worst = GateOf(check, floor);
                return AlikeTo(worst, floor).Select(gate => (gate, factor * worst.Width));
            case WidthChecks.ExitLoss:
                List<FloorGate> rest = [.. floor.Plan.Gates.Take(floor.Storey.Exits.Count)];
                rest.RemoveAll(exit => Banks.AreSideBySide(exit.Line, check.Subject));
                double lacking = (factor - 1) * rest.Sum(exit => exit.Width);
                return rest.OrderBy(exit => exit.IsStair)
                    .ThenBy(exit => exit.Width)
                    .Take(1)
                    .Select(exit => (exit, exit.Width + lacking));
            default:
                return [];
        }
    }

    /// <summary>
    /// A corridor's check names its worst cross-section, which stands for those as narrow and as busy.
    /// </summary>
    private static IEnumerable<FloorGate> AlikeTo(FloorGate worst, TrialFloor floor)
    {
        const double Slack = 1.05;
        if (!worst.IsAlongCorridor)
            return [worst];

        List<(FloorGate Gate, double People)> all = [.. floor.Plan.Gates.Zip(floor.Plan.Timing!.Served)];
        double people = all.Find(use => use.Gate == worst).People;
        return from use in all
            where use.Gate.IsAlongCorridor && SpaceOf(use.Gate) == SpaceOf(worst)
            where use.Gate.Width <= Slack * worst.Width && Slack * use.People >= people
            select use.Gate;

        Space SpaceOf(FloorGate gate) => floor.Storey.SpaceOf(SnappedFloor.From(gate.Passages[0]));
    }
}
