using Evacuation.Cad.Results;

namespace Evacuation.Cad.Output;

/// <summary>The tables of a whole building. Places are on the drawing of the storey that is named.</summary>
internal static class BuildingTables
{
    public static CsvTable Storeys(StackPlan plan) =>
        CsvTable.Of(
            plan.Storeys,
            ("storey", storey => storey.Name),
            ("elevation_m", storey => Columns.Hundredths(storey.Elevation)),
            ("people", storey => Columns.Tenths(storey.People)),
            ("area_m2", storey => Columns.Hundredths(storey.Area)),
            ("seconds", storey => Columns.Tenths(storey.Seconds)),
            ("stranded_people", storey => storey.StrandedPeople)
        );

    public static CsvTable Stairs(StackPlan plan) =>
        CsvTable.Of(
            plan.Stairs,
            ("stair", stair => stair.Name),
            ("x", stair => stair.Place.X),
            ("y", stair => stair.Place.Y),
            ("width_m", stair => Columns.Hundredths(stair.Width)),
            ("from", stair => stair.From),
            ("to", stair => stair.To),
            ("people", stair => Columns.Tenths(stair.People)),
            ("seconds", stair => Columns.Tenths(stair.Seconds)),
            ("most_waiting", stair => Columns.Tenths(stair.MostWaiting)),
            ("most_held_back", stair => Columns.Tenths(stair.MostHeldBack)),
            ("longest_wait_s", stair => Columns.Tenths(stair.LongestWait))
        );

    /// <summary>A row for each run of each stair, from the lowest up.</summary>
    public static CsvTable StairLoads(IEnumerable<RunLoad> runs) =>
        CsvTable.Of(
            runs,
            ("stair", run => run.Stair),
            ("from", run => run.Move.From.Level.Name),
            ("to", run => run.Move.To.Level.Name),
            ("direction", run => run.People > 0 ? StairWords.Direction(run.Move) : null),
            ("width_m", run => Columns.Hundredths(run.Move.Run.Width)),
            ("stepping_on", run => Columns.Tenths(run.SteppingOn)),
            ("people", run => Columns.Tenths(run.People)),
            ("stepping_off", run => Columns.Tenths(run.SteppingOff)),
            ("seconds", run => Columns.Tenths(run.Seconds))
        );

    public static CsvTable Exits(StackPlan plan) =>
        CsvTable.Of(
            plan.Exits,
            ("exit", exit => exit.Name),
            ("storey", exit => exit.Storey.Name),
            ("x", exit => exit.Load.Place.X),
            ("y", exit => exit.Load.Place.Y),
            ("width_m", exit => Columns.Hundredths(exit.Load.Width)),
            ("people", exit => Columns.Tenths(exit.Load.People)),
            ("seconds", exit => Columns.Tenths(exit.Load.Seconds)),
            ("source_id", exit => exit.Load.SourceId)
        );

    public static CsvTable Checks(StackPlan plan) =>
        CsvTable.Of(
            plan.Storeys.SelectMany(storey => storey.Checks, (storey, check) => (Storey: storey.Name, Check: check)),
            ("storey", row => row.Storey),
            ("check", row => row.Check.Name),
            ("result", row => Columns.Result(row.Check)),
            ("figure", row => row.Check.Figure),
            ("limit", row => row.Check.Limit),
            ("unit", row => row.Check.Unit),
            ("clause", row => row.Check.Clause),
            ("x", row => row.Check.Place.X),
            ("y", row => row.Check.Place.Y),
            ("statement", row => row.Check.Statement)
        );
}
