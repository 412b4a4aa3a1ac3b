using Evacuation.Cad.Codes;
using Evacuation.Cad.Model;
using Evacuation.Cad.Planning;
using Evacuation.Cad.Results;
using Evacuation.Cad.Settings;

namespace Evacuation.Cad.Advising;

/// <summary>One plan of a storey, as part of a <see cref="Trial"/>.</summary>
/// <param name="StoreyName">Null for a single floor.</param>
/// <param name="Planned">Its plan and its checks.</param>
/// <param name="FirstCell">The number of its first cell in the trial's network.</param>
/// <param name="FirstGate">That of its first gate.</param>
internal sealed record TrialFloor(string? StoreyName, PlannedStorey Planned, int FirstCell, int FirstGate)
{
    /// <summary>False above and below the ground floor of a building.</summary>
    public bool MayBeOnGround { get; init; } = true;

    public StoreyPlan Plan => Planned.Plan;

    public Storey Storey => Planned.Storey;

    public GateLayout Layout => Plan.Timing!.Layout;

    /// <summary>A piece of work along a line of this floor, which the alteration is given too.</summary>
    public ChangeStep Step(
        ChangeKind kind,
        string subject,
        Alteration alteration,
        Segment line,
        double was,
        double width
    ) =>
        new(kind, subject, alteration with { Line = Storey.Scale.Line(line), Storey = StoreyName }, line, Storey.Scale)
        {
            Storey = StoreyName,
            Was = was,
            Width = width,
        };
}

/// <summary>A plan in seconds of a floor or a building, in what advice needs of either.</summary>
internal sealed class Trial
{
    /// <summary>A new door may cost a few cells beside it, up to this share of the floor.</summary>
    private const double FloorSlack = 0.01;

    /// <summary>As a <see cref="RoutingRules.Privacy"/>, it is worse than any room.</summary>
    private const int Shunned = 100_000;

    private static readonly string[] Doubts = [FindingCodes.ExitLeadsNowhere, FindingCodes.NoWayOut];

    private readonly int doubts;

    private Trial(PlanTime time, CodeTable code, List<TrialFloor> floors, IEnumerable<Finding> findings)
    {
        Seconds = time.Value;
        LowerBound = time.LowerBound;
        Code = code;
        Floors = floors;
        doubts = findings.Count(finding => Doubts.Contains(finding.Code));
    }

    public double Seconds { get; }

    public double LowerBound { get; }

    public CodeTable Code { get; }

    public IReadOnlyList<TrialFloor> Floors { get; }

    public required IReadOnlyList<CodeCheck> Failures { get; init; }

    /// <summary>Null for a single floor.</summary>
    public StackPlan? Building { get; private init; }

    private double People => Floors.Sum(floor => floor.Plan.Timing!.People);

    public int Cells => Floors.Sum(floor => floor.Plan.Floor.CellCount);

    public static Trial Of(SourcePlan plan)
    {
        List<TrialFloor> floors = [];
        int cells = 0;
        int gates = 0;
        foreach (PlannedStorey planned in plan.Storeys)
        {
            floors.Add(new TrialFloor(StoreyName: null, planned, cells, gates));
            cells += planned.Floor.CellCount;
            gates += floors[^1].Layout.Network.Model.Gates.Length;
        }

        return new Trial(plan.Time, plan.Code, floors, plan.Findings)
        {
            Failures = [.. plan.Checks.Where(check => check.Fails)],
        };
    }

    public static Trial Of(StackPlan plan)
    {
        JoinedNetwork joined = plan.Joined.Run.Joined;
        return new Trial(plan.Time, plan.Code, [.. joined.Storeys.Select(FloorOf)], plan.Findings)
        {
            Failures = [.. plan.Storeys.SelectMany(storey => storey.Checks).Where(check => check.Fails)],
            Building = plan,
        };

        TrialFloor FloorOf(StoreyNetwork storey, int index) =>
            new(
                storey.Level.Name,
                plan.Storeys[storey.Level.Index].Plan!.Storeys.First(planned => planned.Storey == storey.Plan),
                joined.CellsOf(index).Start.Value,
                joined.GatesIn(index).Start.Value
            )
            {
                MayBeOnGround = storey.Level == plan.Building.Ground,
            };
    }

    /// <summary>Whether it has lost none of another's floor and people, which would make it look faster.</summary>
    public bool IsAsWholeAs(Trial other) =>
        Cells >= (1 - FloorSlack) * other.Cells && People >= (1 - FloorSlack) * other.People && doubts <= other.doubts;

    /// <param name="keepsRooms">Whether the plan is one to sign.</param>
    /// <param name="keepsRoutes">
    /// Whether to keep people out of the doorways that the plan does not lead them through.
    /// </param>
    public Forecaster NewForecaster(bool keepsRooms, bool keepsRoutes)
    {
        GateNetwork network = Building?.Joined.Run.Joined.Network ?? Together();
        var keptWhole = new bool[network.Compartments.Count];
        if (keepsRooms)
            Floors.SelectMany(floor => floor.Plan.Roles!.KeptWhole).ToArray().CopyTo(keptWhole, 0);
        return new Forecaster(network, keptWhole, Privacy) { KeepsStreams = keepsRooms };

        int Privacy(int cell, int next)
        {
            TrialFloor floor = Floors.Last(floor => floor.FirstCell <= cell);
            var (from, to) = (cell - floor.FirstCell, next - floor.FirstCell);
            bool isShunned =
                keepsRoutes && floor.Plan.Floor.Graph.Around(from).Contains(to) && floor.Plan.Plan.Next[from] != to;
            return (keepsRooms ? floor.Plan.Roles!.PrivacyBetween(from, to) : 0) + (isShunned ? Shunned : 0);
        }
    }

    /// <summary>The separate plans of one drawing as one network.</summary>
    private GateNetwork Together()
    {
        if (Floors is [var only])
            return only.Layout.Network;

        List<FlowModel> models = [.. Floors.Select(floor => floor.Layout.Network.Model)];
        IEnumerable<Gate> gates = Floors.SelectMany(
            floor => floor.Layout.Network.Model.Gates,
            (floor, gate) => gate.From(floor.FirstCell)
        );
        return new GateNetwork(
            new FlowModel(
                Floor.Together(models.Select(model => model.Floor)),
                [.. models.SelectMany(model => model.People)],
                [.. gates],
                models[0].Speed
            )
        );
    }
}
