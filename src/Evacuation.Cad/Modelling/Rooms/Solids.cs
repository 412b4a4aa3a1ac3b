using Evacuation.Cad.Elements;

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
    private readonly List<Area> solids;
    private readonly List<Area> filledWalls;
    private readonly List<Area> piers;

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
        || solids.Exists(solid => solid.Contains(point))
        || (2 * radius <= ThickestFilledWall && filledWalls.Exists(wall => wall.Contains(point)));

    /// <summary>
    /// Where each wall is drawn as a closed outline, one that is not much stouter than the rest is a pier and not a
    /// room without a door.
    /// </summary>
    public bool IsPier(Vec2 point) => piers.Exists(pier => pier.Contains(point));

    private static IEnumerable<ClosedOutline> Outlines(IEnumerable<Barrier> barriers) =>
        barriers.Select(barrier => barrier.Outline).OfType<ClosedOutline>().Distinct();

    private static List<Area> Filled(IEnumerable<Barrier> barriers) =>
        [
            .. Outlines(barriers)
                .Select(outline => outline.Solid)
                .OfType<IReadOnlyList<Vec2[]>>()
                .Distinct()
                .Select(loops => new Area(loops)),
        ];

    private static List<Area> Piers(List<Barrier> walls)
    {
        List<ClosedOutline> outlines = [.. Outlines(walls)];
        double outlined = outlines.Where(outline => outline.MeanWidth <= ThickestWall).Sum(outline => outline.Length);
        if (outlined <= LeastOutlinedShare * walls.TotalLength())
            return [];

        double[] widths = [.. outlines.Select(outline => outline.MeanWidth).Order()];
        double stoutest = Math.Min(ThickestPier, StoutestPier * widths[widths.Length / 2]);
        return
        [
            .. outlines.Where(outline => outline.MeanWidth <= stoutest).Select(outline => new Area([outline.Points])),
        ];
    }

    private sealed class Area(IReadOnlyList<Vec2[]> loops)
    {
        private readonly Box extent = Box.Of(loops.SelectMany(loop => loop));

        public bool Contains(Vec2 point) => extent.Contains(point) && Areas.Contain(loops, point);
    }
}
