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
/// <param name="Seconds">When the last has left it, with queues that take room.</param>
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
        var loads = new Dictionary<StairMove, RunLoad>();
        Dictionary<StairMove, double> cleared = plan.Joined.Run.ClearedByMove();
        IEnumerable<ExitLoad> ways = plan.Storeys.SelectMany(storey => storey.Plan?.Exits ?? []);
        foreach (ExitLoad way in ways.Where(way => way.Load > 0))
        {
            if (way.Storey.Plan.Trips.TryGetValue(way.Index, out StairTrip? trip))
                Follow(trip, way);
        }

        return [.. plan.Stairs.SelectMany(stair => LoadsOf(stair, loads))];

        void Follow(StairTrip trip, ExitLoad way)
        {
            foreach (StairMove move in trip.Moves)
            {
                RunLoad before = loads.GetValueOrDefault(move) ?? Unused(trip.End.Entrance.Stair, move);
                loads[move] = before with
                {
                    People = before.People + way.Load,
                    SteppingOn = before.SteppingOn + (move == trip.Moves[0] ? way.Load : 0),
                    SteppingOff = before.SteppingOff + (move == trip.Moves[^1] ? way.Load : 0),
                    Seconds = cleared[move],
                };
            }
        }
    }

    private static RunLoad Unused(string stair, StairMove move) =>
        new(stair, move, People: 0, SteppingOn: 0, SteppingOff: 0, Seconds: 0);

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
