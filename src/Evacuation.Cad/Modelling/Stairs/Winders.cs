namespace Evacuation.Cad.Modelling;

/// <summary>
/// Finds runs of steps that turn: a spiral, or winders with the straight steps before and after them. Lengths are in
/// metres.
/// </summary>
internal static class Winders
{
    // Longer rays are a pattern in the floor, or the rows of an auditorium.
    private const double ShortestTread = 0.6;
    private const double LongestTread = 4;

    // From the middle of one tread to the next.
    private const double ShortestGoing = 0.15;
    private const double LongestGoing = 0.5;

    /// <summary>A winder into the corner of a square turn is 1.41 times as long as a straight tread.</summary>
    private const double GreatestLengthRatio = 1.6;

    // Treads within 3 degrees are parallel. Two winders to a quarter turn are 45 degrees apart.
    private const double ParallelSine = 0.05;
    private const double SharpestSine = 0.75;

    /// <summary>Two treads lie side by side for this share of the shorter.</summary>
    private const double LeastOverlap = 0.7;

    /// <summary>Winders may meet at the newel, and a line may overshoot it by this much.</summary>
    private const double Overshoot = 0.05;

    /// <summary>The directions that a turn has. With two, the odd line is where the plan cuts a flight.</summary>
    private const int FewestDirections = 3;

    public static List<List<Segment>> Runs(IEnumerable<Segment> treads)
    {
        Segment[] lines = [.. treads.Where(line => line.Length is >= ShortestTread and <= LongestTread)];
        DisjointSets sets = DisjointSets.OfNear(lines, line => line, LongestGoing, Follow);
        return [.. sets.Groups(lines).Where(Turns)];
    }

    /// <summary>How many steps some lines are, of which two may be one tread and its nosing.</summary>
    public static int StepsIn(List<Segment> run)
    {
        DisjointSets steps = DisjointSets.OfNear(run, line => line, ShortestGoing / 2, (_, _) => true);
        return steps.Groups().Count();
    }

    private static bool Turns(List<Segment> run)
    {
        var directions = new List<Segment>();
        foreach (Segment line in run)
        {
            if (!directions.Exists(other => new Axis(other).IsParallel(line, ParallelSine)))
                directions.Add(line);
        }

        return directions.Count >= FewestDirections;
    }

    private static bool Follow(Segment first, Segment second)
    {
        var (shorter, longer) = first.Length <= second.Length ? (first, second) : (second, first);
        var axis = new Axis(longer);
        Segment local = axis.Local(shorter);
        bool isAlike = longer.Length <= GreatestLengthRatio * shorter.Length && axis.IsParallel(shorter, SharpestSine);
        double overlap = Interval.AlongX(local).OverlapWith(new Interval(0, longer.Length));
        bool crosses = local.Box.MinY < -Overshoot && local.Box.MaxY > Overshoot;
        bool isAGoingOn = Math.Abs(local.Middle.Y) is >= ShortestGoing and <= LongestGoing;
        return isAlike && isAGoingOn && !crosses && overlap >= LeastOverlap * local.Box.Width;
    }
}
