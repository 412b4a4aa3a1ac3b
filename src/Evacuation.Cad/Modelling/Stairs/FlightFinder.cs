using Evacuation.Cad.Elements;
using Evacuation.Cad.Model;

namespace Evacuation.Cad.Modelling;

/// <summary>Finds flights of steps: treads of like length that follow each other. Lengths are in metres.</summary>
internal static class FlightFinder
{
    private const double ShortestTread = 0.6;
    private const int FewestTreads = 3;

    // From one tread to the next. Nearer lines are one tread, drawn with its nosing.
    private const double ShortestGoing = 0.15;
    private const double LongestGoing = 0.5;

    // Two treads of one flight are within 6 degrees of each other, and side by side for this share of the longer.
    private const double ParallelSine = 0.1;
    private const double LeastOverlap = 0.7;

    public static List<Flight> Find(IEnumerable<Tread> treads)
    {
        Segment[] lines = [.. treads.Lines().Where(line => line.Length >= ShortestTread)];
        DisjointSets sets = DisjointSets.OfNear(lines, line => line, LongestGoing, Follow);
        return [.. sets.Groups(lines).Select(FlightOf).OfType<Flight>()];
    }

    private static bool Follow(Segment first, Segment second)
    {
        var axis = new Axis(first);
        double overlap = Interval.AlongX(axis.Local(second)).OverlapWith(new Interval(0, first.Length));
        return axis.IsParallel(second, ParallelSine) && overlap >= LeastOverlap * Math.Max(first.Length, second.Length);
    }

    private static Flight? FlightOf(List<Segment> lines)
    {
        var axis = new Axis(lines[0]);
        var steps = new List<Segment>();
        foreach (Segment line in lines.OrderBy(Offset))
        {
            if (steps.Count == 0 || Offset(line) - Offset(steps[^1]) >= ShortestGoing)
                steps.Add(line);
        }

        // Each edge is turned so that the flight runs to its left.
        List<Segment> turned = steps.ConvertAll(step => step.Direction.Dot(axis.Direction) < 0 ? step.Reversed : step);
        return steps.Count < FewestTreads ? null : new Flight(turned);

        double Offset(Segment line) => axis.Local(line.Middle).Y;
    }
}
