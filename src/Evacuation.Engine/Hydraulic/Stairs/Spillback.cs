namespace Evacuation.Engine;

/// <summary>The queue at some stair.</summary>
/// <param name="MostOnStair">The most that stand waiting on it at once.</param>
/// <param name="MostHeldBack">The most that wait at once on its storeys to get on to it.</param>
/// <param name="LongestWait">The most time that anyone loses, from coming to it until leaving it.</param>
/// <param name="Cleared">When the last has left it.</param>
/// <param name="Fills">Whether any of its flights is ever full.</param>
internal readonly record struct StairQueue(
    double MostOnStair,
    double MostHeldBack,
    double LongestWait,
    double Cleared,
    bool Fills
);

/// <summary>Runs the stairs of a plan again, with queues that take room.</summary>
/// <remarks>
/// Idea: people come to each stair as in the plan's own run, and may leave it when they do there. Between the two, a
/// flight holds only so many, and the streams on a landing take turns. So a stair fills from its foot, the lower
/// storeys clear first, and the others wait at its doors.
/// Guarantee: no stair is clear sooner than in the plan's run. It is clear later where those who were held back cannot
/// make that up.
/// Cost: the landings, for each of a few thousand ticks.
/// </remarks>
internal sealed class Spillback
{
    private const int TicksInRun = 4000;

    /// <summary>The people of a stream are followed at this many even steps.</summary>
    private const int Samples = 64;

    /// <summary>So small a share of a stream is only rounding.</summary>
    private const double Rounding = 1e-7;

    private readonly double tick;
    private readonly List<Merge> merges;
    private readonly Dictionary<int, (Inflow Inflow, Merge Merge)> entrances;

    /// <inheritdoc cref="MergeTrees(TimedRouting, Predicate{int})"/>
    public Spillback(TimedRouting routes, Predicate<int> isStairwell)
    {
        var trees = new MergeTrees(routes, isStairwell);
        merges = trees.Merges;
        entrances = trees.Entrances;
        tick = routes.Time / TicksInRun;
        for (int at = 1; merges.Exists(merge => merge.Inflows.Exists(HasMoreToBring)); at++)
            Advance(at * tick);
    }

    /// <summary>When the last has left the stairs.</summary>
    public double Cleared => merges.Select(ClearedAt).Append(0).Max();

    /// <summary>When someone from a storey gets on to a stair who does so at some time in the plan's run.</summary>
    public double GetsOnAt(int port, double time)
    {
        if (!entrances.TryGetValue(port, out var entrance))
            return time;

        double before = FlowCurve.PeopleAt(entrance.Inflow.Curve, time);
        return Math.Max(time, TimeOf(entrance.Inflow.Crossed, Nearly(before)));
    }

    /// <summary>When the last has left a link between two landings; zero if nobody takes it.</summary>
    public double ClearedAfter(int gate) =>
        merges.Find(merge => merge.Gate == gate)?.Onward is { } flight
            ? TimeOf(flight.Crossed, Nearly(flight.Crossed[^1]))
            : 0;

    /// <summary>The queue at the landings that some gates lead out of.</summary>
    public StairQueue QueueAt(IReadOnlySet<int> gates)
    {
        List<Merge> own = merges.FindAll(merge => gates.Contains(merge.Gate));
        if (own.Count == 0)
            return default;

        ILookup<bool, Inflow> byOnStair = own.SelectMany(merge => merge.Inflows)
            .ToLookup(inflow => inflow.Source is not null);
        return new StairQueue(
            MostOnStair: MostWaiting(byOnStair[true]),
            MostHeldBack: MostWaiting(byOnStair[false]),
            LongestWait: own.Max(merge => merge.Inflows.Max(inflow => LongestWait(inflow, merge))),
            Cleared: own.Max(ClearedAt),
            Fills: own.Exists(merge => merge.WasFull)
        );

        double MostWaiting(IEnumerable<Inflow> inflows) =>
            Enumerable.Range(0, own[0].Left.Count).Max(at => inflows.Sum(inflow => inflow.WaitingAt(at)));
    }

    private static double Nearly(double people) => people * (1 - Rounding);

    private static bool HasMoreToBring(Inflow inflow) =>
        inflow.Crossed[^1] < Nearly(inflow.Source?.Left[^1] ?? FlowCurve.People(inflow.Curve));

    private void Advance(double time)
    {
        foreach (Merge merge in merges)
        {
            foreach (Inflow inflow in merge.Inflows)
            {
                inflow.Arrived.Add(
                    inflow.Source is { } source
                        ? PeopleAt(source.Left, time - inflow.Delay)
                        : FlowCurve.PeopleAt(inflow.Curve, time)
                );
            }

            merge.Cross(Math.Min(merge.MostRate * tick, RoomAhead(merge, time)), tick);
        }
    }

    /// <summary>How many more may go on from a landing. The landing ahead has moved already.</summary>
    private double RoomAhead(Merge merge, double time)
    {
        if (merge.Onward is not { } flight)
        {
            return time < FlowCurve.End(merge.Release)
                ? FlowCurve.PeopleAt(merge.Release, time) - merge.Left[^1]
                : double.MaxValue;
        }

        // A flight holds at least those who are walking on it.
        double room = Math.Max(flight.Room, flight.MostRate * (flight.Delay + (2 * tick)));
        double free = flight.Crossed[^1] + room - merge.Left[^1];
        merge.WasFull |= free < flight.MostRate * tick;
        return free;
    }

    /// <summary>That of those who come from a storey; zero for any other stream.</summary>
    private double LongestWait(Inflow inflow, Merge first)
    {
        double people = FlowCurve.People(inflow.Curve);
        return people == 0 ? 0 : Enumerable.Range(1, Samples).Max(i => WaitOf(Nearly(people * i / Samples)));

        double WaitOf(double place)
        {
            double time = TimeOf(inflow.Crossed, place);
            double unhindered = FlowCurve.TimeOf(inflow.Curve, place);
            for (Merge merge = first; merge is { Onward: { } flight, Next: { } next }; merge = next)
            {
                unhindered += flight.Delay;
                time = TimeOf(flight.Crossed, Nearly(PeopleAt(merge.Left, time)));
            }

            return Math.Max(0, time - unhindered);
        }
    }

    private double ClearedAt(Merge merge) => TimeOf(merge.Left, Nearly(merge.Left[^1]));

    private double PeopleAt(List<double> counts, double time)
    {
        double at = Math.Clamp(time / tick, 0, counts.Count - 1);
        return double.Lerp(counts[(int)at], counts[(int)Math.Ceiling(at)], at - (int)at);
    }

    private double TimeOf(List<double> counts, double people)
    {
        int found = counts.BinarySearch(people);
        int after = found < 0 ? ~found : counts.IndexOf(people);
        if (after == 0 || after == counts.Count)
            return after * tick;
        return tick * (after - ((counts[after] - people) / (counts[after] - counts[after - 1])));
    }
}
