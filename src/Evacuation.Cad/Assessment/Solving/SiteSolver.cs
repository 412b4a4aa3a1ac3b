using Evacuation.Cad.Import;

namespace Evacuation.Cad.Assessment;

/// <summary>
/// Chooses and runs the solver for one floor. With people it minimises seconds on the network of gates. Without, it
/// minimises steps; if rules apply, the network first divides the floor among the exits, and the lanes are balanced within that.
/// </summary>
internal sealed class SiteSolver
{
    /// <summary>A larger room, in square metres, is a hall; and doors further apart, in metres, may serve its two ends.</summary>
    private const double LargestKeptRoom = 150,
        FarthestKeptDoors = 12;

    /// <summary>A door no wider than its boundary layers still passes one person after another. In metres.</summary>
    private const double LeastEffectiveWidth = 0.1;

    private const double ScenarioEffort = 0.4;

    private readonly Site site;
    private readonly Floor floor;
    private readonly PlanSettings settings;
    private readonly SiteGates gates;
    private readonly Occupants? occupants;
    private readonly Lazy<GateNetwork> network;
    private readonly CancellationToken cancellation;

    public SiteSolver(
        Site site,
        SiteGates gates,
        Occupants? occupants,
        PlanSettings settings,
        CodeTable code,
        CancellationToken cancellation
    )
    {
        (this.site, floor, this.gates, this.occupants, this.settings, this.cancellation) = (
            site,
            site.Floor!,
            gates,
            occupants,
            settings,
            cancellation
        );
        network = new(() =>
            new GateNetwork(
                occupants is null
                    ? new FlowModel(
                        floor,
                        [.. floor.Cells.Select(_ => 1.0)],
                        [
                            .. gates.All.Select(
                                (gate, i) =>
                                    new Gate(
                                        gate.Passages.Length + floor.Lanes.Count(lane => lane.Exit == i),
                                        gate.Passages
                                    )
                            ),
                        ],
                        1
                    )
                    : new FlowModel(
                        floor,
                        occupants.People,
                        [.. gates.All.Select(gate => new Gate(Capacity(gate), gate.Passages))],
                        (settings.WalkingSpeed ?? code.Value(CodeTable.Speed)) / site.Frame.CellSize
                    )
            )
        );

        double Capacity(SiteGate gate) =>
            code.Value(CodeTable.Flow)
            * Math.Max(LeastEffectiveWidth, gate.Line.Length - (2 * code.Value(CodeTable.BoundaryLayer)));
    }

    private double Effort => settings.Method == PlanMethod.Nearest ? 0 : settings.Search.Effort;

    public SitePlan Solve(string prefix, IProgress<SearchProgress>? progress)
    {
        ConfluentPlan nearest = ConfluentPlanner.Nearest(floor);
        if (occupants is null)
        {
            ConfluentPlan free =
                settings.Method == PlanMethod.Nearest
                    ? nearest
                    : ConfluentPlanner.Plan(floor, settings.Search, progress, cancellation);
            ConfluentPlan plan = settings.HasRoutingRules ? Verified(InSteps(Floor.None, Effort), free) : free;
            return new SitePlan(site, gates, plan, nearest, settings.ZoneSize, prefix)
            {
                TimeWithoutRules = settings.HasRoutingRules ? free.Steps : null,
                Scenarios = Scenarios(),
            };
        }

        var bound = BoundWithout(Floor.None);
        int[] best = Route(Rules(Floor.None), Effort, bound.Time),
            closest = Route(Rules(Floor.None), 0, bound.Time);
        if (occupants.FixedExits.Count > 0 && StrayFrom(best, occupants.FixedExits) is >= 0 and var stray)
        {
            throw new BadInputException(
                $"The room at {Describe(stray)} cannot be sent to exit '{site.Exits[occupants.FixedExits[stray]].Id}' by fixed signs: "
                    + "it has no way there, or its way is the only one of a room with another fixed exit. Change the rooms file."
            );
        }

        var timing = new Timing(
            gates.All,
            network.Value,
            Run(best, Floor.None),
            Run(closest, Floor.None),
            bound,
            new StraightRoutes(site, new TollSearch(network.Value, new RoutingRules()).Nearest())
        );
        if (timing.Run.Time < bound.Time * (1 - 1e-6))
        {
            throw new InvalidOperationException(
                $"The plan takes {timing.Run.Time} s, which is below its lower bound of {bound.Time} s."
            );
        }

        return new SitePlan(site, gates, Verified(best, nearest), Verified(closest, nearest), settings.ZoneSize, prefix)
        {
            Timing = timing,
            TimeWithoutRules = settings.HasRoutingRules
                ? Math.Min(
                    timing.Run.Time,
                    Run(
                        Route(new RoutingRules { FixedExits = occupants.FixedExits }, Effort, bound.Time),
                        Floor.None
                    ).Time
                )
                : null,
            Scenarios = Scenarios(),
        };
    }

