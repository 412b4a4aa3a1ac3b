namespace Evacuation.Cad.Import;

/// <summary>
/// Turns swings into doorways. A swing has two radii: the doorway and the open leaf. The doorway is the one that ends
/// at a jamb or at a second leaf, lies in a gap, and has no leaf drawn on it. If the evidence is even, the wall stays.
/// </summary>
internal sealed class SwingDoors
{
    /// <summary>How far from a leaf's tip its jamb may be, frame and all, in metres.</summary>
    private const double JambReach = 0.25;

    private const double NarrowestDoor = 0.5;

    /// <summary>By how much one reading of a swing must beat the other: a leaf or a gap will do, a threshold alone will not.</summary>
    private const double ClearLead = 1;

    private readonly List<Swing> swings;
    private readonly PieceIndex fabric;
    private readonly PieceIndex nameless;
    private readonly SegmentIndex tips;

    private SwingDoors(Linework linework, bool mayAddWalls)
    {
        swings = SwingFinder.Find(linework);
        HashSet<Piece> symbols =
        [
            .. swings.SelectMany(swing => swing.ArcPieces.Concat(swing.LeafAtStart).Concat(swing.LeafAtEnd)),
        ];

        // Glass beside a door is often on the door's layer.
        fabric = new PieceIndex(
            linework.Pieces.Where(piece =>
                (piece.Role.IsBarrier() || (piece.Role.IsDoorLike() && piece.Length > 0.3)) && !symbols.Contains(piece)
            )
        );
        nameless = new PieceIndex(
            linework
                .With(role => mayAddWalls && role == Role.Unknown)
                .Where(piece =>
                    piece.Length > 0.5
                    && piece.Stroke is { IsDashed: false, IsSymbol: false }
                    && !symbols.Contains(piece)
                )
        );
        tips = new SegmentIndex(
            swings.SelectMany(swing =>
                new[] { new Segment(swing.Arc.Start, swing.Arc.Start), new Segment(swing.Arc.End, swing.Arc.End) }
            )
        );
    }

    /// <summary>Finds the doorways, and takes the swings and open leaves out of the linework.</summary>
    public static List<Doorway> Find(Linework linework, bool mayAddWalls, FindingLog log)
    {
        var finder = new SwingDoors(linework, mayAddWalls);
        var doorways = new List<Doorway>();
        var symbols = new List<Piece>();
        var unclear = new List<Swing>();
        var found = new HashSet<(Swing, Swing?)>();
        foreach (Swing swing in finder.swings)
        {
            var (atStart, atEnd) = (finder.Judge(swing, atStart: true), finder.Judge(swing, atStart: false));
            bool shutAtStart = atStart.Score > atEnd.Score;
            var (score, line, partner) = shutAtStart ? atStart : atEnd;
            bool isDoor =
                score > 0
                && Math.Abs(atStart.Score - atEnd.Score) >= Math.Min(score, ClearLead)
                && line.Length >= NarrowestDoor;
            if (isDoor || swing.Role.IsDoorLike())
            {
                symbols.AddRange(
                    swing.ArcPieces.Concat(
                        isDoor
                            ? swing.Leaf(!shutAtStart)
                            : swing.LeafAtStart.Concat(swing.LeafAtEnd).Where(piece => piece.Role.IsDoorLike())
                    )
                );
            }

            if (isDoor && (partner is null || !found.Contains((partner, swing))) && found.Add((swing, partner)))
                doorways.Add(new Doorway(line, DoorwayKind.Swing) { Symbol = swing.ArcPieces });
            else if (!isDoor && score > 0 && swing.Role.IsDoorLike() && swing.Arc.Radius >= NarrowestDoor)
                unclear.Add(swing);
        }

        foreach (Piece wall in doorways.SelectMany(door => finder.NamelessWalls(door.Line)))
        {
            wall.Role = Role.Wall;
            if (wall.Stroke.Layer.Role == Role.Unknown)
                wall.Stroke.Layer.Reason = "lines on it that have a door in them are taken as walls";
        }

        symbols.ForEach(piece => piece.Role = Role.Ignored);
        var index = new SegmentIndex(doorways.Select(door => door.Line));
        foreach (Swing swing in unclear.Where(swing => !index.AnyWithin(swing.Hinge, JambReach)))
        {
            log.Info(
                FindingCodes.DoorUnclear,
                "A door swing here could belong to either of two walls, so neither was opened. If a doorway is missing, add it with --opening "
                    + $"{log.Scale.Text(new Segment(swing.Hinge, swing.Arc.Start))} or --opening {log.Scale.Text(new Segment(swing.Hinge, swing.Arc.End))}.",
                swing.Hinge
            );
        }

        // One door may be drawn twice, or swing both ways: the widest reading stays.
        return
        [
            .. doorways.Where(
                (door, i) =>
                    !index
                        .Near(door.Line.Middle, JambReach)
                        .Exists(other =>
                            (Math.Round(doorways[other].Line.Length, 3), -other).CompareTo(
                                (Math.Round(door.Line.Length, 3), -i)
                            ) > 0
                            && Doorway.Coincide(doorways[other].Line, door.Line)
                        )
            ),
        ];
    }

