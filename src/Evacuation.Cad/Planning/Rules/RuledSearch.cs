using Evacuation.Cad.Model;
using Evacuation.Cad.People;

namespace Evacuation.Cad.Planning;

/// <summary>The user's rules for one search.</summary>
/// <param name="KeepsRooms">Whether the plan is to be signed.</param>
/// <param name="LongestTravel">In metres; null for no limit.</param>
internal sealed record UserRules(bool KeepsRooms, double? LongestTravel)
{
    /// <summary>A search under stricter rules, all of whose routes these must allow; null for none.</summary>
    public RuledSearch? Stricter { get; init; }
}

/// <summary>Routes a storey on its network of gates, under the user's rules. Both planners use it.</summary>
internal sealed class RuledSearch
{
    /// <summary>
    /// Whoever is beyond the limit even from the nearest exit may be sent this much further, in metres.
    /// </summary>
    private const double TravelSlack = 1.5;

    private readonly Storey storey;
    private readonly GateLayout layout;
    private readonly double? longestTravel;

    public RuledSearch(Storey storey, GateLayout layout, Occupants occupants, UserRules asked)
    {
        this.storey = storey;
        this.layout = layout;
        longestTravel = asked.LongestTravel;
        Roles = asked.KeepsRooms ? new RoomRoles(storey, layout.Network, occupants) : null;
        var fixedExits = new Dictionary<int, int>();
        foreach (var (cell, exit) in occupants.FixedExits)
        {
            if (layout.GateOfExit(exit) is { } gate)
                fixedExits[cell] = gate;
        }

        var rules = new RoutingRules
        {
            LongestWalk = longestTravel / storey.Frame.CellSize ?? double.PositiveInfinity,
            KeepsStreams = asked.KeepsRooms,
            KeptWhole = Roles?.KeptWhole,
            Privacy = Roles?.Privacy,
            FixedExits = fixedExits,
            AllowedWalks = asked.Stricter?.Nearest.Routing.Choices.LongestWalks,
        };
        Nearest = TimedRouting.Of(RuledRoutes.Nearest(layout.Network, rules));
    }

    /// <summary>Null unless rooms are kept.</summary>
    public RoomRoles? Roles { get; }

    /// <summary>Everyone to the nearest exit that the rules allow.</summary>
    public TimedRouting Nearest { get; }

    /// <summary>It holds under these rules, and is made when it is first asked for.</summary>
    public FlowBound Bound => field ??= new FlowBound(Nearest.Routing);

    private double[] NearestWalks => field ??= Walks(CellRoutes.Successors(Nearest.Routing));

    /// <summary>The best routes found. They are never slower than <see cref="Nearest"/>.</summary>
    public TimedRouting Best(RouteSearch search) => search.Best(Nearest, Bound);

    /// <summary>
    /// The best routes found from some that were made under stricter rules, or from the nearest exits.
    /// </summary>
    public TimedRouting Refined(TimedRouting stricter, RouteSearch search) =>
        search.Refine(stricter, Nearest, Bound.Time);

    /// <summary>The metres from each cell to its exit.</summary>
    public double[] Walks(int[] next) => new WalkedRoutes(storey, next, layout.ClosedExit).Distance;

    /// <summary>Whether everyone whom the nearest exits keep within the limit is kept within it.</summary>
    public bool KeepsLimit(double[] walks)
    {
        double limit = longestTravel ?? double.PositiveInfinity;
        IEnumerable<int> beyond = Enumerable.Range(0, walks.Length).Where(cell => walks[cell] > limit);
        return beyond.All(cell => NearestWalks[cell] > limit && walks[cell] <= NearestWalks[cell] + TravelSlack);
    }
}
