namespace Evacuation.Cad.Tests;

/// <summary>Plans buildings from sketches of their storeys, which are called f0, f1 and so on.</summary>
public abstract class BuildingTest : PlanningTest
{
    /// <summary>Seconds from one storey to the next, by hand.</summary>
    private protected const double Descent = 13;

    private protected static Shaft West { get; } = new(X: 4, Width: 1.2);
    private protected static Shaft East { get; } = new(X: 32, Width: 1.2);

    private protected static Sketch Upper(params Shaft[] shafts) => Shaft.Storey(40, 14, shafts);

    /// <summary>Each stairwell has an exit of its own, called after its x.</summary>
    private protected static Sketch Ground(params Shaft[] shafts) =>
        shafts.Aggregate(Upper(shafts), (sketch, shaft) => shaft.WithExit(sketch, $"At{(int)shaft.X}", 2));

    private protected static void AssertTime(double byHand, BuildingPlan plan)
    {
        Assert.InRange(plan.Time.Value, 0.97 * byHand, 1.04 * byHand);
        Assert.InRange(plan.Time.LowerBound, 0.96 * plan.Time.Value, plan.Time.Value);
        Assert.Equal(
            plan.People,
            plan.Storeys.SelectMany(storey => storey.Exits).Sum(exit => exit.People!.Value),
            0.01
        );
    }

    /// <summary>Each warning's code and storey.</summary>
    private protected static string[] Warnings(BuildingPlan plan) =>
        [
            .. plan
                .Findings.Where(finding => finding.Severity == Severity.Warning)
                .Select(finding => $"{finding.Code} {finding.Storey}".Trim()),
        ];

    /// <param name="settings">Each as name=value.</param>
    private protected static BuildingOptions With(params string[] settings) =>
        new()
        {
            Settings =
            [
                .. settings.Select(text => text.Split('=')).Select(parts => KeyValuePair.Create(parts[0], parts[1])),
            ],
        };

    private protected string[] Save(params (Sketch Sketch, int People)[] storeys) =>
        [
            .. storeys.Select(
                (storey, i) =>
                {
                    Folder.Put($"f{i}.evac.ini", storey.People > 0 ? $"people = {storey.People}" : "");
                    return Folder.Put($"f{i}.dxf", storey.Sketch.Bytes());
                }
            ),
        ];

    private protected BuildingPlan PlanOf(params (Sketch Sketch, int People)[] storeys) =>
        BuildingPlanner.Plan(Save(storeys));
}
