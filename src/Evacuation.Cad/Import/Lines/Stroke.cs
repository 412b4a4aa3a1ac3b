namespace Evacuation.Cad.Import;

/// <summary>One run of lines of the drawing, with where it came from.</summary>
internal sealed class Stroke(Vec2[] points, bool isClosed, LayerRole layer)
{
    public Vec2[] Points { get; } = points;

    public bool IsClosed { get; } = isClosed;

    public LayerRole Layer { get; } = layer;

    /// <summary>The innermost block that holds it.</summary>
    public Placement? Block { get; init; }

    public bool IsDashed { get; init; }

    /// <summary>For the boundary of a hatch, a solid or a wide polyline: all the loops of that entity.</summary>
    public IReadOnlyList<Vec2[]>? Fill { get; init; }

    /// <summary>Set on the content of a small block that stands for one object, such as a chair or a door.</summary>
    public bool IsSymbol { get; set; }

    /// <summary>Set when its block's name, not its layer's, gave it its role.</summary>
    public bool IsNamedByBlock { get; set; }

    /// <summary>Its straight pieces, in order.</summary>
    public Piece[] Pieces { get; set; } = [];

    public double Length => Pieces.Sum(piece => piece.Length);

    public double Area => Math.Abs(Rings.SignedArea(Points));

    /// <summary>For a closed stroke, twice its area over its length: the thickness of a long wall, or half the side of a square.</summary>
    public double MeanWidth => 2 * Area / Length;
}

/// <summary>A straight piece of a stroke. Its role starts as its layer's and changes as evidence comes in.</summary>
internal sealed class Piece(Segment line, Stroke stroke)
{
    public Segment Line { get; } = line;

    public double Length { get; } = line.Length;

    public Stroke Stroke { get; } = stroke;

    public Role Role { get; set; } = stroke.Layer.Role;
}

/// <summary>Some pieces, ready to be searched by place.</summary>
internal sealed class PieceIndex
{
    public PieceIndex(IEnumerable<Piece> pieces)
    {
        Pieces = [.. pieces];
        Lines = new SegmentIndex(Pieces.Select(piece => piece.Line));
    }

    public Piece[] Pieces { get; }

    public SegmentIndex Lines { get; }

    public List<Piece> Near(Vec2 point, double reach) => Near(new Segment(point, point), reach);

    public List<Piece> Near(Segment probe, double reach) => Lines.Near(probe, reach).ConvertAll(i => Pieces[i]);
}
