using Evacuation.Cad.Stacking;

namespace Evacuation.Cad.Planning;

/// <summary>
/// Cuts the plan of a building into one for each storey, whose routes end at its exits and its stairs.
/// </summary>
/// <param name="joined">The building's gates.</param>
/// <param name="run">The plan.</param>
/// <param name="nearestRun">What it is compared with.</param>
/// <param name="bound">Its lower bound.</param>
/// <param name="longestTravel">The limit on travel in metres; null for none.</param>
internal sealed class JoinedParts(
    JoinedNetwork joined,
    JoinedRun run,
    JoinedRun nearestRun,
    FlowBound bound,
    double? longestTravel
)
{
    /// <summary>Steps mean nothing in a building, so nothing is proven of them.</summary>
    private static readonly Bound NoSteps = new(Steps: 0, Bottleneck: []);

    private readonly int[] bottleneck = bound.Bottleneck;

    /// <param name="time">The building's, which each part has too.</param>
    public (Level Level, StoreyPlan Plan)[] Of(PlanTime time)
    {
        List<int> indexes = [.. Enumerable.Range(0, joined.Storeys.Count)];
        List<Dictionary<int, StairTrip>> trips = indexes.ConvertAll(run.Trips);
        List<StairTrip> arrivals =
        [
            .. trips.SelectMany(own => own.Values).Where(trip => trip.Moves.Count > 0).DistinctBy(trip => trip.End),
        ];
        GateLoad[] served = run.Served();
        return SideBySide.Map(indexes, index => (joined.Storeys[index].Level, PartOn(index)));

        StoreyPlan PartOn(int index)
        {
            StoreyNetwork storey = joined.Storeys[index];
            ConfluentPlan plan = ConfluentPlan.Verified(storey.Plan.Floor.Graph, run.Successors(index), NoSteps);
            return new StoreyPlan(
                storey.Plan,
                plan,
                WalkedRoutes.Within(storey.Plan, plan.Next, run.Walks(index), longestTravel)
            )
            {
                Nearest = ConfluentPlan.Verified(storey.Plan.Floor.Graph, nearestRun.Successors(index), NoSteps),
                Gates = storey.Layout.Gates,
                Time = time,
                Bottlenecks = storey.Layout.InnerPlaces(BottleneckOn(index)),
                LostExits = [],
                Roles = storey.Roles,
                Timing = new Timing(
                    storey.Layout,
                    run.On(index),
                    nearestRun.On(index),
                    IsBoundByWalking: bottleneck.Length == 0
                )
                {
                    Served = [.. storey.Layout.Loads(served[joined.GatesIn(index)]).Select(load => load.People)],
                },
                Trips = trips[index],
                Arrivals = arrivals.FindAll(trip => trip.End.Level == storey.Level && trip.Place.Plan == storey.Plan),
            };
        }
    }

    public List<string> LimitingStairs() =>
        [
            .. bottleneck
                .Where(joined.StairLinks.ContainsKey)
                .Select(gate => joined.StairLinks[gate].From.Entrance.Stair)
                .Distinct(),
        ];

    private IEnumerable<int> BottleneckOn(int storey) =>
        from gate in bottleneck
        let place = joined.PlaceOfGate(gate)
        where place?.Storey == storey
        select place.Value.Gate;
}
