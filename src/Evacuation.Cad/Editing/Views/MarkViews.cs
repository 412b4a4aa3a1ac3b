using Evacuation.Cad.Elements;
using Evacuation.Cad.Model;
using Evacuation.Cad.Output;
using Evacuation.Cad.Problems;

namespace Evacuation.Cad.Editing;

/// <summary>All that can be clicked on a storey, but for its rooms and the lines of its drawing.</summary>
/// <param name="storey">The storey.</param>
/// <param name="sheet">Its plan as it is drawn; null if it has none.</param>
/// <param name="isInBuilding">Its stairs are then no exits.</param>
internal sealed class MarkViews(SceneStorey storey, Sheet? sheet, bool isInBuilding)
{
    private readonly Building building = storey.Understanding.Building;
    private readonly PlanSettings settings = storey.Understanding.Settings;
    private readonly DrawingScale scale = storey.Understanding.Scale;

    private IEnumerable<Segment> GivenExits =>
        settings.AddedExits.Select(exit => exit.Line).Concat(settings.Exits).Select(scale.Metres);

    /// <summary>Where several lie in one place, the first is the one that a click means.</summary>
    public List<MarkView> All() => [.. Exits(), .. GivenLines(), .. Candidates(), .. Doors(), .. Stairs()];

    private static string Width(double metres) => Invariant($"{metres:0.00} m");

    private static string People(double count) => Words.People(Math.Round(count, MidpointRounding.AwayFromZero));

    private static string LoadOf(ExitLoad load) =>
        load.People is { } people
            ? Invariant($"{People(people)}, clear after {load.Seconds:0.0} s")
            : Invariant($"{load.Cells} cells, {load.Steps} steps");

    private string? ColourOf(string name) =>
        sheet?.ExitLayers.GetValueOrDefault(name) is { } layer ? SvgPicture.Colour(layer) : null;

    private IEnumerable<MarkView> Exits()
    {
        HashSet<Exit> closed = [.. building.Storeys.SelectMany(plan => plan.ClosedExits)];
        List<Segment> given = [.. GivenExits];
        foreach (Exit exit in storey.Exits)
        {
            ExitLoad? load = storey.Plan?.Exits.FirstOrDefault(some => some.Id == exit.Id);
            string? state = closed.Contains(exit) ? "closed" : null;
            state ??= load is null ? null : LoadOf(load);
            yield return new MarkView(MarkKind.Exit, scale.Flat(exit.Line), $"Exit {exit.Id}")
            {
                Name = exit.Id,
                Detail = state is null ? Width(exit.Width) : $"{Width(exit.Width)}, {state}",
                IsClosed = closed.Contains(exit),
                Given = given.Where(line => Door.Coincide(line, exit.Line)).Select(scale.Flat).FirstOrDefault(),
                Outwards = [exit.Outwards.X, exit.Outwards.Y],
                Colour = ColourOf(exit.Id),
            };
        }
    }

    private IEnumerable<MarkView> GivenLines() =>
        [
            .. GivenExits
                .Where(line => !Door.IsAmong(line, storey.Exits.Lines()))
                .Select(line => Given(MarkKind.LostExit, line, "Exit that is not in use")),
            .. settings.Barriers.Select(line => Given(MarkKind.Barrier, scale.Metres(line), "Barrier")),
            .. settings.Openings.Select(line => Given(MarkKind.Opening, scale.Metres(line), "Opening")),
        ];

    private MarkView Given(MarkKind kind, Segment line, string title) =>
        Plain(kind, line, title) with
        {
            Given = scale.Flat(line),
        };

    private MarkView Plain(MarkKind kind, Segment line, string title) =>
        new(kind, scale.Flat(line), title) { Detail = Width(line.Length) };

    private IEnumerable<MarkView> Candidates() =>
        from candidate in building.Candidates
        where !isInBuilding || candidate.Kind != ExitCandidateKind.StairDoor
        select Plain(
            MarkKind.Candidate,
            candidate.Line,
            char.ToUpperInvariant(candidate.InWords[0]) + candidate.InWords[1..]
        ) with
        {
            IsUnlikely = candidate.Way is not (WayOut.OuterDoor or WayOut.LikelyDoor or WayOut.StairDoor),
        };

    private IEnumerable<MarkView> Doors()
    {
        HashSet<Segment> known = [.. settings.Barriers.Select(scale.Metres), .. building.Candidates.Lines()];
        return
        [
            .. from opening in building.Storeys.SelectMany(plan => plan.Openings)
            where opening.Door.Kind != DoorKind.Given
            select Plain(MarkKind.Door, opening.Line, opening.IsBare ? "Gap" : "Door"),
            .. from line in building.Storeys.SelectMany(plan => plan.ShutLines)
            where !known.Contains(line)
            select Plain(MarkKind.ShutDoor, line, "Door or window that stays shut"),
        ];
    }

    private IEnumerable<MarkView> Stairs()
    {
        foreach (SceneStair stair in storey.Stairs)
        {
            string? state = stair.People is { } people ? $"{People(people)} in all" : null;
            state = stair.IsClosed ? "closed" : state;
            yield return new MarkView(
                MarkKind.Stair,
                scale.Flat([.. stair.Outline, stair.Outline[0]]),
                $"Stair {stair.Name}"
            )
            {
                Name = stair.Name,
                Detail = state is null ? Width(stair.Width) : $"{Width(stair.Width)}, {state}",
                IsClosed = stair.IsClosed,
                Colour = ColourOf(stair.Name),
            };
        }
    }
}
