namespace Evacuation.Cad.Import;

/// <summary>The areas that the drawing itself shows to be no floor: hatched walls, columns, obstacles, voids and holes in a walkable outline.</summary>
internal sealed class Solids
{
    private readonly List<(Box Box, IReadOnlyList<Vec2[]> Loops)> areas;
    private readonly List<Vec2[]> walkable;

    public Solids(Linework linework)
    {
        List<Piece> closed = [.. linework.With(Roles.IsBarrier).Where(piece => piece.Stroke.IsClosed).DistinctBy(piece => piece.Stroke)];
        walkable = [.. closed.Where(piece => piece.Role == Role.Outline).Select(piece => piece.Stroke.Points)];
        areas =
        [
            .. closed.Select(piece => piece.Stroke.Fill ?? (piece.Role is Role.Column or Role.Obstacle or Role.Void ? [piece.Stroke.Points] : null))
                .OfType<IReadOnlyList<Vec2[]>>().Distinct().Select(loops => (Box.Of(loops.SelectMany(loop => loop)), loops)),
        ];
    }

    public bool Contain(Vec2 point) =>
        (walkable.Count > 0 && !IsInside(walkable, point)) || areas.Exists(area => area.Box.Contains(point) && IsInside(area.Loops, point));

    private static bool IsInside(IReadOnlyList<Vec2[]> loops, Vec2 point) => loops.Count(loop => Rings.Contains(loop, point)) % 2 == 1;
}
