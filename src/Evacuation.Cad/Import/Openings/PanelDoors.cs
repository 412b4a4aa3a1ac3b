namespace Evacuation.Cad.Import;

/// <summary>
/// Sorts what is left on door layers once the swings are gone. A thin symbol as long as a door is a panel: a sliding
/// door, a shut leaf or a window. Anything longer is glass. The rest is ornament.
/// </summary>
internal static class PanelDoors
{
    private const double Touch = 0.06;
    private const double ThickestPanel = 0.65;
    private const double NarrowestPanel = 0.5,
        WidestPanel = 3.1;

    /// <summary>How far from a panel's end its jamb may be, in metres.</summary>
    private const double JambReach = 0.3;

    /// <summary>The panels' lines become glazing, and so stay shut until a panel is known to be a door.</summary>
    public static List<Doorway> Find(Linework linework, IReadOnlyList<Doorway> swingDoors)
    {
        var loose = new PieceIndex(linework.With(Roles.IsDoorLike));
        var fabric = new SegmentIndex(linework.Lines(Roles.IsFabric));
        var doors = new SegmentIndex(swingDoors.Select(door => door.Line));
        var panels = new List<Doorway>();

        // Where doors are drawn with swings, a nameless symbol without one is as likely to be a window.
        HashSet<LayerRole> withSwings =
        [
            .. swingDoors.SelectMany(door => door.Symbol).Select(piece => piece.Stroke.Layer),
        ];
        foreach (List<Piece> symbol in DisjointSets.OfTouching(loose.Lines, Touch).Groups(loose.Pieces))
        {
            bool mayBeWindow = symbol.Exists(piece => piece.Role == Role.DoorOrWindow);
            var (length, thickness) = Areas.NarrowestRectangle(symbol.Select(piece => piece.Line));
            if (thickness > ThickestPanel)
            {
                // Glass is drawn with two lines or more; the outline of a garage door or a folding leaf with one.
                var shapes = new WallShapes(symbol);
                symbol.ForEach(piece =>
                    piece.Role =
                        mayBeWindow || (length.Length > WidestPanel && shapes.IsPaired(piece, 0.2))
                            ? Role.Glazing
                            : Role.Ignored
                );
                if (!mayBeWindow && length.Length <= WidestPanel && DoorwayUnder(symbol, fabric) is { } line)
                    panels.Add(new Doorway(line, DoorwayKind.Panel));
                continue;
            }

            double reach = JambReach + (thickness / 2);
            bool besideDoor = doors
                .Near(length, reach)
                .Exists(door => new Axis(length).IsParallel(doors.Segments[door], 0.2));
            bool isLeaf =
                !besideDoor
                && length.Length < 1.4
                && (doors.Near(length, Touch).Count > 0 || (thickness < 0.1 && StandsOpen(length, fabric)));
            symbol.ForEach(piece => piece.Role = isLeaf ? Role.Ignored : Role.Glazing);
            if (
                !isLeaf
                && !besideDoor
                && length.Length is >= NarrowestPanel and <= WidestPanel
                && Opening(length, reach, fabric) is { } opening
            )
            {
                panels.Add(
                    new Doorway(opening, DoorwayKind.Panel)
                    {
                        Symbol = symbol,
                        IsDoubtful =
                            mayBeWindow
                            || symbol.TrueForAll(piece =>
                                !piece.Stroke.IsNamedByBlock && withSwings.Contains(piece.Stroke.Layer)
                            ),
                    }
                );
            }
        }

        return Merged(panels);
    }

