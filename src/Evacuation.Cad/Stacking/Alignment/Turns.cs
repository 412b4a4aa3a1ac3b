namespace Evacuation.Cad.Stacking;

/// <summary>Finds the turns that bring the main directions of two storeys together. Angles are in radians.</summary>
internal static class Turns
{
    /// <summary>Two for each of two wings.</summary>
    private const int MostDirections = 4;

    /// <summary>Lines within half a degree of each other run in one direction.</summary>
    private const double Spread = Math.PI / 360;

    /// <summary>Turns within a twentieth of a degree differ by under 10 cm in 100 m, and are tried once.</summary>
    private const double SameTurn = Math.PI / 3600;

    /// <summary>A direction with less than this share of the commonest one's length is an oddity.</summary>
    private const double LeastWeight = 0.05;

    private const int MostTurns = 8;

    /// <summary>No turn comes first. Stairs are asked too, since the walls of a round building run every way.</summary>
    public static IEnumerable<double> Between(StoreyShape lower, StoreyShape upper)
    {
        IEnumerable<double> byWalls = Differences(lower.Directions, upper.Directions);
        IEnumerable<double> byStairs = Differences(MainDirections(lower.Steps), MainDirections(upper.Steps));
        List<double> turns = [0];
        AddNew(byWalls, SameTurn);
        AddNew(byStairs, Spread);

        // A line does not show which way it points.
        return turns.SelectMany(turn => new[] { turn, turn + Math.PI });

        void AddNew(IEnumerable<double> proposed, double same)
        {
            foreach (double turn in proposed.Take(MostTurns))
            {
                if (turns.TrueForAll(other => Math.Abs(Apart(turn, other)) > same))
                    turns.Add(turn);
            }
        }
    }

    /// <summary>The directions in which most of some lines run, the commonest first.</summary>
    public static List<double> MainDirections(IEnumerable<Segment> lines)
    {
        List<(double Angle, double Length)> rest = [.. lines.Select(line => (line.Direction.Angle, line.Length))];
        var directions = new List<double>();
        double most = 0;
        while (rest.Count > 0 && directions.Count < MostDirections)
        {
            var commonest = rest.GroupBy(line => Math.Round(Apart(line.Angle, 0) / Spread))
                .MaxBy(bin => bin.Sum(line => line.Length))!;
            double rough = commonest.Key * Spread;
            var alike = rest.FindAll(line => Math.Abs(Apart(line.Angle, rough)) <= Spread);
            double length = alike.Sum(line => line.Length);
            most = Math.Max(most, length);
            if (length < LeastWeight * most)
                break;

            directions.Add(rough + Median(alike.Select(line => (Apart(line.Angle, rough), line.Length)), length));
            rest.RemoveAll(line => Math.Abs(Apart(line.Angle, rough)) <= 2 * Spread);
        }

        return directions;
    }

    /// <summary>The angle from one line to another, within a quarter turn either way.</summary>
    private static double Apart(double angle, double from) => Math.IEEERemainder(angle - from, Math.PI);

    /// <summary>Unlike a mean, it is not moved by a few walls that were drawn askew.</summary>
    private static double Median(IEnumerable<(double Angle, double Length)> lines, double total)
    {
        double passed = 0;
        foreach (var (angle, length) in lines.Order())
        {
            passed += length;
            if (passed >= total / 2)
                return angle;
        }

        return 0;
    }

    private static IEnumerable<double> Differences(List<double> lower, List<double> upper) =>
        from below in Enumerable.Range(0, lower.Count)
        from above in Enumerable.Range(0, upper.Count)
        orderby below + above
        select Apart(lower[below], upper[above]);
}
