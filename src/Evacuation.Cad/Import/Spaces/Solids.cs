namespace Evacuation.Cad.Import;

/// <summary>The areas that the drawing itself shows to be no floor: hatched walls, columns, obstacles, voids and holes in a walkable outline.</summary>
internal sealed class Solids
{
    private const double ThickestWall = 1.3,
        ThickestPier = 2.2;

    private readonly List<(Box Box, IReadOnlyList<Vec2[]> Loops)> areas;
    private readonly List<Vec2[]> walkable;
    private readonly List<(Box Box, Vec2[] Ring)> piers = [];

    public Solids(Linework linework)
    {
        List<Piece> closed =
        [
            .. linework.With(Roles.IsBarrier).Where(piece => piece.Stroke.IsClosed).DistinctBy(piece => piece.Stroke),
        ];
        walkable = [.. closed.Where(piece => piece.Role == Role.Outline).Select(piece => piece.Stroke.Points)];
        areas =
        [
            .. closed
                .Select(piece =>
                    piece.Stroke.Fill
                    ?? (
                        piece.Role == Role.Obstacle || piece.Stroke.Layer.Named is Role.Column or Role.Void
                            ? [piece.Stroke.Points]
                            : null
                    )
                )
                .OfType<IReadOnlyList<Vec2[]>>()
                .Distinct()
                .Select(loops => (Box.Of(loops.SelectMany(loop => loop)), loops)),
        ];

        List<Stroke> outlines = [.. closed.Where(piece => piece.Role == Role.Wall).Select(piece => piece.Stroke)];
        double typical = outlines.Select(outline => outline.MeanWidth).Order().ElementAtOrDefault(outlines.Count / 2);
        if (
            outlines.Where(outline => outline.MeanWidth <= ThickestWall).Sum(outline => outline.Length)
            > 0.6 * linework.With(role => role == Role.Wall).Sum(piece => piece.Length)
        )
        {
            piers =
            [
                .. outlines
                    .Where(outline => outline.MeanWidth <= Math.Min(ThickestPier, 3 * typical))
                    .Select(outline => (Box.Of(outline.Points), outline.Points)),
            ];
        }
    }

    /// <summary>Where each wall is drawn as a closed outline, one that is not much stouter than the rest is a pier and not a room without a door.</summary>
    public bool IsPier(Vec2 point) =>
        piers.Exists(pier => pier.Box.Contains(point) && Rings.Contains(pier.Ring, point));

    public bool Contain(Vec2 point) =>
        (walkable.Count > 0 && !IsInside(walkable, point))
        || areas.Exists(area => area.Box.Contains(point) && IsInside(area.Loops, point));

    private static bool IsInside(IReadOnlyList<Vec2[]> loops, Vec2 point) =>
        loops.Count(loop => Rings.Contains(loop, point)) % 2 == 1;
}
