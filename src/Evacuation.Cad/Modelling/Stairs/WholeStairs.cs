using Evacuation.Cad.Elements;
using Evacuation.Cad.Model;

namespace Evacuation.Cad.Modelling;

/// <summary>All the steps of one stair on a plan, straight or winding.</summary>
/// <param name="Treads">The edges of its steps.</param>
/// <param name="Flights">Its straight runs. A spiral has none.</param>
internal sealed record WholeStair(IReadOnlyList<Tread> Treads, IReadOnlyList<Flight> Flights);

/// <summary>Joins staircases and runs of winders that have a step in common.</summary>
internal static class WholeStairs
{
    public static IEnumerable<WholeStair> Of(
        IReadOnlyList<Tread> treads,
        List<Flight> flights,
        List<Staircase> straight
    )
    {
        List<List<Segment>> parts =
        [
            .. straight.Select(staircase => staircase.Flights.SelectMany(flight => flight.Steps).ToList()),
            .. Winders.Runs(treads.Lines()).Where(run => Winders.StepsIn(run) >= Staircases.FewestSteps),
        ];
        var sets = new DisjointSets(parts.Count);
        var firstWith = new Dictionary<Segment, int>();
        for (int part = 0; part < parts.Count; part++)
        {
            foreach (Segment step in EitherWay(parts[part]))
            {
                if (!firstWith.TryAdd(step, part))
                    sets.Join(part, firstWith[step]);
            }
        }

        foreach (List<int> group in sets.Groups())
        {
            HashSet<Segment> steps = [.. group.SelectMany(part => EitherWay(parts[part]))];
            IEnumerable<Flight> joined = group
                .Where(part => part < straight.Count)
                .SelectMany(part => straight[part].Flights);

            // A flight beside winders may be too short to be a staircase by itself.
            IEnumerable<Flight> all = joined.Union(flights.Where(flight => steps.Contains(flight.Middle)));
            yield return new WholeStair([.. treads.Where(tread => steps.Contains(tread.Line))], [.. all]);
        }
    }

    /// <summary>A flight turns its steps to run one way, whichever way they were drawn.</summary>
    private static IEnumerable<Segment> EitherWay(List<Segment> steps) =>
        steps.Concat(steps.Select(step => step.Reversed));
}
