using Evacuation.Cad.Planning;
using Evacuation.Cad.Results;

namespace Evacuation.Cad.Output;

/// <summary>The tables of doors, lost exits and code checks.</summary>
internal static class AssessmentTables
{
    public static CsvTable Doors(SourcePlan plan) =>
        CsvTable.Of(
            plan.Storeys.SelectMany(storey => GatesOf(storey.Plan)),
            ("door", row => row.Gate.Id),
            ("kind", row => Columns.Word(row.Gate.Kind)),
            ("x", row => plan.Scale.Point(row.Gate.Line.Middle).X),
            ("y", row => plan.Scale.Point(row.Gate.Line.Middle).Y),
            ("width_m", row => Columns.Hundredths(row.Gate.Width)),
            ("people", row => Columns.Tenths(row.Load.People)),
            ("queue", row => Columns.Tenths(row.Load.LongestQueue)),
            ("seconds", row => Columns.Tenths(row.Load.Cleared))
        );

    /// <summary>A row for each exit in each scenario.</summary>
    public static CsvTable Scenarios(SourcePlan plan) => Scenarios(plan.Scenarios, plan.Time);

    /// <inheritdoc cref="Scenarios(SourcePlan)"/>
    public static CsvTable Scenarios(IEnumerable<LostExitScenario> scenarios, PlanTime time) =>
        CsvTable.Of(
            scenarios.SelectMany(
                scenario => scenario.LoadsInOrder,
                (scenario, load) => (Scenario: scenario, Load: load)
            ),
            ("lost_exit", row => row.Scenario.ExitId),
            (time.MeasureName, row => Columns.Tenths(row.Scenario.Time)),
            ("cut_off_m2", row => Columns.Hundredths(row.Scenario.CutOffArea)),
            ("cut_off_people", row => Columns.Tenths(row.Scenario.CutOffPeople)),
            ("exit", row => row.Load.ExitId),
            ("people", row => Columns.Tenths(row.Load.People))
        );

    public static CsvTable Checks(SourcePlan plan) =>
        CsvTable.Of(
            plan.Checks,
            ("check", check => check.Name),
            ("result", Columns.Result),
            ("figure", check => check.Figure),
            ("limit", check => check.Limit),
            ("unit", check => check.Unit),
            ("clause", check => check.Clause),
            ("x", check => check.Place.X),
            ("y", check => check.Place.Y),
            ("statement", check => check.Statement)
        );

    private static IEnumerable<(FloorGate Gate, GateLoad Load)> GatesOf(StoreyPlan plan) =>
        plan.Gates.Zip(plan.Timing?.Run.Gates ?? []);
}