    private string Describe(int cell) => site.Scale.Text(site.Centre(cell));

    private ConfluentPlan Verified(int[] next, ConfluentPlan bounded) =>
        ConfluentPlanner.Verified(floor, next, new Bound(bounded.LowerBound, bounded.Bottleneck));

    private FlowBound BoundWithout(int closedExit)
    {
        Segment[] open = [.. site.Exits.Where((_, exit) => exit != closedExit).Select(exit => exit.Line)];
        return new FlowBound(network.Value, closedExit, cell =>
            open.Select(exit => exit.DistanceTo(site.Centre(cell))).DefaultIfEmpty(0).Min() / site.Frame.CellSize
        );
    }

    private RoutingRules Rules(int closedExit) =>
        new()
        {
            ClosedExit = closedExit == Floor.None ? null : closedExit,
            KeptWhole = settings.KeepsRooms
                ?
                [
                    .. network.Value.Compartments.Select(
                        (cells, compartment) => IsOrdinary(cells.Count, network.Value.PortsOutOf[compartment])
                    ),
                ]
                : null,
            LongestWalk = settings.LongestTravel / site.Frame.CellSize ?? double.PositiveInfinity,
            FixedExits = occupants?.FixedExits ?? [],
        };

    private bool IsOrdinary(int cells, int[] ports) =>
        cells * site.Frame.CellArea <= LargestKeptRoom
        && ports.All(port =>
            ports.All(other =>
                network.Value.Walk(network.Value.Ports[other].Cells[0], port) * site.Frame.CellSize <= FarthestKeptDoors
            )
        );

    /// <summary>The best successors under some rules. The search's distances are estimates, so a cap is tightened until the real routes keep it.</summary>
    private int[] Route(RoutingRules rules, double effort, double lowerBound)
    {
        using var deadline = settings.Search.Deadline(share: 1, cancellation);
        int[] nearest = new TollSearch(network.Value, rules).Nearest();
        if (effort == 0)
            return nearest;
        double[] shortest = new StraightRoutes(site, nearest, rules.ClosedExit ?? Floor.None).Distance;
        for (int attempt = 0; attempt < 4; attempt++)
        {
            bool overshot = false;
            int[] best = new TollSearch(
                network.Value,
                rules with
                {
                    LongestWalk = rules.LongestWalk - (attempt * attempt / site.Frame.CellSize),
                }
            ).Best(lowerBound, effort, Measure, deadline.Token);
            if (!overshot || !best.SequenceEqual(nearest))
                return Measure(best) <= Measure(nearest) ? best : nearest;

            double Measure(int[] next)
            {
                double[] walks = new StraightRoutes(site, next, rules.ClosedExit ?? Floor.None).Distance;
                bool fits = double.IsInfinity(rules.LongestWalk) || KeepsCap(walks, shortest);
                overshot |= !fits;
                return fits && (rules.ClosedExit is not null || StrayFrom(next, rules.FixedExits) < 0)
                    ? Run(next, walks).Time
                    : double.PositiveInfinity;
            }
        }

        return nearest;
    }

    /// <summary>Whoever is beyond the cap even from the nearest exit may not be sent noticeably further.</summary>
    private bool KeepsCap(double[] walks, double[] shortest) =>
        walks
            .Zip(shortest)
            .All(walk =>
                walk.First <= settings.LongestTravel
                || (walk.Second > settings.LongestTravel && walk.First <= walk.Second + 1)
            );

