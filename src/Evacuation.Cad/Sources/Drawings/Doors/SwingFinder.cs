namespace Evacuation.Cad.Sources.Drawings;

/// <summary>
/// Finds door swings by shape. On a door layer an arc of the right size will do; elsewhere it takes a leaf too. Lengths
/// are in metres, and angles in degrees.
/// </summary>
internal static class SwingFinder
{
    /// <summary>The narrow leaf of an unequal pair.</summary>
    private const double NarrowestLeaf = 0.28;

    /// <summary>The leaf of a gate.</summary>
    private const double WidestLeaf = 1.8;

    // With a leaf.
    private const double LeastSweep = 13;
    private const double MostSweep = 135;

    // On a layer that is not named for doors. A narrower leaf that is drawn ajar is a cupboard's or a window's.
    private const double WidestUnnamedLeaf = 1.35;
    private const double NarrowestUnnamedAjarLeaf = 0.65;
    private const double MostUnnamedSweep = 110;

    // A door that swings both ways.
    private const double LeastDoubleSweep = 160;
    private const double MostDoubleSweep = 200;

    /// <summary>How far a leaf may lie from the radius that it stands for.</summary>
    private const double LeafSlack = 0.13;

    /// <summary>A leaf's long sides cover more than this share of the radius.</summary>
    private const double LeastLeafShare = 0.75;
    private const double ThickestLeaf = 0.07;

    /// <summary>A piece that passes this near a chord's middle, and is as long, is that chord.</summary>
    private const double OnChord = 1e-4;

    /// <summary>Points and lengths this close are the same.</summary>
    private const double Same = 1e-3;

    private const double LongestLooseChord = 0.4;

    // The other face of a curved wall: its distance, and its chords' direction and length beside the arc's.
    private const double ThinnestCurvedWall = 0.05;
    private const double ThickestCurvedWall = 0.35;
    private const double OtherFaceSine = 0.25;
    private const double MostChordRatio = 3;

    public static List<Swing> Find(Linework linework)
    {
        var index = new LineIndex<Piece>(linework.With(MayHoldDoors));
        var swings = new List<Swing>();
        var seen = new HashSet<Piece>();
        IEnumerable<Arc> ofLeafSize = Arcs(linework).Where(arc => arc.Radius is >= NarrowestLeaf and <= WidestLeaf);
        foreach (Arc arc in ofLeafSize.SelectMany(InQuarters))
        {
            List<Piece> chords = PiecesOf(arc, index);
            if (chords.Count == 0 || !seen.Add(chords[0]))
                continue;

            SwingRadius atStart = RadiusOf(new Segment(arc.Centre, arc.Start), chords[0], index);
            SwingRadius atEnd = RadiusOf(new Segment(arc.Centre, arc.End), chords[0], index);
            var swing = new Swing(arc, chords, atStart, atEnd);
            if (LooksLikeDoor(swing, index))
                swings.Add(swing);
        }

        return swings;
    }

    private static bool MayHoldDoors(Role role) =>
        role is Role.Door or Role.DoorOrWindow or Role.Wall or Role.Glazing or Role.Unknown or Role.UnsureWall;

    private static IEnumerable<Arc> Arcs(Linework linework)
    {
        List<Piece> firstPieces = [.. linework.FirstPieces];
        IEnumerable<Arc> inStrokes =
            from piece in firstPieces
            where piece.Stroke.Points.Length >= Arc.FewestPoints && MayHoldDoors(piece.Role)
            from arc in Arc.FindIn(piece.Stroke.Points, piece.Stroke.IsClosed)
            select arc;
        return inStrokes.Concat(LooseChains(firstPieces).SelectMany(chain => Arc.FindIn(chain, closed: false)));
    }

    /// <summary>A door that swings both ways is a half circle, shut in the middle.</summary>
    private static IEnumerable<Arc> InQuarters(Arc arc)
    {
        if (arc.Sweep is not (> LeastDoubleSweep and < MostDoubleSweep))
            return [arc];

        int middle = arc.Points.Length / 2;
        return [new Arc(arc.Centre, arc.Points[..(middle + 1)]), new Arc(arc.Centre, arc.Points[middle..])];
    }

    /// <summary>The arc may be drawn on several layers. The pieces on door layers come first.</summary>
    private static List<Piece> PiecesOf(Arc arc, LineIndex<Piece> index) =>
        [
            .. from chord in arc.Chords
            from piece in index.Near(chord.Middle, OnChord)
            where Math.Abs(piece.Length - chord.Length) < Same
            orderby piece.Role.IsDoorLike() descending
            select piece,
        ];

