namespace Evacuation.Cad.Import;

/// <summary>The straight pieces of a drawing, or of one plan in it, in metres.</summary>
internal sealed class Linework(List<Piece> pieces)
{
    public List<Piece> Pieces { get; } = pieces;

    /// <summary>The strokes that the pieces come from, in the drawing's order.</summary>
    public IEnumerable<Stroke> Strokes => Pieces.Select(piece => piece.Stroke).Distinct();

    public IEnumerable<Stroke> RoomOutlines =>
        With(role => role == Role.Rooms).Select(piece => piece.Stroke).Distinct().Where(stroke => stroke.IsClosed);

    public IEnumerable<Piece> With(Func<Role, bool> wanted) => Pieces.Where(piece => wanted(piece.Role));

    public IEnumerable<Segment> Lines(Func<Role, bool> wanted) => With(wanted).Select(piece => piece.Line);

    /// <summary>Adds a piece that the drawing does not have, in the likeness of one that it has.</summary>
    public void AddLike(Piece model, Segment line)
    {
        if (line.Length > 1e-6)
            Pieces.Add(new Piece(line, model.Stroke) { Role = model.Role });
    }
}
