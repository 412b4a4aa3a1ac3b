using NetTopologySuite.Index.Strtree;
using Interval = Evacuation.Cad.Geometry.Interval;

namespace Evacuation.Cad.Sources.Models;

/// <summary>
/// Follows a model's treads up from floor to floor. It goes by their geometry alone, since exporters group flights into
/// stairs in every way, and write their numbers wrongly. Lengths are in metres.
/// </summary>
internal sealed class ClimbFinder
{
    /// <summary>The next tread is no further away on the plan.</summary>
    private const double TreadReach = 0.2;

    /// <summary>It has at least this share of the contact that the nearest has.</summary>
    private const double LeastContact = 0.4;

    /// <summary>One steps off over an edge that is at least this long.</summary>
    private const double ShortestEdge = 0.45;

    /// <summary>
    /// The floor is looked for at these distances before that edge, since some stairs end short of it.
    /// </summary>
    private static readonly double[] FloorReaches = [0.15, 0.3, 0.5];

    private readonly List<StairTread> treads;
    private readonly IReadOnlyList<LevelFloor> floors;
    private readonly STRtree<int> index = new();
    private readonly HashSet<StairTread> used = [];

    /// <param name="treads">From the lowest up.</param>
    /// <param name="floors">The storeys.</param>
    private ClimbFinder(List<StairTread> treads, IReadOnlyList<LevelFloor> floors)
    {
        this.treads = treads;
        this.floors = floors;
        for (int i = 0; i < treads.Count; i++)
            index.Insert(treads[i].Area.Box.ToEnvelope(), i);
    }

    public static List<Climb> Find(List<StairTread> treads, IReadOnlyList<LevelFloor> floors)
    {
        var finder = new ClimbFinder(treads, floors);
        List<Climb> climbs = [];
        foreach (StairTread tread in treads)
        {
            if (!finder.used.Contains(tread))
                climbs.Add(finder.From(tread));
        }

        return climbs;
    }

    private Climb From(StairTread first)
    {
        List<StairTread> climbed = [first];
        ClimbEnd? head;
        StairTread? next;
        while (true)
        {
            StairTread last = climbed[^1];
            next = Next(last);
            double highest = Math.Min(last.Height + Heights.Riser, (next?.Height + Climb.Flush) ?? double.MaxValue);
            head = EndAt(last, climbed.Count > 1 ? climbed[^2] : null, last.Height - Climb.Flush, highest);
            if (head is not null || next is null || used.Contains(next))
                break;
            climbed.Add(next);
        }

        used.UnionWith(climbed);
        ClimbEnd? foot = EndAt(
            first,
            climbed.ElementAtOrDefault(1),
            first.Height - Heights.Riser,
            first.Height + Climb.Flush,
            head
        );
        return new Climb(climbed, foot, head) { IsBranch = head is null && next is not null };
    }

    /// <summary>
    /// The lowest of those that lie along a tread and are at most a riser higher. One that only touches its end is of a
    /// stair beside it.
    /// </summary>
    private StairTread? Next(StairTread tread)
    {
        Footprint around = tread.Area.Grown(TreadReach);
        List<(StairTread Tread, double Contact)> higher =
        [
            .. from i in index.Query(around.Box.ToEnvelope())
            orderby i
            let other = treads[i]
            where other.Height > tread.Height && other.Height - tread.Height <= Heights.Riser
            select (other, (other.Area & around).Area),
        ];
        double least = LeastContact * higher.Select(other => other.Contact).DefaultIfEmpty().Max();
        return higher.Find(other => other.Contact > least).Tread;
    }

    /// <summary>
    /// Where one can step from a tread on to a floor between two heights, away from the tread beside it.
    /// </summary>
    private ClimbEnd? EndAt(
        StairTread tread,
        StairTread? beside,
        double lowest,
        double highest,
        ClimbEnd? otherEnd = null
    )
    {
        Vec2[] corners = tread.Strip.Corners;
        Array.Reverse(corners);
        IEnumerable<ClimbEnd> ends =
            from floor in floors
            where
                floor.Tiers.All.Any(tier =>
                    tier.Height >= lowest - Heights.Step && tier.Height <= highest + Heights.Step
                )
            from edge in Segment.Along(corners, closed: true)
            where edge.Length >= ShortestEdge && edge != otherEnd?.Step && !Faces(edge, beside)
            let end = EndBefore(edge, floor, new Interval(lowest, highest))
            where end is not null
            orderby Rounded.ToCentimetre(edge.Middle.DistanceTo(beside?.Middle ?? tread.Middle)) descending
            select end;
        return ends.FirstOrDefault();
    }

    private static bool Faces(Segment edge, StairTread? other) =>
        other is not null
        && new Axis(edge).Local(other.Middle) is { Y: > 0 } local
        && local.X > 0
        && local.X < edge.Length;

    private static ClimbEnd? EndBefore(Segment edge, LevelFloor floor, Interval heights)
    {
        foreach (double reach in FloorReaches)
        {
            Vec2 before = new Axis(edge).World(edge.Length / 2, reach);
            if (floor.Tiers.HeightAt(before) is not { } height || height < heights.From || height > heights.To)
                continue;

            // The line starts on the tread, since a wall may stand right at its edge.
            var way = new Segment(new Axis(edge).World(edge.Length / 2, -Climb.Flush), before);
            if (floor.PieceAt(before) is { } piece)
                return floor.Walls.Blocks(way) ? null : new ClimbEnd(floor, piece, height, edge);
        }

        return null;
    }
}
