namespace Evacuation.Cad.Import;

/// <summary>The arc that a door leaf sweeps, with the lines that make up its symbol.</summary>
internal sealed record Swing(Arc Arc, List<Piece> ArcPieces, List<Piece> LeafAtStart, List<Piece> LeafAtEnd)
{
    public Role Role { get; } = ArcPieces[0].Role;

    public Vec2 Hinge => Arc.Centre;

    public Vec2 Tip(bool atStart) => atStart ? Arc.Start : Arc.End;

    public List<Piece> Leaf(bool atStart) => atStart ? LeafAtStart : LeafAtEnd;
}

/// <summary>Finds door swings by shape. On a door layer an arc of the right size will do; elsewhere it takes a leaf too.</summary>
internal static class SwingFinder
{
    /// <summary>The narrow leaf of an unequal pair, and the leaf of a gate.</summary>
    private const double NarrowestLeaf = 0.28,
        WidestLeaf = 1.8;

    private const double WidestUnnamedLeaf = 1.35;

    /// <summary>How far a leaf may lie from the radius that it stands for, in metres.</summary>
    private const double LeafSlack = 0.13;

    private const double LongestLooseChord = 0.4;

    public static List<Swing> Find(Linework linework)
    {
        var index = new PieceIndex(linework.With(MayHoldDoors));
        IEnumerable<Arc> arcs = linework
            .Strokes.Where(stroke => stroke.Points.Length > 3 && MayHoldDoors(stroke.Pieces[0].Role))
            .SelectMany(stroke => Arc.FindIn(stroke.Points, stroke.IsClosed))
            .Concat(LooseChains(linework).SelectMany(chain => Arc.FindIn(chain, closed: false)));
        var swings = new List<Swing>();
        var seen = new HashSet<Piece>();
        foreach (Arc arc in arcs.Where(arc => arc.Radius is >= NarrowestLeaf and <= WidestLeaf).SelectMany(InQuarters))
        {
            List<Piece> chords =
            [
                .. Segment
                    .Along(arc.Points, closed: false)
                    .SelectMany(chord =>
                        index.Near(chord.Middle, 1e-4).Where(piece => Math.Abs(piece.Length - chord.Length) < 1e-3)
                    )
                    .OrderByDescending(piece => piece.Role.IsDoorLike()),
            ];
            if (chords.Count == 0 || !seen.Add(chords[0]))
                continue;
            var swing = new Swing(
                arc,
                chords,
                Leaf(index, chords[0], arc.Centre, arc.Start),
                Leaf(index, chords[0], arc.Centre, arc.End)
            );
            bool hasLeaf = swing.LeafAtStart.Count + swing.LeafAtEnd.Count > 0;
            if (
                swing.Role.IsDoorLike()
                    ? arc.IsQuarter || (hasLeaf && arc.Sweep is >= 20 and <= 135)
                    : hasLeaf
                        && arc.Sweep is >= 40 and <= 110
                        && arc.Radius <= WidestUnnamedLeaf
                        && !IsCurvedWall(index, arc)
            )
            {
                swings.Add(swing);
            }
        }

        return swings;
    }

    private static bool MayHoldDoors(Role role) =>
        role is Role.Door or Role.DoorOrWindow or Role.Wall or Role.Glazing or Role.Unknown;

    /// <summary>A door that swings both ways is a half circle, shut in the middle.</summary>
    private static IEnumerable<Arc> InQuarters(Arc arc)
    {
        int middle = arc.Points.Length / 2;
        return arc.Sweep is > 160 and < 200
            ? [new Arc(arc.Centre, arc.Points[..(middle + 1)]), new Arc(arc.Centre, arc.Points[middle..])]
            : [arc];
    }

    /// <summary>The lines of a leaf from the hinge to the tip, if one is drawn: a line or a thin rectangle, of about that length.</summary>
    private static List<Piece> Leaf(PieceIndex index, Piece arc, Vec2 hinge, Vec2 tip)
    {
        var radius = new Segment(hinge, tip);
        var axis = new Axis(radius);
        var zone = new Box(-LeafSlack, -LeafSlack, radius.Length + LeafSlack, LeafSlack);

        // A short stretch of wall on another layer is no leaf.
        List<Piece> inside = index
            .Near(radius, LeafSlack)
            .FindAll(piece =>
                (!piece.Role.IsFabric() || (piece.Stroke.Layer == arc.Stroke.Layer && piece.Role == arc.Role))
                && zone.Contains(axis.Local(piece.Line).Box)
            );
        List<Piece> sides = inside.FindAll(piece => piece.Length > 0.75 * radius.Length);
        if (sides.Exists(piece => piece.Role.IsDoorLike()))
            return inside.FindAll(piece => piece.Role.IsDoorLike());
        return
        [
            .. sides,
            .. inside.Where(piece =>
                piece.Length < 0.07
                && sides.Exists(side => side.Stroke == piece.Stroke || side.Line.DistanceTo(piece.Line) < 1e-3)
            ),
        ];
    }

    /// <summary>Whether a second curve runs beside the arc, as the other face of a wall does.</summary>
    private static bool IsCurvedWall(PieceIndex index, Arc arc) =>
        Enumerable
            .Range(1, 3)
            .All(quarter =>
            {
                int at = quarter * (arc.Points.Length - 1) / 4;
                var chord = new Segment(arc.Points[at], arc.Points[at + 1]);
                Vec2 outwards = (chord.Middle - arc.Centre).Unit;
                return new[] { 1, -1 }.Any(way =>
                    index
                        .Near(
                            new Segment(
                                chord.Middle + (outwards * (0.05 * way)),
                                chord.Middle + (outwards * (0.35 * way))
                            ),
                            0
                        )
                        .Exists(piece =>
                            piece.Length < 3 * chord.Length && new Axis(chord).IsParallel(piece.Line, 0.25)
                        )
                );
            });

    /// <summary>Runs of short separate lines that meet end to end: arcs as some exporters write them.</summary>
    private static IEnumerable<Vec2[]> LooseChains(Linework linework)
    {
        var chain = new List<Vec2>();
        foreach (Stroke stroke in linework.Strokes)
        {
            bool loose = stroke.Pieces is [{ Length: < LongestLooseChord } piece] && MayHoldDoors(piece.Role);
            var (a, b) = stroke.Pieces[0].Line;
            if (loose && chain.Count == 2 && Math.Min(chain[0].DistanceTo(a), chain[0].DistanceTo(b)) < 1e-3)
                chain.Reverse();
            if (loose && chain.Count > 0 && Math.Min(chain[^1].DistanceTo(a), chain[^1].DistanceTo(b)) < 1e-3)
            {
                chain.Add(chain[^1].DistanceTo(a) < 1e-3 ? b : a);
                continue;
            }

            if (chain.Count > 3)
                yield return [.. chain];
            chain.Clear();
            if (loose)
                chain.AddRange([a, b]);
        }

        if (chain.Count > 3)
            yield return [.. chain];
    }
}