    private CrowdRun Run(int[] next, int closedExit) => Run(next, new StraightRoutes(site, next, closedExit).Distance);

    private CrowdRun Run(int[] next, double[] metres) =>
        new(network.Value.Model, next, Array.ConvertAll(metres, walk => walk / site.Frame.CellSize));

    /// <summary>A cell that does not leave by its fixed exit, or <see cref="Floor.None"/>.</summary>
    private int StrayFrom(int[] next, IReadOnlyDictionary<int, int> fixedExits)
    {
        int[] exitOf = fixedExits.Count == 0 ? [] : Subfloor.ExitsOf(floor, next, Floor.None);
        return fixedExits
            .Where(cell => exitOf[cell.Key] != cell.Value)
            .Select(cell => cell.Key)
            .FirstOrDefault(Floor.None);
    }

    private int[] InSteps(int closedExit, double effort)
    {
        SearchOptions search = settings.Search with { Effort = effort };
        if (!settings.HasRoutingRules)
            return Subfloor.Plan(floor, closedExit, _ => true, search, cancellation);
        int[] divided = Route(Rules(closedExit), effort, 0),
            balanced = Balanced(divided, closedExit, search),
            next = balanced;
        if (settings.LongestTravel is not { } cap)
            return balanced;

        // Balancing lengthens some routes. The far ends go back to their short ones, more and more of them, until the cap is kept.
        double[] walks = new StraightRoutes(site, balanced, closedExit).Distance,
            shortest = new StraightRoutes(site, divided, closedExit).Distance;
        for (
            double kept = cap;
            kept > -cap && !KeepsCap(new StraightRoutes(site, next, closedExit).Distance, shortest);
            kept -= cap / 10
        )
        {
            next = [.. walks.Select((walk, cell) => walk > kept ? divided[cell] : balanced[cell])];
        }

        return next;
    }

    /// <summary>The same exits by the same gates, with each exit's lanes evenly loaded.</summary>
    private int[] Balanced(int[] divided, int closedExit, SearchOptions search)
    {
        int[] exitOf = Subfloor.ExitsOf(floor, divided, closedExit);
        FlowModel model = network.Value.Model;
        HashSet<int> used =
        [
            Floor.None,
            .. divided.Select((next, cell) => next == Floor.None ? Floor.None : model.GateBetween(cell, next)),
        ];
        return Subfloor.Plan(
            floor,
            closedExit,
            passage =>
                exitOf[passage / Side.Count] == exitOf[floor.Neighbours[passage]]
                && used.Contains(model.GateOf[passage]),
            search,
            cancellation
        );
    }

    private Scenario[] Scenarios()
    {
        var scenarios = new Scenario[settings.LosesEachExit ? site.Exits.Count : 0];
        Parallel.For(0, scenarios.Length, lost =>
        {
            int[] next = occupants is null
                ? InSteps(lost, ScenarioEffort * Effort)
                : Route(Rules(lost), ScenarioEffort * Effort, 0);
            int[] laneOf = Subfloor.LanesOf(floor, next, lost);
            var (laneLoads, loads) = (new double[floor.LaneCount], new double[site.Exits.Count]);
            double cutOffPeople = 0;
            for (int cell = 0; cell < laneOf.Length; cell++)
            {
                double people = occupants?.People[cell] ?? 1;
                if (laneOf[cell] == Floor.None)
                {
                    cutOffPeople += people;
                }
                else
                {
                    (laneLoads[laneOf[cell]], loads[floor.Lanes[laneOf[cell]].Exit]) = (
                        laneLoads[laneOf[cell]] + people,
                        loads[floor.Lanes[laneOf[cell]].Exit] + people
                    );
                }
            }

            scenarios[lost] = new Scenario(
                lost,
                occupants is null ? laneLoads.Max() : Run(next, lost).Time,
                loads,
                laneOf.Count(lane => lane == Floor.None) * site.Frame.CellArea,
                cutOffPeople
            );
        });
        return scenarios;
    }
}
