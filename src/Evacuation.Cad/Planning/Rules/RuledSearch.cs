using Evacuation.Cad.Model;
using Evacuation.Cad.People;

namespace Evacuation.Cad.Planning;

/// <summary>Routes a storey on its network of gates, under the user's rules. Both planners use it.</summary>
internal sealed class RuledSearch
{
    /// <summary>
    /// Routes are searched by their walks through the middle of each gate, but reported as straightened on the grid. If
    /// that takes any past the limit, the limit is tightened by these metres in turn.
    /// </summary>
    private static readonly double[] TravelMargins = [0.25, 1, 3];

    /// <summary>
    /// Whoever is beyond the limit even from the nearest exit may be sent this much further, in metres.
    /// </summary>
    private const double TravelSlack = 1.5;

    private readonly Storey storey;
    private readonly GateLayout layout;
    private readonly int? closedExit;
    private readonly double? longestTravel;
    private double[]? nearestWalks;

    /// <param name="storey">The storey.</param>
    /// <param name="layout">Its gates and people.</param>
    /// <param name="occupants">What the rooms file says.</param>
    /// <param name="keepsRooms">Whether the plan is to be signed.</param>
    /// <param name="longestTravel">In metres; null for no limit.</param>
    /// <param name="closedExit">The exit that the layout lacks; null for none.</param>
    public RuledSearch(
        Storey storey,
        GateLayout layout,
        Occupants occupants,
        bool keepsRooms,
        double? longestTravel,
        int? closedExit = null
    )
    {
        this.storey = storey;
        this.layout = layout;
        this.closedExit = closedExit;
        this.longestTravel = longestTravel;
        Roles = keepsRooms ? new RoomRoles(storey, layout.Network, occupants.Crossings) : null;
        var fixedExits = new Dictionary<int, int>();
        foreach (var (cell, exit) in occupants.FixedExits)
        {
            if (layout.GateOfExit(exit) is { } gate)
                fixedExits[cell] = gate;
        }

        Rules = new RoutingRules
        {
            KeepsStreams = keepsRooms,
            KeptWhole = Roles?.KeptWhole,
            Privacy = Roles?.Privacy,
            FixedExits = fixedExits,
        };
        Nearest = NearestWithin(TravelMargins[0]);
    }

    /// <summary>Null unless rooms are kept.</summary>
    public RoomRoles? Roles { get; }

    /// <summary>Everyone to the nearest exit that the rules allow.</summary>
    public TimedRouting Nearest { get; }

    /// <summary>It holds under these rules, and is made when it is first asked for.</summary>
    public FlowBound Bound => field ??= new FlowBound(Nearest.Routing);

    private RoutingRules Rules { get; }

    /// <summary>The best routes found. They are never slower than <see cref="Nearest"/>.</summary>
    public TimedRouting Best(RouteSearch search)
    {
        TimedRouting best = search.Best(Nearest, Bound);
        foreach (double margin in TravelMargins.Skip(1))
        {
            if (KeepsLimit(best))
                break;
            TimedRouting nearer = NearestWithin(margin);
            best = search.Best(nearer, new FlowBound(nearer.Routing));
        }

        return best.Time <= Nearest.Time && KeepsLimit(best) ? best : Nearest;
    }

    /// <summary>
    /// The best routes found from some that were made under stricter rules, or from the nearest exits.
    /// </summary>
    public TimedRouting Refined(TimedRouting stricter, RouteSearch search)
    {
        var start = TimedRouting.Of(Routing.Restore(stricter.Routing.Save(), Nearest.Routing.Choices));
        start = Nearest.Time <= start.Time || !KeepsLimit(start) ? Nearest : start;
        TimedRouting best = search.Refine(start, Bound.Time);
        return KeepsLimit(best) ? best : start;
    }

    /// <summary>The metres from each cell to its exit.</summary>
    public double[] Walks(int[] next) => new WalkedRoutes(storey, next, closedExit).Distance;

    /// <summary>Whether everyone whom the nearest exits keep within the limit is kept within it.</summary>
    public bool KeepsLimit(double[] walks)
    {
        if (longestTravel is not { } limit || Array.TrueForAll(walks, walk => walk <= limit || double.IsInfinity(walk)))
            return true;

        double[] nearest = nearestWalks ??= Walks(CellRoutes.Successors(Nearest.Routing));
        return Enumerable
            .Range(0, walks.Length)
            .All(cell => walks[cell] <= (nearest[cell] > limit ? nearest[cell] + TravelSlack : limit));
    }

    private bool KeepsLimit(TimedRouting routes) =>
        longestTravel is null || routes == Nearest || KeepsLimit(Walks(CellRoutes.Successors(routes.Routing)));

    private TimedRouting NearestWithin(double margin)
    {
        double cells = (longestTravel - margin) / storey.Frame.CellSize ?? double.PositiveInfinity;
        return TimedRouting.Of(RuledRoutes.Nearest(layout.Network, Rules with { LongestWalk = cells }));
    }
}
