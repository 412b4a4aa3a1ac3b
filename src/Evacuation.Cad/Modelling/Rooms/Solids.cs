using Evacuation.Cad.Elements;
using NetTopologySuite.Index.Strtree;

namespace Evacuation.Cad.Modelling;

/// <summary>
/// The areas that the source itself shows to be no floor: hatched walls, columns, obstacles, voids and holes in a
/// walkable outline.
/// </summary>
internal sealed class Solids
{
    // In metres.
    private const double ThickestWall = 1.3;
    private const double ThickestFilledWall = 1.8;
    private const double ThickestPier = 2.2;

    /// <summary>A pier is at most this many times as stout as the usual wall.</summary>
    private const double StoutestPier = 3;

    /// <summary>Walls are drawn as closed outlines if more than this share of their lines are.</summary>
    private const double LeastOutlinedShare = 0.6;

    private readonly List<Vec2[]> walkable;
    private readonly AreaIndex solids;
    private readonly AreaIndex filledWalls;
    private readonly AreaIndex piers;

    public Solids(IReadOnlyList<Barrier> barriers)
    {
        walkable =
        [
            .. Outlines(barriers.Where(barrier => barrier.Kind == BarrierKind.Outline))
                .Select(outline => outline.Points),
        ];
        ILookup<bool, Barrier> byIsWall = barriers.ToLookup(barrier => barrier.Kind == BarrierKind.Wall);
        solids = Filled(byIsWall[false]);
        filledWalls = Filled(byIsWall[true]);
        piers = Piers([.. byIsWall[true]]);
    }

    /// <summary>
    /// A fill among the walls that is as wide as a room may be a floor's finish, and is not taken as solid.
    /// </summary>
    /// <param name="point">The most open point of a closed area.</param>
    /// <param name="radius">Its distance to the nearest barrier.</param>
    public bool Contain(Vec2 point, double radius) =>
        (walkable.Count > 0 && !Areas.Contain(walkable, point))
        || solids.Contains(point)
        || (2 * radius <= ThickestFilledWall && filledWalls.Contains(point));

    /// <summary>
    /// Where each wall is drawn as a closed outline, one that is not much stouter than the rest is a pier and not a
    /// room without a door.
    /// </summary>
    public bool IsPier(Vec2 point) => piers.Contains(point);

    private static IEnumerable<ClosedOutline> Outlines(IEnumerable<Barrier> barriers) =>
        barriers.Select(barrier => barrier.Outline).OfType<ClosedOutline>().Distinct();

    private static AreaIndex Filled(IEnumerable<Barrier> barriers) =>
        new(Outlines(barriers).Select(outline => outline.Solid).OfType<IReadOnlyList<Vec2[]>>().Distinct());

    private static AreaIndex Piers(List<Barrier> walls)
    {
        List<ClosedOutline> outlines = [.. Outlines(walls)];
        double outlined = outlines.Where(outline => outline.MeanWidth <= ThickestWall).Sum(outline => outline.Length);
        if (outlined <= LeastOutlinedShare * walls.TotalLength())
            return new AreaIndex([]);

        double[] widths = [.. outlines.Select(outline => outline.MeanWidth).Order()];
        double stoutest = Math.Min(ThickestPier, StoutestPier * widths[widths.Length / 2]);
        return new AreaIndex(
            outlines.Where(outline => outline.MeanWidth <= stoutest).Select(outline => new[] { outline.Points })
        );
    }

    /// <summary>Areas that are each bounded by some loops, ready to be searched by place.</summary>
    private sealed class AreaIndex
    {
        private readonly STRtree<IReadOnlyList<Vec2[]>> tree = new();

        public AreaIndex(IEnumerable<IReadOnlyList<Vec2[]>> areas)
        {
            foreach (IReadOnlyList<Vec2[]> loops in areas)
                tree.Insert(Box.Of(loops.Select(Box.Of)).ToEnvelope(), loops);
        }

        public bool Contains(Vec2 point) =>
            tree.Query(Box.Around(point, 0).ToEnvelope()).Any(loops => Areas.Contain(loops, point));
    }
}
