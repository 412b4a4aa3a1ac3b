using Evacuation.Cad.Elements;

namespace Evacuation.Cad.Stacking;

/// <summary>Joins the runs that were measured in a model into stairs. Lengths are in metres.</summary>
/// <param name="levels">The storeys.</param>
/// <param name="ground">The place among them of the ground floor.</param>
internal sealed class MeasuredStairs(IReadOnlyList<Level> levels, int ground)
{
    /// <summary>A run goes on from another that ends in the same room, and no further away.</summary>
    private const double SameStair = 8;

    /// <summary>If it is this near, the two share a landing, and people stay on the stair there.</summary>
    private const double SameLanding = 3.5;

    /// <summary>Each stair's runs from the lowest up, and the stairs from the left.</summary>
    public static IEnumerable<List<MeasuredRun>> Chains(IReadOnlyList<MeasuredRun> runs)
    {
        var pairs =
            from lower in runs
            from upper in runs
            where lower.Head.Storey == upper.Foot.Storey && lower.Head.Room == upper.Foot.Room
            let distance = Distance(lower.Head, upper.Foot)
            where distance <= SameStair
            orderby Rounded.ToCentimetre(distance)
            select (lower, upper);
        Dictionary<MeasuredRun, MeasuredRun> next = [];
        HashSet<MeasuredRun> followers = [];
        foreach (var (lower, upper) in pairs)
        {
            if (!next.ContainsKey(lower) && followers.Add(upper))
                next[lower] = upper;
        }

        foreach (
            MeasuredRun first in runs.Except(followers).OrderBy(run => Rounded.ToCentimetre(run.Foot.Step.Middle.X))
        )
        {
            List<MeasuredRun> chain = [first];
            while (next.TryGetValue(chain[^1], out MeasuredRun? upper))
                chain.Add(upper);
            yield return chain;
        }
    }

    public Stairway Join(List<MeasuredRun> chain, string name)
    {
        List<StairRun> runs = [];
        List<DrawnStair> drawn = [];
        Landing foot = LandingAt(chain[0].Foot, chain[0]);
        foreach (var (run, above) in chain.Zip([.. chain.Skip(1), null]))
        {
            Landing head = LandingAt(run.Head, run);
            Landing nextFoot = above is null ? head : LandingAt(above.Foot, above);

            // People step on to the flight that leads towards the ground.
            if (above is not null && Distance(run.Head, above.Foot) <= SameLanding)
                head = nextFoot = run.Head.Storey > ground ? head : nextFoot;

            runs.Add(new StairRun(foot, head, run.Width) { Rise = run.Rise, Risers = run.Risers });
            drawn.Add(Drawn(run, foot));
            foot = nextFoot;
        }

        return new Stairway(name, runs, [.. drawn, Drawn(chain[^1], foot)]);

        Landing LandingAt(RunEnd end, MeasuredRun run) =>
            new(levels[end.Storey], new StairEntrance(name, end.Step, run.Width, end.IsEnclosed));
    }

    private static double Distance(RunEnd one, RunEnd other) => one.Step.Middle.DistanceTo(other.Step.Middle);

    private static DrawnStair Drawn(MeasuredRun run, Landing landing) =>
        new(run.Outline, run.Width, [new StairEnd(landing.Entrance.Step, Openness: 1)])
        {
            IsEnclosed = landing.Entrance.IsEnclosed,
            IsSpiral = run.IsSpiral,
            Steps = run.Risers,
        };
}
