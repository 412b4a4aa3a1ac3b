namespace Evacuation.Cad.Sources.Drawings;

/// <summary>
/// The straight pieces of a drawing in metres, each with its role. It never changes: a recogniser looks at it and
/// returns a <see cref="Revision"/>, from which the next linework is made here.
/// </summary>
internal sealed class Linework
{
    private readonly List<Piece> pieces;

    /// <summary>The layers of which the shapes have said more than the name does.</summary>
    private readonly Dictionary<NamedLayer, LayerVerdict> verdicts;

    private Linework(List<Piece> pieces, Dictionary<NamedLayer, LayerVerdict> verdicts)
    {
        this.pieces = pieces;
        this.verdicts = verdicts;
    }

    public IReadOnlyList<Piece> Pieces => pieces;

    /// <summary>The first piece of each stroke, in the drawing's order.</summary>
    public IEnumerable<Piece> FirstPieces => pieces.DistinctBy(piece => piece.Stroke);

    public static Linework Of(IEnumerable<Stroke> strokes)
    {
        var pieces = new List<Piece>();
        foreach (Stroke stroke in strokes)
        {
            foreach (Segment line in stroke.Lines)
                pieces.Add(new Piece(pieces.Count, line, stroke, stroke.RoleByBlock ?? stroke.Layer.Role));
        }

        return new Linework(pieces, []);
    }

    public IEnumerable<Piece> With(Role wanted) => pieces.Where(piece => piece.Role == wanted);

    public IEnumerable<Piece> With(Func<Role, bool> isWanted) => pieces.Where(piece => isWanted(piece.Role));

    public LayerVerdict VerdictOn(NamedLayer layer) => verdicts.GetValueOrDefault(layer, layer.Verdict);

    public Role RoleOf(NamedLayer layer) => VerdictOn(layer).Role;

    public Linework Revised(Revision revision)
    {
        List<Piece> revised = [.. pieces];
        foreach (var (piece, role) in revision.Roles)
            revised[piece.Index] = new Piece(piece.Index, piece.Line, piece.Stroke, role);
        foreach (var (model, line) in revision.Added)
            revised.Add(new Piece(revised.Count, line, model.Stroke, model.Role));

        var layers = new Dictionary<NamedLayer, LayerVerdict>(verdicts);
        foreach (var (layer, verdict) in revision.Layers)
            layers[layer] = verdict;
        return new Linework(revised, layers);
    }
}