    /// <summary>Lines of nameless layers that carry on from a doorway where no known wall does: a door is set in them, so they are walls.</summary>
    private List<Piece> NamelessWalls(Segment doorway) =>
        [
            .. from axis in new[] { new Axis(doorway.B, doorway.Direction), new Axis(doorway.A, -doorway.Direction) }
            where !fabric.Lines.AnyWithin(axis.World(0.3, 0), JambReach)
            from piece in nameless.Near(axis.World(0.3, 0), JambReach)
            where axis.IsParallel(piece.Line, 0.1)
            select piece,
        ];

    /// <summary>The case for the door being shut at one end of its swing.</summary>
    private (double Score, Segment Line, Swing? Partner) Judge(Swing swing, bool atStart)
    {
        var radius = new Segment(swing.Hinge, swing.Tip(atStart));
        var axis = new Axis(radius);
        var (partner, partnerTip) = tips.Near(radius.B, 0.15)
            .Select(i => (Swing: swings[i / 2], Tip: tips.Segments[i].A))
            .FirstOrDefault(other => (other.Tip - other.Swing.Hinge).Unit.Dot(axis.Direction) < -0.97);
        Segment line = partner is null ? radius : new Segment(swing.Hinge, partner.Hinge);
        bool hasJamb =
            partner is not null
            || fabric.Lines.AnyWithin(axis.World(radius.Length + 0.05, 0), JambReach)
            || (swing.Role.IsDoorLike() && NamelessWalls(line).Count > 0);
        bool hingeIsHeld = fabric.Lines.AnyWithin(swing.Hinge, JambReach) || tips.AnyWithin(partnerTip, 0.15);
        if (!hasJamb || (!hingeIsHeld && !swing.Role.IsDoorLike()))
            return (0, line, null);

        var middle = new Segment(radius.At(0.3), radius.At(0.7));
        List<Piece> through = fabric
            .Near(middle, 0.3)
            .FindAll(piece =>
                !piece.Role.IsDoorLike()
                && axis.IsParallel(piece.Line, 0.2)
                && Spans.OnAxis(axis, piece.Line, 0.3) is var (from, to)
                && from < 0.4 * radius.Length
                && to > 0.6 * radius.Length
            );

        // A casement swings like a door, but has its sill across the opening.
        if (through.Count > 0 && swing.Role == Role.Glazing)
            return (0, line, null);
        int thresholds = through.RemoveAll(threshold => threshold.Length < line.Length + (2 * JambReach));

        // Furniture has arcs too, such as a shower in a corner, but stands in no gap.
        bool hasLeaf = swing.Leaf(atStart).Count > 0;
        if (through.Count > 0 && !swing.Role.IsDoorLike() && (hasLeaf || !swing.Arc.IsQuarter))
            return (0, line, null);
        return (
            2
                + (partner is null ? 0 : 3)
                + (
                    through.Count > 0 ? 0
                    : thresholds > 0 ? 0.75
                    : 2.5
                )
                - (hasLeaf ? 1.5 : 0),
            line,
            partner
        );
    }
}
