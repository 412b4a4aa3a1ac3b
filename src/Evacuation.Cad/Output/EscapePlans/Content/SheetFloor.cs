using Evacuation.Cad.Elements;
using Evacuation.Cad.Model;
using Evacuation.Cad.Planning;
using Evacuation.Cad.Results;

namespace Evacuation.Cad.Output;

/// <summary>The way out from one place, as far as the storey's exit or stair.</summary>
/// <param name="Points">In metres.</param>
/// <param name="Exit">Its place among the storey's.</param>
/// <param name="Length">In metres.</param>
internal sealed record WayOnSheet(Vec2[] Points, int Exit, double Length);

/// <summary>One plan of a storey, as its escape plans show it.</summary>
/// <param name="planned">The plan.</param>
/// <param name="storeyName">Null for a single floor.</param>
/// <param name="building">Null for a single floor.</param>
internal sealed class SheetFloor(PlannedStorey planned, string? storeyName, StackPlan? building)
{
    private readonly Dictionary<int, (StoreyPlan Plan, RouteCentring Centring, HashSet<int> Lost)> losses = [];

    public PlannedStorey Planned => planned;

    public Storey Storey => planned.Storey;

    public string? StoreyName => storeyName;

    /// <summary>One text for each space that has any, the largest space first.</summary>
    public IReadOnlyList<(Space Space, Label Label)> Names =>
        field ??= [
            .. from space in Storey.Spaces.All
            where space.Kind != SpaceKind.Outdoors
            let label = Storey.LabelsIn(space).OrderBy(label => !IsName(label.Text)).FirstOrDefault()
            where label is not null && label.Text.Trim().Length > 1
            orderby space.Area descending
            select (space, label),
        ];

    private RouteCentring Centring => field ??= new RouteCentring(planned.Plan);

    /// <summary>Null for an exit of the building.</summary>
    public StairTrip? TripFrom(int exit) => planned.Plan.Trips.GetValueOrDefault(exit);

    /// <summary>The exit of the building at which those end who take an exit or a stair.</summary>
    public Exit FinalExit(int exit) => building?.FinalExit(planned, exit).Load.Exit ?? Storey.Exits[exit];

    public string NameOf(int exit) => Storey.Exits[exit].Stair?.Stair ?? Storey.Exits[exit].Id;

    public WayOnSheet Way(int cell) => WayOf(cell, planned.Plan, Centring);

    /// <summary>The way if that one's exit or stair is lost; null if there is none.</summary>
    public WayOnSheet? SecondWay(int cell)
    {
        int first = planned.Plan.BankOf(cell);
        if (!losses.TryGetValue(first, out var loss))
        {
            HashSet<int> lost = [.. Enumerable.Range(0, Storey.Exits.Count).Where(exit => IsLostWith(exit, first))];
            StoreyPlan without = SecondWays.Without(planned.Plan, lost);
            losses[first] = loss = (without, new RouteCentring(without), lost);
        }

        return loss.Lost.Contains(loss.Plan.ExitIndexOf(cell)) ? null : WayOf(cell, loss.Plan, loss.Centring);
    }

    /// <summary>A room's name has some letters, where an area or a door's tag has one or two.</summary>
    private static bool IsName(string text) => text.Count(char.IsLetter) > 2 || text.Any(mark => mark > '\u2E7F');

    private static WayOnSheet WayOf(int start, StoreyPlan plan, RouteCentring centring)
    {
        List<Waypoint> route = [new(plan.Floor.Centre(start), start, IsFixed: false)];
        for (int cell = start; cell != Floor.None; cell = plan.Plan.Next[cell])
            route.AddRange(centring.WaypointsOf(cell));

        List<Vec2> corners = centring.Straightened(route).ConvertAll(corner => corner.Place);
        return new WayOnSheet([.. Paths.WithoutRepeats(corners)], plan.ExitIndexOf(start), plan.Routes.Distance[start]);
    }

    /// <summary>
    /// One fire blocks a bank of doors, or a stair. A stair that leads to a lost exit is no way round it.
    /// </summary>
    private bool IsLostWith(int exit, int first) =>
        Storey.BankOf(exit) == first
        || NameOf(exit) == NameOf(first)
        || TripFrom(exit) is { Moves.Count: 0 }
        || (TripFrom(first) is null && ReferenceEquals(FinalExit(exit), Storey.Exits[first]));
}
