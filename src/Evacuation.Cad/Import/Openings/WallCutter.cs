namespace Evacuation.Cad.Import;

/// <summary>Opens doorways: it cuts the lines that run through them, and clears away frames, thresholds and handles.</summary>
internal static class WallCutter
{
    /// <summary>How far from the doorway's line a wall's face may be, in metres.</summary>
    private const double Depth = 0.45;

    /// <summary>A line within 20 degrees of the doorway runs through it; a steeper one is a jamb or another wall.</summary>
    private const double ThroughSine = 0.35;

    private const double LongestFitting = 0.25;

    /// <summary>Returns for each opening whether a wall ran through it.</summary>
    public static bool[] Cut(Linework linework, IReadOnlyList<Segment> openings)
    {
        var wasWalledUp = new bool[openings.Count];
        if (openings.Count == 0)
            return wasWalledUp;
        var index = new PieceIndex(linework.With(role => role.IsBarrier() || role.IsDoorLike()));
        var cuts = new Dictionary<Piece, List<(double From, double To)>>();
        var jambs = new List<(Piece Model, Segment Line)>();
        for (int i = 0; i < openings.Count; i++)
        {
            var axis = new Axis(openings[i]);
            double width = openings[i].Length;
            var faces = new List<(Piece Piece, double Offset)>();
            foreach (Piece piece in index.Near(openings[i], Depth + 0.1))
            {
                Segment local = axis.Local(piece.Line);
                if (IsFitting(piece, local.Box, width))
                {
                    Add(piece, (0, 1));
                }
                else if (
                    piece.Role != Role.Column
                    && axis.IsParallel(piece.Line, ThroughSine)
                    && Spans.Inside(local, new Box(0, -Depth, width, Depth)) is var (from, to)
                    && RunsThrough(
                        Math.Min(local.At(from).X, local.At(to).X),
                        Math.Max(local.At(from).X, local.At(to).X),
                        width
                    )
                )
                {
                    Add(piece, (from, to));
                    if (piece.Role.IsBarrier())
                        faces.Add((piece, local.At((from + to) / 2).Y));
                }
            }

            if (faces.Count == 0)
                continue;

            // New jambs keep people out of the hollow between the wall's faces.
            double near = Math.Min(0, faces.Min(face => face.Offset)),
                far = Math.Max(0, faces.Max(face => face.Offset));
            jambs.AddRange(
                new[] { 0, width }.Select(along =>
                    (faces[0].Piece, new Segment(axis.World(along, near), axis.World(along, far)))
                )
            );
            wasWalledUp[i] = faces.Exists(face => face.Piece.Role.IsFabric());
        }

        jambs.ForEach(jamb => linework.AddLike(jamb.Model, jamb.Line));
        foreach (var (piece, spans) in cuts)
        {
            foreach (var (from, to) in Spans.Uncovered(spans, 0, 1))
                linework.AddLike(piece, new Segment(piece.Line.At(from), piece.Line.At(to)));
            piece.Role = Role.Ignored;
        }

        return wasWalledUp;

        void Add(Piece piece, (double From, double To) span)
        {
            cuts.TryAdd(piece, []);
            cuts[piece].Add(span);
        }
    }

    /// <summary>A line that only pokes into the opening from one side is the jamb, and sets the clear width.</summary>
    private static bool RunsThrough(double from, double to, double width) => from < 0.7 * width && to > 0.3 * width;

    private static bool IsFitting(Piece piece, Box local, double width) =>
        piece.Role.IsDoorLike()
            ? new Box(-0.15, -Depth, width + 0.15, Depth).Contains(local)
            : piece.Length < LongestFitting
                && piece.Role != Role.Column
                && new Box(0.15, -0.15, width - 0.15, 0.15).Contains(local);
}
