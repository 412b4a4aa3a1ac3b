using Evacuation.Cad.Elements;
using Evacuation.Cad.Model;
using NetTopologySuite.Index.Strtree;

namespace Evacuation.Cad.Modelling;

/// <summary>Finds the separate plans that stand side by side in a source, and drops stray lines.</summary>
internal sealed class PlanSplitter
{
    /// <summary>
    /// Lines in neighbouring squares of this side, in metres, belong to one plan. It bridges the gaps between piers.
    /// </summary>
    private const double Square = 4;

    /// <summary>A group of lines smaller than this, in metres, holds no room.</summary>
    private const double SmallestPlan = 2.5;

    /// <summary>In metres. It keeps the middle of a line on a plan's very edge inside, whatever the rounding.</summary>
    private const double Slack = 1e-6;

    /// <summary>The name of an entrance may stand this far outside the walls, in metres.</summary>
    private const double NameReach = 2.5;

    /// <summary>Half of a square's neighbours. The other half find it in turn.</summary>
    private static readonly (int X, int Y)[] LaterNeighbours = [(1, -1), (1, 0), (1, 1), (0, 1)];

    private readonly List<Box> extents;
    private readonly STRtree<int> tree = new();

    private PlanSplitter(List<Box> extents)
    {
        this.extents = extents;
        for (int plan = 0; plan < extents.Count; plan++)
            tree.Insert(extents[plan].ToEnvelope(), plan);
    }

    /// <summary>From left to right.</summary>
    public static IEnumerable<PlanElements> Split(PlanElements whole)
    {
        List<Box> extents = Extents([
            .. whole.Barriers.Lines(),
            .. whole.GivenBarriers,
            .. whole.ShutDoors.Lines(),
            .. whole.Exits.Select(exit => exit.Closure),
        ]);
        extents.RemoveAll(box =>
            box.ShortSide < SmallestPlan && !whole.Exits.Any(exit => box.Contains(exit.Line.Middle))
        );
        extents = [.. extents.OrderBy(box => Rounded.ToMillimetre(box.MinX)).ThenBy(box => box.MinY)];

        var splitter = new PlanSplitter(extents);
        List<Barrier>[] barriers = splitter.Deal(whole.Barriers);
        List<Segment>[] given = splitter.Deal(whole.GivenBarriers, line => line.Middle);
        List<Door>[] doors = splitter.Deal(whole.ShutDoors);
        List<Exit>[] exits = splitter.Deal(whole.Exits);
        List<Tread>[] treads = splitter.Deal(whole.Treads);
        List<PlaceMark>[] marks = splitter.Deal(whole.Marks, mark => Box.Of(mark.Points).Middle, NameReach);
        List<Label>[] labels = splitter.Deal(whole.Labels, label => label.Place, NameReach);
        List<RoomOutline>[] outlines = splitter.DealOutlines(whole.RoomOutlines);
        return extents.Select(
            (extent, plan) =>
                new PlanElements(barriers[plan], given[plan], doors[plan], exits[plan])
                {
                    RoomOutlines = outlines[plan],
                    Labels = labels[plan],
                    Treads = treads[plan],
                    Marks = marks[plan],
                    Known = whole.Known,
                    Extent = extent,
                }
        );
    }

    /// <summary>
    /// The boxes round groups of lines. No two overlap, so a column alone in a hall stays with the hall.
    /// </summary>
    private static List<Box> Extents(List<Segment> lines)
    {
        IEnumerable<Box> groups = Neighbourhoods(lines).Groups(lines).Select(group => Box.Of(group).Grown(Slack));
        var extents = new List<Box>();
        foreach (Box group in groups.OrderByDescending(box => box.LongSide))
        {
            Box merged = group;
            for (int other = extents.FindIndex(merged.Overlaps); other >= 0; other = extents.FindIndex(merged.Overlaps))
            {
                merged = merged.With(extents[other]);
                extents.RemoveAt(other);
            }

            extents.Add(merged);
        }

        return extents;
    }

    /// <summary>Joins the lines that pass through the same square or through neighbouring ones.</summary>
    private static DisjointSets Neighbourhoods(List<Segment> lines)
    {
        var sets = new DisjointSets(lines.Count);
        var firstIn = new Dictionary<(long X, long Y), int>();
        for (int i = 0; i < lines.Count; i++)
        {
            int steps = (int)(lines[i].Length / Square) + 1;
            for (int step = 0; step <= steps; step++)
            {
                Vec2 point = lines[i].At((double)step / steps) / Square;
                var square = ((long)Math.Floor(point.X), (long)Math.Floor(point.Y));
                if (!firstIn.TryAdd(square, i))
                    sets.Join(i, firstIn[square]);
            }
        }

        foreach (var (square, line) in firstIn)
        {
            foreach (var (x, y) in LaterNeighbours)
            {
                if (firstIn.TryGetValue((square.X + x, square.Y + y), out int other))
                    sets.Join(line, other);
            }
        }

        return sets;
    }

    private List<T>[] Deal<T>(IEnumerable<T> items)
        where T : IHasLine => Deal(items, item => item.Line.Middle);

    /// <summary>The items of each plan.</summary>
    private List<T>[] Deal<T>(IEnumerable<T> items, Func<T, Vec2> placeOf, double reach = 0)
    {
        List<T>[] dealt = [.. extents.Select(_ => new List<T>())];
        int? last = null;
        foreach (T item in items)
        {
            // An item mostly lies in the same plan as the one before it, which saves a search.
            Vec2 place = placeOf(item);
            int? found = last is { } likely && extents[likely].Contains(place) ? likely : PlanAt(place, 0);
            if (reach > 0)
                found ??= PlanAt(place, reach);
            if (found is not { } plan)
                continue;

            dealt[plan].Add(item);
            last = plan;
        }

        return dealt;
    }

    /// <summary>An outline belongs to every plan that holds one of its edges.</summary>
    private List<RoomOutline>[] DealOutlines(IEnumerable<RoomOutline> outlines)
    {
        var edges = outlines.SelectMany(outline => outline.Edges, (outline, edge) => (Outline: outline, edge.Middle));
        return Array.ConvertAll(Deal(edges, edge => edge.Middle), own =>
            own.Select(edge => edge.Outline).Distinct().ToList()
        );
    }

    private int? PlanAt(Vec2 place, double reach) =>
        tree.Query(Box.Around(place, reach).ToEnvelope()) is [var plan, ..] ? plan : null;
}
