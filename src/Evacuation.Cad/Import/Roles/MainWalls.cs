namespace Evacuation.Cad.Import;

/// <summary>Chooses the layer of walls in a drawing that names none.</summary>
/// <param name="linework">The drawing's lines.</param>
/// <param name="exits">Where the exits are said to be. Walls end at their jambs.</param>
internal sealed class MainWalls(Linework linework, IReadOnlyList<Segment> exits)
{
    /// <summary>Lines that hang together over this many metres are a structure. Furniture does not.</summary>
    private const double StructureSize = 8;

    private readonly SegmentIndex doors = new(
        linework.With(Roles.IsDoorLike).Where(piece => piece.Length > 0.5).Select(piece => piece.Line)
    );

    /// <summary>Returns the layers that it made walls.</summary>
    public List<LayerRole> Choose()
    {
        double named = linework.With(role => role is Role.Wall or Role.Outline).Sum(piece => piece.Length);
        LayerRole? best = linework
            .With(role => role is Role.Unknown or Role.Rooms or Role.Pattern or Role.Obstacle)
            .Where(piece =>
                !piece.Stroke.Layer.IsSetByUser
                && !piece.Stroke.IsDashed
                && !piece.Stroke.IsSymbol
                && (piece.Role != Role.Pattern || piece.Stroke.Fill is not null)
            )
            .GroupBy(piece => piece.Stroke.Layer)
            // A layer named for walls gives way only to one that holds several times as much.
            .Where(layer =>
                named == 0
                || (
                    layer.Key.Role == Role.Unknown
                    && layer.Sum(piece => piece.Length) > 4 * named
                    && !WallShapes.AreRoomOutlines([.. layer])
                )
            )
            .Select(layer =>
                (
                    Layer: layer.Key,
                    Score: Score([.. layer])
                        * (layer.Key.Role == Role.Unknown && !WallShapes.AreRoomOutlines([.. layer]) ? 1 : 0.5)
                )
            )
            .Where(layer => layer.Score > 3 * named)
            .OrderByDescending(layer => layer.Score)
            .FirstOrDefault()
            .Layer;
        if (best is null)
            return [];
        List<Piece> walls = TakeAsWalls(best, "of all layers it looks most like walls");
        if (!WallShapes.AreRoomOutlines(walls))
            return [best];

        // Where rooms' outlines stand for the walls, so does the building's, and it may have a layer of its own.
        var index = new SegmentIndex(walls.Select(piece => piece.Line));
        List<LayerRole> outlines =
        [
            .. from piece in linework.With(role => role is Role.Unknown or Role.Rooms)
            where piece.Role == piece.Stroke.Layer.Role
            group piece by piece.Stroke.Layer into layer
            where WallShapes.AreRoomOutlines([.. layer])
            where
                layer
                    .Where(piece => index.Near(piece.Line, WallShapes.ThickestPartition).Count > 0)
                    .Sum(piece => piece.Length)
                > 0.5 * layer.Sum(piece => piece.Length)
            select layer.Key,
        ];
        outlines.ForEach(layer => TakeAsWalls(layer, "it holds outlines, and the drawing has no other walls"));
        return [best, .. outlines];
    }

    private List<Piece> TakeAsWalls(LayerRole layer, string reason)
    {
        List<Piece> pieces = linework.Pieces.FindAll(piece => piece.Stroke.Layer == layer && piece.Role == layer.Role);
        pieces.ForEach(piece => piece.Role = Role.Wall);
        (layer.Role, layer.Reason) = (Role.Wall, reason);
        return pieces;
    }

    /// <summary>Metres of wall-like line. A line counts more with a second face beside it, in a large structure, and with a door on it.</summary>
    private double Score(List<Piece> pieces)
    {
        var index = new PieceIndex(pieces.Where(piece => piece.Length >= 0.08));
        var shapes = new WallShapes(pieces.Where(piece => piece.Length >= 0.3));
        double score = DisjointSets
            .OfTouching(index.Lines, 0.03)
            .Groups(index.Pieces)
            .Sum(group =>
                Math.Min(1, Box.Of(group.Select(piece => piece.Line)).LongSide / StructureSize)
                * group
                    .Where(piece => piece.Length >= 0.8 && !shapes.IsTread(piece))
                    .Sum(piece =>
                        (Math.Min(piece.Length, 15) * (shapes.IsPaired(piece, WallShapes.ThickestWall) ? 1 : 0.3))
                        + (Math.Min(4, doors.Near(piece.Line, 0.12).Count) * 2)
                    )
            );
        double jambs =
            exits.Count == 0
                ? 1
                : exits
                    .SelectMany(exit => new[] { exit.A, exit.B })
                    .Average(jamb => index.Lines.AnyWithin(jamb, 0.4) ? 1.0 : 0);
        return score * (0.15 + (0.85 * jambs));
    }
}
