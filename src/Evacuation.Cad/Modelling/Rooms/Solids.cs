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
    private const double ThickestPier = 2.2;

    /// <summary>A pier is at most this many times as stout as the usual wall.</summary>
    private const double StoutestPier = 3;

    /// <summary>Walls are drawn as closed outlines if more than this share of their lines are.</summary>
    private const double LeastOutlinedShare = 0.6;

    private readonly List<Vec2[]> walkable;
    private readonly List<Area> solids;
    private readonly List<Area> piers;

    public Solids(IReadOnlyList<Barrier> barriers)
    {
        walkable =
        [
            .. Outlines(barriers.Where(barrier => barrier.Kind == BarrierKind.Outline))
                .Select(outline => outline.Points),
        ];
        IEnumerable<IReadOnlyList<Vec2[]>> filled = Outlines(barriers)
            .Select(outline => outline.Solid)
            .OfType<IReadOnlyList<Vec2[]>>();
        solids = [.. filled.Distinct().Select(loops => new Area(loops))];
        piers = Piers([.. barriers.Where(barrier => barrier.Kind == BarrierKind.Wall)]);
    }

    public bool Contain(Vec2 point) =>
        (walkable.Count > 0 && !Areas.Contain(walkable, point)) || solids.Exists(solid => solid.Contains(point));

    /// <summary>
    /// Where each wall is drawn as a closed outline, one that is not much stouter than the rest is a pier and not a
    /// room without a door.
    /// </summary>
    public bool IsPier(Vec2 point) => piers.Exists(pier => pier.Contains(point));

    private static IEnumerable<ClosedOutline> Outlines(IEnumerable<Barrier> barriers) =>
        barriers.Select(barrier => barrier.Outline).OfType<ClosedOutline>().Distinct();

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
