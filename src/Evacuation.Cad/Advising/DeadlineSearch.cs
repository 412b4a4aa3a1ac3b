namespace Evacuation.Cad.Advising;

/// <summary>Looks for a small set of changes with which, by the forecast, everyone is out by a deadline.</summary>
/// <remarks>
/// Idea: again and again, take the change that gets the most more people out in time for its work. A wider gate is
/// judged together with those behind it that would then hold the same people up. At the end, drop what is not needed.
/// Guarantee: none. The set may not be the smallest, and one may exist where none is found.
/// Cost: a forecast for each proposal at the cut, and a few for each later change.
/// </remarks>
/// <param name="prospects">What can be changed.</param>
/// <param name="deadline">In seconds.</param>
/// <param name="mayAddWays">False to widen only.</param>
internal sealed class DeadlineSearch(Prospects prospects, double deadline, bool mayAddWays)
{
    /// <summary>So many bottlenecks in series are followed, and so many gates are tried at each.</summary>
    private const int LongestSeries = 6;
    private const int FollowersTried = 3;

    /// <summary>
    /// A change that was not the best is rarely better later, so it is tried again only if it might be.
    /// </summary>
    private readonly Dictionary<Change, double> lastYields = [];

    /// <summary>The set, which is as far as the search came if people are still late, and who those are.</summary>
    /// <param name="given">Changes that it must hold.</param>
    /// <param name="most">It adds no change once it has so many more.</param>
    public (List<Change> Changes, Shortfall Shortfall) Run(List<Change> given, int most)
    {
        var now = new State(given, At(given));
        while (now.Shortfall.People > Outlook.Nobody && now.Changes.Count < given.Count + most)
        {
            if (BestAfter(now) is not { } next)
                break;
            now = next;
        }

        return (Trimmed(now, given), now.Shortfall);
    }

    private static List<Change> Replaced(List<Change> changes, Proposal proposal, Change? change) =>
        change is null ? changes.FindAll(other => other.Proposal != proposal)
        : changes.Exists(other => other.Proposal == proposal)
            ? changes.ConvertAll(other => other.Proposal == proposal ? change : other)
        : [.. changes, change];

    /// <summary>The next size of each proposal that has one, and that leaves the chosen changes their room.</summary>
    private static IEnumerable<Change> NextSizes(IEnumerable<Proposal> proposals, List<Change> chosen) =>
        from proposal in proposals
        let present = chosen.Find(change => change.Proposal == proposal)
        let next = present is null ? proposal.Sizes[0] : present.Wider
        where next is not null && !chosen.Exists(other => Proposal.Clash(next, other))
        select next;

    private static double YieldOf(State after, State before) =>
        (before.Shortfall.People - after.Shortfall.People) / (after.Work - before.Work);

    private Shortfall At(List<Change> changes) => prospects.With(changes).At(deadline);

    private State With(State state, Change change)
    {
        List<Change> changes = Replaced(state.Changes, change.Proposal, change);
        return new State(changes, At(changes));
    }

    private State? BestAfter(State now)
    {
        IEnumerable<Proposal> proposals = prospects
            .WideningsFor(now.Shortfall)
            .Union(now.Changes.Select(change => change.Proposal))
            .Union(mayAddWays ? prospects.NewWaysFor(now.Shortfall) : []);
        State? best = null;
        double bestYield = Outlook.Nobody;
        foreach (Change change in NextSizes(proposals, now.Changes).OrderByDescending(LastYield).ToList())
        {
            if (best is not null && LastYield(change) <= bestYield)
                break;

            State after = Series(now, change).MaxBy(state => YieldOf(state, now))!;
            lastYields[change] = YieldOf(after, now);
            if (lastYields[change] > bestYield)
                (best, bestYield) = (after, lastYields[change]);
        }

        return best;
    }

    private double LastYield(Change change) => lastYields.GetValueOrDefault(change, double.PositiveInfinity);

    /// <summary>A change alone, and then with ever more of the gates that become bottlenecks by it.</summary>
    private IEnumerable<State> Series(State now, Change first)
    {
        State? state = With(now, first);
        for (int length = 1; state is not null; length++)
        {
            yield return state;
            if (length == LongestSeries || first.Proposal.NewWay is not null)
                break;

            // Of two equal gates in series, both may be in the cut already.
            State reached = state;
            bool isInVain = YieldOf(reached, now) <= Outlook.Nobody;
            IEnumerable<Proposal> behind = prospects
                .WideningsFor(reached.Shortfall)
                .Where(proposal => !reached.Changes.Except(now.Changes).Any(change => change.Proposal == proposal))
                .Where(proposal => isInVain || !proposal.Sizes[0].Widens(now.Shortfall.Gates));
            state = NextSizes(behind, reached.Changes)
                .OrderBy(change => change.Step.Work)
                .Take(FollowersTried)
                .Select(change => With(reached, change))
                .MinBy(next => Math.Round(next.Shortfall.People, 1));
        }
    }

    /// <summary>Drops or narrows each change, the largest first, as long as no more people are late for it.</summary>
    private List<Change> Trimmed(State found, List<Change> given)
    {
        List<Change> changes = found.Changes;
        foreach (Change chosen in found.Changes.OrderByDescending(change => change.Step.Work))
        {
            for (Change? change = chosen; change is not null && !given.Contains(change); change = change.Narrower)
            {
                List<Change> fewer = Replaced(changes, chosen.Proposal, change.Narrower);
                if (At(fewer).People > found.Shortfall.People + Outlook.Nobody)
                    break;
                changes = fewer;
            }
        }

        return changes;
    }

    private sealed record State(List<Change> Changes, Shortfall Shortfall)
    {
        public double Work { get; } = Changes.Sum(change => change.Step.Work);
    }
}