    private static bool LooksLikeDoor(Swing swing, LineIndex<Piece> index)
    {
        Arc arc = swing.Arc;
        bool hasLeaf = swing.AtStart.HasLeaf || swing.AtEnd.HasLeaf;
        if (swing.Role.IsDoorLike())
            return arc.IsQuarter || (hasLeaf && arc.Sweep is >= LeastSweep and <= MostSweep);
        return hasLeaf
            && arc.Sweep is >= LeastSweep and <= MostUnnamedSweep
            && (!swing.IsAjar || arc.Radius >= NarrowestUnnamedAjarLeaf)
            && arc.Radius <= WidestUnnamedLeaf
            && !IsCurvedWall(arc, index);
    }

    /// <summary>A leaf is a line or a thin rectangle from the hinge to the tip, of about that length.</summary>
    private static SwingRadius RadiusOf(Segment radius, Piece arc, LineIndex<Piece> index)
    {
        var axis = new Axis(radius);
        var zone = new Box(-LeafSlack, -LeafSlack, radius.Length + LeafSlack, LeafSlack);
        List<Piece> inside = index
            .Near(radius, LeafSlack)
            .FindAll(piece => MayBeLeaf(piece) && zone.Contains(axis.Local(piece.Line).Box));
        List<Piece> sides = inside.FindAll(piece => piece.Length > LeastLeafShare * radius.Length);
        if (sides.Exists(piece => piece.Role.IsDoorLike()))
            return new SwingRadius(radius, inside.FindAll(piece => piece.Role.IsDoorLike()));
        return new SwingRadius(radius, [.. sides, .. inside.Where(IsEdge)]);

        // A short stretch of wall on another layer is no leaf.
        bool MayBeLeaf(Piece piece) => !piece.Role.IsFabric() || (piece.Layer == arc.Layer && piece.Role == arc.Role);

        bool IsEdge(Piece piece) =>
            piece.Length < ThickestLeaf
            && sides.Exists(side => side.Stroke == piece.Stroke || side.Line.DistanceTo(piece.Line) < Same);
    }

    /// <summary>Whether a second curve runs beside the arc, as the other face of a wall does.</summary>
    private static bool IsCurvedWall(Arc arc, LineIndex<Piece> index)
    {
        const int Quarters = 4;
        for (int quarter = 1; quarter < Quarters; quarter++)
        {
            int at = quarter * (arc.Points.Length - 1) / Quarters;
            var chord = new Segment(arc.Points[at], arc.Points[at + 1]);
            Vec2 outwards = (chord.Middle - arc.Centre).Unit;
            if (!HasFaceBeside(chord, outwards, index) && !HasFaceBeside(chord, -outwards, index))
                return false;
        }

        return true;
    }

    private static bool HasFaceBeside(Segment chord, Vec2 direction, LineIndex<Piece> index)
    {
        var probe = new Segment(
            chord.Middle + (direction * ThinnestCurvedWall),
            chord.Middle + (direction * ThickestCurvedWall)
        );
        var axis = new Axis(chord);
        return index
            .Near(probe, 0)
            .Exists(piece =>
                piece.Length < MostChordRatio * chord.Length && axis.IsParallel(piece.Line, OtherFaceSine)
            );
    }

    /// <summary>Runs of short separate lines that meet end to end: arcs as some exporters write them.</summary>
    private static IEnumerable<Vec2[]> LooseChains(List<Piece> firstPieces)
    {
        var chain = new List<Vec2>();
        foreach (Piece piece in firstPieces)
        {
            bool isLoose =
                piece.Stroke.Lines.Length == 1 && piece.Length < LongestLooseChord && MayHoldDoors(piece.Role);
            if (isLoose && TryExtend(chain, piece.Line))
                continue;

            if (chain.Count >= Arc.FewestPoints)
                yield return [.. chain];
            chain.Clear();
            if (isLoose)
                chain.AddRange(piece.Line.Ends);
        }

        if (chain.Count >= Arc.FewestPoints)
            yield return [.. chain];
    }

    private static bool TryExtend(List<Vec2> chain, Segment line)
    {
        // The first line may point either way; the second tells which.
        if (chain.Count == 2 && Touches(chain[0]))
            chain.Reverse();
        if (chain.Count == 0 || !Touches(chain[^1]))
            return false;

        chain.Add(chain[^1].DistanceTo(line.A) < Same ? line.B : line.A);
        return true;

        bool Touches(Vec2 end) => Math.Min(end.DistanceTo(line.A), end.DistanceTo(line.B)) < Same;
    }
}