    /// <summary>The separate lines of one symbol, such as a window's sills and pane, are one panel.</summary>
    private static List<Doorway> Merged(List<Doorway> panels)
    {
        var index = new SegmentIndex(panels.Select(panel => panel.Line));
        var sets = new DisjointSets(panels.Count);
        for (int i = 0; i < panels.Count; i++)
        {
            foreach (
                int other in index
                    .Near(panels[i].Line.Middle, ThickestPanel)
                    .Where(other => Doorway.Coincide(panels[i].Line, panels[other].Line))
            )
            {
                sets.Join(i, other);
            }
        }

        return
        [
            .. sets.Groups(panels)
                .Select(same => new Doorway(
                    same.MinBy(panel => Math.Round(panel.Line.Length, 3))!.Line,
                    DoorwayKind.Panel
                )
                {
                    Symbol = [.. same.SelectMany(panel => panel.Symbol)],
                    IsDoubtful = same.TrueForAll(panel => panel.IsDoubtful),
                }),
        ];
    }

    /// <summary>Takes the panels' symbols away, and cuts the walls that run behind them.</summary>
    public static void Open(Linework linework, IReadOnlyList<Doorway> panels)
    {
        foreach (Piece piece in panels.SelectMany(panel => panel.Symbol))
            piece.Role = Role.Ignored;
        bool[] wasWalledUp = WallCutter.Cut(linework, [.. panels.Select(panel => panel.Line)]);
        for (int i = 0; i < panels.Count; i++)
            panels[i].WasWalledUp = wasWalledUp[i];
    }

    /// <summary>Whether a leaf without a swing stands open: hinged at a jamb, free at its tip, and square to a gap that it would fill.</summary>
    private static bool StandsOpen(Segment leaf, SegmentIndex fabric) =>
        (
            from line in new[] { leaf, new Segment(leaf.B, leaf.A) }
            where fabric.AnyWithin(line.A, JambReach) && !fabric.AnyWithin(line.B, Touch)
            from way in new[] { 1, -1 }
            let shut = new Axis(line.A, line.Direction.Left * way)
            select !fabric.AnyWithin(shut.World(leaf.Length / 2, 0), 0.2)
                && fabric
                    .Near(new Segment(shut.World(0.8 * leaf.Length, 0), shut.World(2.1 * leaf.Length, 0)), 0.2)
                    .Count > 0
        ).Any(isOpen => isOpen);

    /// <summary>The gap that a panel stands in, which a sliding leaf only half covers; or the panel itself where it lies on a wall's line.</summary>
    private static Segment? Opening(Segment panel, double reach, SegmentIndex fabric)
    {
        var axis = new Axis(panel);
        var search = new Segment(axis.World(-WidestPanel, 0), axis.World(panel.Length + WidestPanel, 0));
        List<(double From, double To)> walls =
        [
            .. Spans.OnAxis(axis, fabric.Near(search, reach).Select(i => fabric.Segments[i]), reach - 0.1),
        ];
        foreach (var (from, to) in Spans.Uncovered(walls, -WidestPanel, panel.Length + WidestPanel))
        {
            bool betweenWalls = from > -WidestPanel && to < panel.Length + WidestPanel;
            if (
                betweenWalls
                && to - from is >= NarrowestPanel and <= WidestPanel
                && Math.Min(to, panel.Length) - Math.Max(from, 0) > 0.4 * (to - from)
            )
            {
                return new Segment(axis.World(from, 0), axis.World(to, 0));
            }
        }

        return Spans.CoveredShare(walls, 0, panel.Length) > 0.9 ? panel : null;
    }

    /// <summary>For a symbol such as a leaf with a straight line for its swing: the wall line that it stands on with two corners.</summary>
    private static Segment? DoorwayUnder(List<Piece> symbol, SegmentIndex fabric)
    {
        Vec2[] feet =
        [
            .. symbol
                .SelectMany(piece => new[] { piece.Line.A, piece.Line.B })
                .Where(corner => fabric.AnyWithin(corner, Touch)),
        ];
        return feet.Length >= 2 && Areas.NarrowestRectangle(feet) is (var line, < 0.1) && line.Length >= NarrowestPanel
            ? Opening(line, JambReach, fabric)
            : null;
    }
}
