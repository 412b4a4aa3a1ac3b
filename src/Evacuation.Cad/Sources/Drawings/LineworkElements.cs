using Evacuation.Cad.Elements;

namespace Evacuation.Cad.Sources.Drawings;

/// <summary>Turns recognised linework into elements, which know nothing of layers and blocks.</summary>
internal static class LineworkElements
{
    public static StoreyElements Of(Linework linework, IReadOnlyList<DrawnDoor> doors, DrawingScale scale)
    {
        // Indexed as the pieces are.
        var barriers = new Barrier?[linework.Pieces.Count];
        var outlines = new Dictionary<Stroke, ClosedOutline>();
        foreach (Piece piece in linework.Pieces)
        {
            if (piece.Role.AsBarrier() is not { } kind)
                continue;

            Stroke stroke = piece.Stroke;
            if (stroke.IsClosed && !outlines.ContainsKey(stroke))
                outlines[stroke] = OutlineOf(stroke, kind);
            barriers[piece.Index] = new Barrier(piece.Line, kind)
            {
                Outline = outlines.GetValueOrDefault(stroke),
                IsGuessed = kind == BarrierKind.Wall && linework.RoleOf(stroke.Layer) == Role.Unknown,
                Origin = stroke.Origin,
            };
        }

        return new StoreyElements(scale)
        {
            Barriers = [.. barriers.OfType<Barrier>()],
            Doors = [.. doors.Select(drawn => drawn.Door with { Symbol = SymbolOf(drawn) })],
            UnsureWalls = [.. linework.With(Role.UnsureWall).Lines()],
            RoomOutlines = [.. RoomOutlines(linework)],
            Treads = [.. linework.With(Role.Stair).Select(piece => new Tread(piece.Line, piece.Stroke.Origin))],
        };

        List<Barrier> SymbolOf(DrawnDoor door) =>
            [.. door.Symbol.Select(piece => barriers[piece.Index]).OfType<Barrier>()];
    }

    private static ClosedOutline OutlineOf(Stroke stroke, BarrierKind kind)
    {
        bool isSolidByName = kind == BarrierKind.Obstacle || stroke.Layer.Named is Role.Column or Role.Void;
        IReadOnlyList<Vec2[]>? byName = isSolidByName ? [stroke.Points] : null;
        return new ClosedOutline(stroke.Points, stroke.Length, stroke.Fill ?? byName);
    }

    private static IEnumerable<RoomOutline> RoomOutlines(Linework linework) =>
        from stroke in linework.With(Role.Rooms).Select(piece => piece.Stroke).Distinct()
        where stroke.IsClosed && Box.Of(stroke.Points).LongSide < StoreyElements.LongestLine
        select new RoomOutline(stroke.Points, stroke.Origin);
}
