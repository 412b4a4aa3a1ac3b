namespace Evacuation.Cad.Import;

/// <summary>Caps thick walls that are drawn without a line across their end, and would let people walk inside them.</summary>
internal static class OpenWallEnds
{
    /// <summary>Two faces further apart than this, in metres, are a corridor and not one wall.</summary>
    private const double Thickest = 0.65;

    private const double Touch = 0.05;

    public static void Cap(Linework linework)
    {
        var walls = new PieceIndex(linework.With(role => role == Role.Wall));
        var near = new List<int>();
        List<(Piece Piece, Segment Outwards)> loose =
        [
            .. from piece in walls.Pieces
            where !piece.Stroke.IsClosed && piece.Length > Thickest
            from line in new[] { piece.Line, new Segment(piece.Line.B, piece.Line.A) }
            where walls.Lines.Near(new Segment(line.B, line.B), Touch, near).Count == 1
            select (piece, line),
        ];
        var tips = new SegmentIndex(loose.Select(end => new Segment(end.Outwards.B, end.Outwards.B)));
        for (int i = 0; i < loose.Count; i++)
        {
            var (piece, end) = loose[i];
            foreach (Segment other in tips.Near(end.B, Thickest).Where(j => j > i).Select(j => loose[j].Outwards))
            {
                if (
                    end.Direction.Dot(other.Direction) > 0.99
                    && Math.Abs((other.B - end.B).Dot(end.Direction)) < 0.15
                    && end.B.DistanceTo(other.B) >= NarrowGaps.NarrowestWay
                )
                {
                    linework.AddLike(piece, new Segment(end.B, other.B));
                }
            }
        }
    }
}
