using Evacuation.Cad.Elements;
using Evacuation.Cad.Problems;

namespace Evacuation.Cad.Sources.Drawings;

/// <summary>
/// What a recogniser concludes about a <see cref="Linework"/>. Of two roles for one piece, the later counts.
/// </summary>
internal sealed class Revision
{
    private readonly List<(Piece Piece, Role Role)> roles = [];
    private readonly Dictionary<NamedLayer, LayerVerdict> layers = [];

    public IReadOnlyList<(Piece Piece, Role Role)> Roles => roles;
    public IReadOnlyDictionary<NamedLayer, LayerVerdict> Layers => layers;
    public IReadOnlyList<AddedLine<Piece>> Added { get; private init; } = [];

    public static Revision Adding(IEnumerable<AddedLine<Piece>> lines) => new() { Added = [.. lines] };

    public static Revision Of(Cuts<Piece> cuts)
    {
        Revision revision = Adding(cuts.Added);
        revision.Assign(cuts.Removed, Role.Ignored);
        return revision;
    }

    public void Assign(Piece piece, Role role) => roles.Add((piece, role));

    public void Assign(IEnumerable<Piece> pieces, Role role)
    {
        foreach (Piece piece in pieces)
            Assign(piece, role);
    }

    /// <summary>Says what a layer as a whole is taken for, and why. It changes no piece.</summary>
    public void Explain(NamedLayer layer, Role role, Phrase reason) => layers[layer] = new LayerVerdict(role, reason);
}
