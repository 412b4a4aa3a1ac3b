namespace Evacuation.Cad.Sources.Drawings;

/// <summary>One of the two radii of a swing. One is the doorway, and the other is the open leaf.</summary>
/// <param name="Line">From the hinge to the end of the arc.</param>
/// <param name="Leaf">The lines of a leaf that is drawn on it, if any.</param>
internal sealed record SwingRadius(Segment Line, List<Piece> Leaf)
{
    public bool HasLeaf => Leaf.Count > 0;
}

/// <summary>The arc that a door leaf sweeps, with the lines that make up its symbol.</summary>
internal sealed record Swing(Arc Arc, List<Piece> ArcPieces, SwingRadius AtStart, SwingRadius AtEnd)
{
    /// <summary>In degrees.</summary>
    private const double WidestAjar = 40;

    /// <summary>Whether the leaf is drawn so little open that both radii run near the wall.</summary>
    public bool IsAjar => Arc.Sweep < WidestAjar;

    public Role Role => ArcPieces[0].Role;
    public Vec2 Hinge => Arc.Centre;
    public IEnumerable<Piece> Leaves => AtStart.Leaf.Concat(AtEnd.Leaf);
}
