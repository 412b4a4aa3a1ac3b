using Evacuation.Cad.Planning;
using Evacuation.Cad.Results;
using Evacuation.Cad.Stacking;

namespace Evacuation.Cad.Output;

/// <summary>The people on a stair between one storey and the next.</summary>
/// <param name="Stair">Its name.</param>
/// <param name="Move">The run and the way that it is taken, which is down if nobody takes it.</param>
/// <param name="People">All who pass.</param>
/// <param name="SteppingOn">Those of them who join the stair at the storey where the run starts.</param>
/// <param name="SteppingOff">Those who leave it at the storey where the run ends.</param>
/// <param name="Seconds">
/// When it is clear: the last has got on to it, walked its length, and waited as long as the stair's last person does.
/// </param>
internal sealed record RunLoad(
    string Stair,
    StairMove Move,
    double People,
    double SteppingOn,
    double SteppingOff,
    double Seconds
)
{
    /// <summary>Stair by stair, and each from its lowest run up.</summary>
    public static List<RunLoad> Of(StackPlan plan)
    {
        var pace = new StairPace(plan.Settings, plan.Code);
        var loads = new Dictionary<StairMove, RunLoad>();
        Dictionary<StairMove, GateLoad> passed = plan.Stairs.SelectMany(stair => stair.Moves).ToDictionary();
        IEnumerable<ExitLoad> ways = plan.Storeys.SelectMany(storey => storey.Plan?.Exits ?? []);
        foreach (ExitLoad way in ways.Where(way => way.Load > 0))
        {
            if (way.Storey.Plan.Trips.TryGetValue(way.Index, out StairTrip? trip))
                Follow(trip, way);
        }

        return [.. plan.Stairs.SelectMany(stair => WithWait(stair, [.. LoadsOf(stair, loads)]))];

        void Follow(StairTrip trip, ExitLoad way)
        {
            double time = way.Time;
            foreach (StairMove move in trip.Moves)
            {
                double walk = pace.Run(plan.Building.RiseOf(move.Run), move.Run.Width).Delay;
                time = Math.Max(time, passed[move].Cleared) + walk;
                RunLoad before = loads.GetValueOrDefault(move) ?? Unused(trip.End.Entrance.Stair, move);
                loads[move] = before with
                {
                    People = before.People + way.Load,
                    SteppingOn = before.SteppingOn + (move == trip.Moves[0] ? way.Load : 0),
                    SteppingOff = before.SteppingOff + (move == trip.Moves[^1] ? way.Load : 0),
                    Seconds = Math.Max(before.Seconds, time),
                };
            }
        }
    }

    private static RunLoad Unused(string stair, StairMove move) =>
        new(stair, move, People: 0, SteppingOn: 0, SteppingOff: 0, Seconds: 0);

    /// <summary>Where the last person waits is not known, so each run has all of the wait: the slow side.</summary>
    private static IEnumerable<RunLoad> WithWait(StairLoad stair, List<RunLoad> runs)
    {
        double wait = Math.Max(0, stair.Seconds - runs.Max(run => run.Seconds));
        return runs.Select(run => run.People > 0 ? run with { Seconds = run.Seconds + wait } : run);
    }

    private static IEnumerable<RunLoad> LoadsOf(StairLoad stair, Dictionary<StairMove, RunLoad> loads)
    {
        foreach (StairRun run in stair.Stair.Runs)
        {
            StairMove[] both = [new(run, IsDown: true), new(run, IsDown: false)];
            IEnumerable<RunLoad> taken = both.Where(loads.ContainsKey).Select(move => loads[move]);
            foreach (RunLoad load in taken.DefaultIfEmpty(Unused(stair.Name, both[0])))
                yield return load;
        }
    }
}
