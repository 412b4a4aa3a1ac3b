using System.Runtime.InteropServices;

namespace Evacuation.Cad.Stacking;

/// <summary>
/// Proposes shifts for a storey that is already turned. Pairs of lines vote in two ways. Walls in line vote for the
/// shift across them, which finds a facade however it is broken up. Ends of lines vote for a whole shift, which finds
/// a core that is all that two storeys share. Lengths are in metres.
/// </summary>
internal static class ShiftVotes
{
    /// <summary>Half the thickness of a thin wall, so that its two faces vote apart.</summary>
    private const double Bin = 0.05;

    /// <summary>Lines within about a degree of each other may be one wall.</summary>
    private const double ParallelSine = 0.02;

    /// <summary>Two directions fix a shift if they are at least 30 degrees apart.</summary>
    private const double CrossingSine = 0.5;

    /// <summary>The lines of walls that vote in one direction, which costs the square of their number.</summary>
    private const int MostRows = 120;

    // The winners that are kept: across each direction, and of the ends.
    private const int OffsetsKept = 8;
    private const int ShiftsKept = 16;

    public static IEnumerable<Axis> Winners(StoreyShape lower, StoreyShape upper, double turn)
    {
        // Both are measured from their middles, so that survey coordinates do not magnify an error in the turn.
        var below = new Axis(lower.Extent.Middle, new Vec2(1, 0));
        var above = new Axis(upper.Extent.Middle, Vec2.AtAngle(-turn));
        IEnumerable<Vec2> shifts = ByRows(Seen(lower.Walls, below), Seen(upper.Walls, above), lower.Directions)
            .Concat(ByEnds(Seen(lower.LongWalls, below), Seen(upper.LongWalls, above)))
            .Concat(ByEnds(Seen(lower.Shafts, below), Seen(upper.Shafts, above)));
        return shifts.Select(shift => Placements.Taking(above.Origin, below.Origin + shift, turn));
    }

    private static Segment[] Seen(Segment[] lines, Axis from) => Array.ConvertAll(lines, from.Local);

    private static IEnumerable<Vec2> ByRows(Segment[] lower, Segment[] upper, List<double> directions)
    {
        Vec2 first = Vec2.AtAngle(directions[0]);
        Vec2 second = directions
            .Select(Vec2.AtAngle)
            .FirstOrDefault(direction => Math.Abs(first.Cross(direction)) >= CrossingSine, first.Left);
        List<double> acrossSecond = Offsets(lower, upper, second);
        return from one in Offsets(lower, upper, first)
            from other in acrossSecond
            select ((second * one) - (first * other)) / first.Cross(second);
    }

    /// <summary>The shifts to the left of a direction that bring most wall in line.</summary>
    private static List<double> Offsets(Segment[] lower, Segment[] upper, Vec2 direction)
    {
        var votes = new Dictionary<long, double>();
        List<(long Bin, double Length)> above = Rows(upper, direction);
        foreach (var row in Rows(lower, direction))
        {
            foreach (var other in above)
                Add(votes, row.Bin - other.Bin, Math.Min(row.Length, other.Length));
        }

        // Rounding splits the votes for one offset between neighbouring bins.
        var winners = new List<long>();
        foreach (long bin in votes.Keys.OrderByDescending(bin => votes[bin] + Beside(bin)))
        {
            if (winners.Count < OffsetsKept && winners.TrueForAll(winner => Math.Abs(winner - bin) > 2))
                winners.Add(bin);
        }

        return winners.ConvertAll(bin => bin * Bin);

        double Beside(long bin) => Math.Max(votes.GetValueOrDefault(bin - 1), votes.GetValueOrDefault(bin + 1));
    }

    /// <summary>The length of wall at each distance to the left of a direction.</summary>
    private static List<(long Bin, double Length)> Rows(Segment[] walls, Vec2 direction)
    {
        var axis = new Axis(default, direction);
        IEnumerable<(long, double)> rows =
            from wall in walls
            where axis.IsParallel(wall, ParallelSine)
            group wall.Length by BinOf(axis.Local(wall.Middle).Y) into row
            let length = row.Sum()
            orderby length descending
            select (row.Key, length);
        return [.. rows.Take(MostRows)];
    }

    private static IEnumerable<Vec2> ByEnds(Segment[] lower, Segment[] upper)
    {
        var votes = new Dictionary<(int X, int Y), double>();
        foreach (Segment line in lower)
        {
            var axis = new Axis(line);
            foreach (Segment other in upper)
            {
                if (!axis.IsParallel(other, ParallelSine))
                    continue;

                Segment alike = (other.B - other.A).Dot(axis.Direction) < 0 ? other.Reversed : other;
                double weight = Math.Sqrt(Math.Min(line.Length, other.Length));
                Add(votes, SquareOf(line.A - alike.A), weight);
                Add(votes, SquareOf(line.B - alike.B), weight);
            }
        }

        var winners = votes.OrderByDescending(vote => vote.Value).Take(ShiftsKept);
        return winners.Select(vote => new Vec2(vote.Key.X, vote.Key.Y) * (2 * Bin));

        // Twice as coarse, since the votes may be split in two directions.
        static (int, int) SquareOf(Vec2 shift) => ((int)BinOf(shift.X / 2), (int)BinOf(shift.Y / 2));
    }

    private static long BinOf(double metres) => (long)Math.Round(metres / Bin);

    private static void Add<T>(Dictionary<T, double> votes, T choice, double weight)
        where T : notnull => CollectionsMarshal.GetValueRefOrAddDefault(votes, choice, out _) += weight;
}
