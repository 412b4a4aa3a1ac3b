using Evacuation.Cad.Settings;
using NetTopologySuite.Geometries;

namespace Evacuation.Cad.Stacking;

/// <summary>Drawn stairs that stand one above the other.</summary>
/// <param name="From">The lowest of their storeys.</param>
/// <param name="Drawn">From there up.</param>
/// <param name="Given">What the user said of them; null if they were found.</param>
internal sealed record StairColumn(Level From, List<DrawnStair> Drawn, StairEntry? Given = null);

/// <summary>Matches the stairs of each storey with those of the next. Lengths are in metres.</summary>
internal sealed class StairMatcher(IReadOnlyList<Level> levels, BuildingLog log)
{
    /// <summary>Outlines are grown by this, since one storey may show only the flight beside the other's.</summary>
    private const double Margin = 0.4;

    /// <summary>Two are one stair if they then share so much of the smaller.</summary>
    private const double LeastOverlap = 0.2;

    /// <summary>A storey needs at least twice as many, of which a plan that is cut shows half.</summary>
    private const int FewestStepsOfStorey = 7;

    /// <summary>A stair that the user gives is a drawn one if it is this near.</summary>
    private const double GivenReach = 2.5;

    /// <summary>A narrow stair, for one of which nothing tells the width.</summary>
    private const double AssumedWidth = 0.9;

    /// <summary>A stair that is not drawn is taken to reach this far.</summary>
    private const double AssumedRun = 0.7;

    private readonly List<DrawnStair>[] free = [.. levels.Select(level => level.Drawing.Stairs.ToList())];

    /// <summary>
    /// The user's stairs, and then those that were found. A stair without a match is a column of one.
    /// </summary>
    public List<StairColumn> Match(IEnumerable<StairEntry> given)
    {
        List<StairColumn> columns = [.. given.Select(Given)];
        List<StairColumn> open = [];
        foreach (Level level in levels)
        {
            List<StairColumn> continued = Continue(open, level);
            List<StairColumn> started = free[level.Index].ConvertAll(stair => new StairColumn(level, [stair]));
            columns.AddRange(started);
            open = [.. continued, .. started];
        }

        return [.. columns.SelectMany(WithoutMereSteps)];
    }

    /// <summary>
    /// Steps that stand over steps, as on a typical floor with a split level, are no stair between storeys.
    /// </summary>
    private IEnumerable<StairColumn> WithoutMereSteps(StairColumn column)
    {
        if (column.Given is not null || column.Drawn.Exists(stair => stair.Steps >= FewestStepsOfStorey))
            return [column];

        IEnumerable<StairColumn> apart = column.Drawn.Select(
            (stair, place) => new StairColumn(levels[column.From.Index + place], [stair])
        );
        return apart.Where(single => !single.Drawn[0].IsSlight);
    }

    private static double Overlap(Polygon lower, Polygon upper)
    {
        if (lower.Distance(upper) > 2 * Margin)
            return 0;

        var (first, second) = (lower.Buffer(Margin), upper.Buffer(Margin));
        return first.Intersection(second).Area / Math.Min(first.Area, second.Area);
    }

    private static Polygon InBuilding(DrawnStair stair, Level level) =>
        Polygons.Within(Array.ConvertAll(stair.Outline, level.Axis.Local));

    /// <summary>Adds a storey's stairs to the columns below that they fit best, and returns those.</summary>
    private List<StairColumn> Continue(List<StairColumn> below, Level level)
    {
        var pairs =
            from column in below
            let lower = InBuilding(column.Drawn[^1], levels[level.Index - 1])
            from stair in free[level.Index]
            where !(stair.IsSlight && column.Drawn[^1].IsSlight)
            let overlap = Overlap(lower, InBuilding(stair, level))
            where overlap >= LeastOverlap
            orderby stair.IsSlight || column.Drawn[^1].IsSlight, overlap descending
            select (column, stair);

        List<StairColumn> continued = [];
        foreach (var (column, stair) in pairs.ToList())
        {
            if (continued.Contains(column) || !free[level.Index].Remove(stair))
                continue;
            column.Drawn.Add(stair);
            continued.Add(column);
        }

        return continued;
    }

    private StairColumn Given(StairEntry entry)
    {
        Level from = levels[entry.From];
        List<Level> served = [.. levels.Skip(entry.From).Take(entry.To - entry.From + 1)];
        Vec2 foot = from.Scale.Metres(entry.At);
        List<DrawnStair?> drawn = served.ConvertAll(level => TakeNear(level, level.Over(from, foot)));
        double? width = entry.Width ?? drawn.Min(stair => stair?.Width);
        if (width is null)
        {
            log.Warn(
                from,
                FindingCodes.StairAssumed,
                $"No treads were found for stair '{entry.Name}', so it was taken as {AssumedWidth} m wide. Give "
                    + $"its width.",
                foot
            );
        }

        Vec2? head = entry.Head is { } point ? from.Scale.Metres(point) : null;
        IEnumerable<DrawnStair> all = served.Zip(drawn, (level, stair) =>
            stair is null ? Undrawn(level) : stair with { Width = entry.Width ?? stair.Width }
        );
        return new StairColumn(from, [.. all], entry);

        DrawnStair Undrawn(Level level) =>
            UndrawnStair(
                level.Over(from, foot),
                head is { } far ? level.Over(from, far) : null,
                width ?? AssumedWidth,
                level
            );
    }

    private static DrawnStair UndrawnStair(Vec2 foot, Vec2? head, double width, Level level)
    {
        Vec2 along = head is { } far ? (far - foot).Unit : level.Axis.Direction;
        Segment first = new Axis(foot, along.Left).Between(-width / 2, width / 2);
        Segment last = new Axis(head ?? foot + (along * AssumedRun), -along.Left).Between(-width / 2, width / 2);
        StairEnd[] ends = [new(first, Openness: 1), new(last, Openness: 1)];
        return new DrawnStair([first.A, first.B, last.A, last.B], width, head is null ? ends[..1] : ends)
        {
            TurnsBack = head is null,
        };
    }

    private DrawnStair? TakeNear(Level level, Vec2 place)
    {
        DrawnStair? nearest = free[level.Index].MinBy(stair => stair.DistanceTo(Segment.OfPoint(place)));
        if (nearest is null || nearest.DistanceTo(Segment.OfPoint(place)) > GivenReach)
            return null;

        free[level.Index].Remove(nearest);
        return nearest;
    }
}
