using Evacuation.Cad.Elements;
using Evacuation.Cad.Model;
using Evacuation.Cad.Problems;
using Evacuation.Cad.Snapping;

namespace Evacuation.Cad.Modelling;

/// <summary>Says where the ways out of a planned floor may not be what they seem. Areas are in square metres.</summary>
internal sealed class WayOutFindings(SnappedPlan plan, FindingLog log)
{
    /// <summary>A door of this width, in metres, has two leaves, as a main entrance does.</summary>
    private const double NarrowestMainDoor = 1.4;

    /// <summary>Fewer lines than this on a stair's layer may be anything.</summary>
    private const int FewestTreads = 2;

    private readonly ShutPlan shut = plan.Shut;
    private readonly BasinMap map = plan.Shut.Rooms.Map;

    /// <param name="plan">A plan that has exits.</param>
    /// <param name="tookOuterDoors">Whether the user left the choice of exits to us.</param>
    /// <param name="log">Takes the findings.</param>
    public static void Report(SnappedPlan plan, bool tookOuterDoors, FindingLog log)
    {
        var findings = new WayOutFindings(plan, log);
        findings.ReportDeadEnds();
        findings.ReportShutEntrances(tookOuterDoors);
        findings.ReportNonRooms();
    }

    private static bool IsMainEntrance(ExitCandidate candidate) =>
        candidate.Way switch
        {
            WayOut.OuterDoor or WayOut.LikelyDoor => candidate.IsNamedEntrance
                || candidate.Line.Length >= NarrowestMainDoor,
            WayOut.GapInGlazing or WayOut.BareGap or WayOut.MarkedEntrance => candidate.IsNamedEntrance,
            _ => false,
        };

    private void ReportDeadEnds()
    {
        List<Exit> inWalls = [.. plan.Exits.Where(exit => exit.IsInWall)];
        HashSet<Basin?> withWayOn =
        [
            .. shut.Stairwells,
            .. from tread in shut.Treads.Treads
            group tread by map.At(tread.Square) into treads
            where treads.Count() >= FewestTreads
            select treads.Key,
            .. inWalls.Select(exit => SidesOf(exit).Inside),
        ];
        foreach (Exit exit in inWalls)
        {
            if (SidesOf(exit).Beyond is not { } beyond || DeadEndAt(exit, beyond, withWayOn) is not { } what)
                continue;

            log.WarnOfLine(
                FindingCodes.ExitLeadsNowhere,
                $"Exit '{exit.Id}' leads into {what}. It was used as given: check that it leads to safety.",
                exit.Line
            );
        }
    }

    private (Basin? Inside, Basin? Beyond) SidesOf(Exit exit)
    {
        var (left, right) = map.Beside(exit.Line, CellGrid.LineDepth);
        return exit.Line.Direction.Cross(exit.Outwards) < 0 ? (left, right) : (right, left);
    }

    /// <summary>What an exit leads into, in words; null if there is a way on from there.</summary>
    private string? DeadEndAt(Exit exit, Basin beyond, HashSet<Basin?> withWayOn)
    {
        if (shut.Outdoors.Holds(beyond))
        {
            return shut.Ground.IsReachedFrom(exit.Line, beyond)
                ? null
                : "a balcony, a terrace or a court that has no other way out";
        }

        if (shut.NonRooms.Lifts.Contains(beyond))
            return "a lift";

        HashSet<Basin> reached = shut.Rooms.Reach(beyond, link => !shut.Outdoors.Holds(link.To));
        List<RoomLink> waysOut = [.. reached.SelectMany(shut.Rooms.LinksOf).Where(LeadsOutdoors)];
        bool hasWayOn = reached.Overlaps(withWayOn.OfType<Basin>()) || waysOut.Exists(IsNoWindow);
        bool isBelowSteps = Hands.Both.Any(hand => shut.Edges.BelowSteps(exit.Line, hand) is not null);
        if (hasWayOn || isBelowSteps)
            return null;

        double area = reached.Sum(shut.Rooms.Area);
        return waysOut.Count > 0
            ? Invariant($"a room of {area:0.#} m² whose only way on is a bare gap, which may be a window")
            : Invariant($"a closed room of {area:0.#} m², with no stair or outer door");
    }

    private bool LeadsOutdoors(RoomLink link) =>
        shut.Outdoors.Holds(link.To) && link.Door?.Doubt != DoorDoubt.MayBeWindow;

    /// <summary>A bare gap can be told from a window only where windows are drawn.</summary>
    private bool IsNoWindow(RoomLink link) =>
        link.Door is { Kind: not DoorKind.Gap } || shut.Glazing.Segments.Length > 0;

    private void ReportShutEntrances(bool tookOuterDoors)
    {
        List<Segment> lines = [.. plan.Envelope.Candidates.Where(IsLikelyEntrance).Lines().Where(plan.Floor.Borders)];
        if (lines.Count == 0)
            return;

        log.WarnOfPlaces(
            FindingCodes.EntranceShut,
            $"{Words.Count(lines.Count, "likely entrance")} did not become an exit. "
                + $"{Remedies.ConfirmEntrance(log.Scale.Text(lines[0]))}",
            lines
        );

        bool IsLikelyEntrance(ExitCandidate candidate) =>
            IsMainEntrance(candidate) || (tookOuterDoors && MayBeMissedDoor(candidate));
    }

    /// <summary>Where windows are drawn, a bare gap in the wall of a hall is none.</summary>
    private bool MayBeMissedDoor(ExitCandidate candidate) =>
        candidate.Way is WayOut.GapInGlazing or WayOut.PorchDoor or WayOut.Gate
        || (candidate is { Way: WayOut.BareGap, IsOffCirculation: true } && shut.Glazing.Segments.Length > 0);

    private void ReportNonRooms()
    {
        NonRooms nonRooms = shut.NonRooms;
        List<Basin> doubtful = [.. nonRooms.Doubtful.Where(basin => basin.Boundary.Any(plan.Floor.Holds))];
        if (doubtful.Count > 0)
        {
            Add(
                FindingCodes.MaybeOutdoors,
                Severity.Warning,
                doubtful,
                $"may be a court, a terrace or a porch, and was planned as floor. {Remedies.ConfirmFloor}"
            );
        }

        List<Basin> leftOut = [.. nonRooms.Porches, .. nonRooms.Courts, .. nonRooms.Lifts];
        if (leftOut.Count > 0)
        {
            Add(
                FindingCodes.NotFloor,
                Severity.Info,
                leftOut,
                $"was taken as a porch, a court, a terrace or a lift car, and is not planned. {Remedies.MakeFloor}"
            );
        }
    }

    private void Add(string code, Severity severity, List<Basin> basins, Phrase what)
    {
        GridFrame frame = map.Grid.Frame;
        int[] squares = [.. map.SquaresOf(basins)];
        IEnumerable<Vec2> middles =
            from square in squares
            group square by map.At(square) into basin
            orderby basin.Key!.Cells descending
            select frame.Centre(basin.MaxBy(square => map.Clearance[square]));
        double area = squares.Length * frame.CellArea;
        log.AddArea(
            code,
            severity,
            $"{area:0.#} m² in {Words.Count(basins.Count, "place")} {what}",
            [.. middles],
            area,
            CellOutlines.Rings(frame, squares)
        );
    }
}
