using Evacuation.Cad.Codes;
using Evacuation.Cad.Planning;
using Evacuation.Cad.Sources;

namespace Evacuation.Cad.Results;

/// <summary>The plans of all the floors of one source, and their sums. Its outputs are made from this.</summary>
internal sealed class SourcePlan
{
    public SourcePlan(
        Understanding understanding,
        CodeTable code,
        IReadOnlyList<PlannedStorey> storeys,
        IEnumerable<Finding> findings
    )
    {
        Understanding = understanding;
        Code = code;
        Storeys = storeys;
        Findings = Finding.InOrder(findings);
        Time = PlanTime.OfAll([.. storeys.Select(storey => storey.Plan.Time)]);
        Exits = [.. storeys.SelectMany(storey => storey.Storey.Exits.Select((_, exit) => new ExitLoad(storey, exit)))];
        Checks = [.. storeys.SelectMany(storey => storey.Checks)];
        Scenarios =
        [
            .. storeys.SelectMany(
                storey => storey.Plan.LostExits,
                (storey, lost) => new LostExitScenario(storey.Storey, lost)
            ),
        ];

        var signs = storeys.SelectMany(storey => storey.Signage.Signs, (storey, sign) => (Storey: storey, Sign: sign));
        Signs = [.. signs.Select((placed, position) => new MountedSign(placed.Storey, placed.Sign, position + 1))];
    }

    public Understanding Understanding { get; }
    public Source Source => Understanding.Source;
    public PlanSettings Settings => Understanding.Settings;
    public DrawingScale Scale => Understanding.Scale;
    public CodeTable Code { get; }

    /// <summary>Null unless it was asked for.</summary>
    public Advice? Advice { get; init; }

    /// <summary>Those with exits.</summary>
    public IReadOnlyList<PlannedStorey> Storeys { get; }

    public IReadOnlyList<Finding> Findings { get; }
    public PlanTime Time { get; }
    public IReadOnlyList<ExitLoad> Exits { get; }
    public IReadOnlyList<MountedSign> Signs { get; }
    public IReadOnlyList<CodeCheck> Checks { get; }
    public IReadOnlyList<LostExitScenario> Scenarios { get; }

    public int CellCount => Storeys.Sum(storey => storey.Floor.CellCount);

    /// <summary>In square metres.</summary>
    public double Area => Exits.Sum(exit => exit.Area);
    public int Steps => Storeys.Max(storey => storey.Plan.Plan.Steps);
    public int StepsLowerBound => Storeys.Max(storey => storey.Plan.Plan.LowerBound);
    public int NearestSteps => Storeys.Max(storey => storey.Plan.Nearest.Steps);

    /// <summary>Null for a plan in steps.</summary>
    public PlanTime? Seconds => Time.Measure == TimeMeasure.Seconds ? Time : null;

    /// <summary>Null for a plan in steps.</summary>
    public double? People => Seconds is null ? null : Storeys.Sum(storey => storey.Plan.Timing?.People);

    /// <summary>The storey that sets the lower bound.</summary>
    public StoreyPlan Limiting => Storeys.Select(storey => storey.Plan).MaxBy(plan => plan.Time.LowerBound)!;

    /// <summary>Null if it was not asked for.</summary>
    public FreeFlow? FreeFlow => FreeFlow.Of([.. Storeys.Select(storey => storey.FreeFlow).OfType<Schedule>()], Steps);
}
