using Evacuation.Cad.Model;

namespace Evacuation.Cad.Modelling;

/// <summary>The end of one flight, or of several side by side, at which a person steps on or off.</summary>
/// <param name="Line">Along the last step. The way off the stair is to its left.</param>
internal readonly record struct FlightEnd(Segment Line)
{
    public Vec2 Ahead(double metres) => Line.Middle + (Line.Direction.Left * metres);
}

/// <summary>Flights that follow each other.</summary>
/// <param name="Flights">Its straight runs.</param>
/// <param name="Ends">Those that do not lead straight on to another of its flights.</param>
internal sealed record Staircase(IReadOnlyList<Flight> Flights, IReadOnlyList<FlightEnd> Ends);

/// <summary>Joins flights into staircases. Lengths are in metres.</summary>
internal static class Staircases
{
    /// <summary>Fewer steps are a change of level within a floor.</summary>
    public const int FewestSteps = 6;

    // Two flights are side by side, as in a dog-leg, across a well of at most this width.
    private const double WidestWell = 1.2;
    private const double ParallelSine = 0.1;

    /// <summary>From the end of one flight to the start of the next.</summary>
    private const double LongestLanding = 2.2;

    /// <summary>Two ends must see each other from this far on to the landing, clear of the handrail.</summary>
    private const double OntoLanding = 0.4;

    public static List<Staircase> Of(List<Flight> flights, SegmentIndex walls)
    {
        List<List<Flight>> abreast = [.. SideBySide(flights)];
        List<FlightEnd> ends = [.. abreast.SelectMany(EndsOf)];
        var index = new SegmentIndex(ends.Select(end => end.Line));
        var sets = new DisjointSets(abreast.Count);
        var leadsOn = new bool[ends.Count];
        for (int end = 0; end < ends.Count; end++)
        {
            foreach (int other in index.Near(ends[end].Line, LongestLanding))
            {
                if (other / 2 == end / 2 || !ShareLanding(ends[end], ends[other], walls))
                    continue;

                sets.Join(end / 2, other / 2);
                leadsOn[end] = true;
            }
        }

        IEnumerable<Staircase> all =
            from parts in sets.Groups()
            let own = parts.SelectMany(part => new[] { 2 * part, (2 * part) + 1 })
            select new Staircase(
                [.. parts.SelectMany(part => abreast[part])],
                [.. own.Where(end => !leadsOn[end]).Select(end => ends[end])]
            );
        return [.. all.Where(stair => stair.Flights.Sum(flight => flight.Steps.Count) >= FewestSteps)];
    }

    private static IEnumerable<List<Flight>> SideBySide(List<Flight> flights)
    {
        var middles = new SegmentIndex(flights.Select(flight => flight.Middle));
        DisjointSets sets = DisjointSets.OfNear(
            flights.Count,
            middles,
            i => (flights[i].Middle, flights[i].Run + WidestWell),
            (i, other) => AreSideBySide(flights[i], flights[other])
        );
        return sets.Groups(flights);
    }

    private static bool AreSideBySide(Flight first, Flight second)
    {
        var axis = new Axis(first.Steps[0]);
        Box own = Box.Of(first.Steps.Select(axis.Local));
        Box other = Box.Of(second.Steps.Select(axis.Local));
        double well = -new Interval(own.MinX, own.MaxX).OverlapWith(new Interval(other.MinX, other.MaxX));
        double sharedRun = new Interval(own.MinY, own.MaxY).OverlapWith(new Interval(other.MinY, other.MaxY));
        return axis.IsParallel(second.Middle, ParallelSine) && well <= WidestWell && sharedRun > 0;
    }

    private static FlightEnd[] EndsOf(List<Flight> abreast)
    {
        var axis = new Axis(abreast[0].Steps[0]);
        Box box = Box.Of(abreast.SelectMany(flight => flight.Steps).Select(axis.Local));
        Vec2[] corners = Array.ConvertAll(box.Corners, axis.World);
        return [new FlightEnd(new Segment(corners[1], corners[0])), new FlightEnd(new Segment(corners[3], corners[2]))];
    }

    private static bool ShareLanding(FlightEnd first, FlightEnd second, SegmentIndex walls) =>
        IsAhead(second, first)
        && IsAhead(first, second)
        && !walls.Blocks(new Segment(first.Ahead(OntoLanding), second.Ahead(OntoLanding)));

    private static bool IsAhead(FlightEnd end, FlightEnd of) => new Axis(of.Line).Local(end.Line.Middle).Y > 0;
}
