using Evacuation.Cad.Elements;

namespace Evacuation.Cad.Sources.Drawings;

/// <summary>
/// Sorts what is left on door layers once the swings are gone. A thin symbol as long as a door is a panel: a sliding
/// door, a shut leaf or a window. Anything longer is glass. The rest is ornament. Lengths are in metres.
/// </summary>
internal sealed class PanelDoors
{
    private const double Touch = 0.06;
    private const double ThickestPanel = 0.65;
    private const double NarrowestPanel = 0.5;
    private const double WidestPanel = Door.WidestInner;

    /// <summary>A garage door, or a sliding entrance with its side lights.</summary>
    private const double WidestGate = 6.5;
    private const double ThickestGlass = 0.2;
    private const double WidestLeaf = 1.4;
    private const double ThickestLeaf = 0.1;

    /// <summary>How far from a panel's end its jamb may be.</summary>
    private const double JambReach = 0.3;

    /// <summary>A symbol within 12 degrees of a door that it touches is that door's frame or side light.</summary>
    private const double BesideDoorSine = 0.2;

    // An open leaf, were it shut, would have no wall this near its middle, and one this near its tip or a second
    // leaf's.
    private const double ShutLeafReach = 0.2;
    private static readonly Interval FarJamb = new(0.8, 2.1);

    /// <summary>
    /// A wall counts as in line with a panel only if it comes this much nearer than the search reaches.
    /// </summary>
    private const double InLineMargin = 0.1;

    /// <summary>A sliding leaf covers more than this share of its gap.</summary>
    private const double LeastShareOfGap = 0.4;

    /// <summary>A panel lies on a wall's line if more than this share of it does.</summary>
    private const double LeastShareOnWall = 0.9;

    private readonly SegmentIndex fabric;
    private readonly SegmentIndex knownDoors;

    /// <summary>Where doors are drawn with swings, a nameless symbol without one is as likely to be a window.</summary>
    private readonly HashSet<NamedLayer> layersWithSwings;

    /// <summary>
    /// Set if windows have layers or blocks of their own, and so are less likely to be among the doors.
    /// </summary>
    private readonly bool hasOwnWindows;
    private readonly Revision revision = new();
    private readonly List<DrawnDoor> panels = [];

    private PanelDoors(Linework linework, IReadOnlyList<DrawnDoor> doors)
    {
        fabric = new SegmentIndex(linework.With(Roles.IsFabric).Lines());
        hasOwnWindows = linework
            .With(Role.Glazing)
            .Any(piece => piece.Stroke.RoleByBlock is not null || piece.Layer.Role == Role.Glazing);
        knownDoors = new SegmentIndex(doors.Lines());
        layersWithSwings = [.. doors.SelectMany(door => door.Symbol).Select(piece => piece.Layer)];
    }

    /// <summary>
    /// The revision makes the panels' lines glazing, so that they stay shut until a panel is known to be a door.
    /// </summary>
    public static (Revision Revision, List<DrawnDoor> Panels) Find(Linework linework, IReadOnlyList<DrawnDoor> doors)
    {
        var finder = new PanelDoors(linework, doors);
        foreach (List<Piece> symbol in new LineIndex<Piece>(linework.With(Roles.IsDoorLike)).Touching(Touch))
        {
            Strip strip = Strip.NarrowestAround(symbol.Lines());
            if (strip.Width > ThickestPanel)
                finder.SortThick(symbol, strip);
            else
                finder.SortThin(symbol, strip);
        }

        return (finder.revision, Merged(finder.panels));
    }

    private static bool MayBeWindow(List<Piece> symbol) => symbol.Exists(piece => piece.Role == Role.DoorOrWindow);

    /// <summary>The separate lines of one symbol, such as a window's sills and pane, are one panel.</summary>
    private static List<DrawnDoor> Merged(List<DrawnDoor> panels)
    {
        DisjointSets sets = DisjointSets.OfNear(
            panels,
            panel => panel.Line,
            ThickestPanel,
            (panel, other) => Door.Coincide(panel.Line, other.Line)
        );
        return [.. sets.Groups(panels).Select(AsOne)];
    }

    private static DrawnDoor AsOne(List<DrawnDoor> parts)
    {
        List<Piece> symbol = [.. parts.SelectMany(part => part.Symbol)];
        Door narrowest = parts.OrderBy(part => Rounded.ToMillimetre(part.Line.Length)).First().Door;
        Door surest = parts.MinBy(part => part.Door.Doubt)!.Door;
        Door door = narrowest with { Doubt = surest.Doubt, Family = surest.Family };
        if (door.Doubt == DoorDoubt.MayBeWindow && SlidingLeaves.AreIn(door.Line, symbol.Lines()))
            door = door with { Doubt = DoorDoubt.LikelyDoor, Family = $"sliding leaves on {symbol[0].Layer.Name}" };

        return new DrawnDoor(door, symbol);
    }

    private static Door PanelIn(Segment opening, Piece drawn, DoorDoubt doubt) =>
        new(opening, DoorKind.Panel)
        {
            Doubt = doubt,
            Family = drawn.Stroke.RoleByBlock is null ? drawn.Layer.Name : null,
            Origin = drawn.Stroke.Origin,
        };

    private void SortThick(List<Piece> symbol, Strip strip)
    {
        // Glass is drawn with two lines or more; the outline of a garage door or a folding leaf with one.
        var shapes = new WallShapes(symbol);
        bool mayBeWindow = MayBeWindow(symbol);
        foreach (Piece piece in symbol)
        {
            bool isGlass = mayBeWindow || (strip.Length > WidestPanel && shapes.IsPaired(piece, ThickestGlass));
            revision.Assign(piece, isGlass ? Role.Glazing : Role.Ignored);
        }

        if (!mayBeWindow && strip.Length <= WidestPanel && DoorwayUnder(symbol) is { } line)
            panels.Add(new DrawnDoor(new Door(line, DoorKind.Panel) { Origin = symbol[0].Stroke.Origin }, []));
        else if (strip.Length > WidestPanel)
            AddGate(symbol, symbol.Lines());
    }

    private void SortThin(List<Piece> symbol, Strip strip)
    {
        double reach = JambReach + (strip.Width / 2);
        var axis = new Axis(strip.CentreLine);
        bool isBesideDoor = knownDoors
            .LinesNear(strip.CentreLine, reach)
            .Exists(door => axis.IsParallel(door, BesideDoorSine));
        bool isOpenLeaf = !isBesideDoor && IsOpenLeaf(strip);
        revision.Assign(symbol, isOpenLeaf ? Role.Ignored : Role.Glazing);

        if (!isBesideDoor && strip.Length > WidestPanel)
            AddGate(symbol, [strip.CentreLine]);

        bool mayBeDoor = !isOpenLeaf && !isBesideDoor && strip.Length is >= NarrowestPanel and <= WidestPanel;
        if (!mayBeDoor || OpeningOf(strip.CentreLine, reach) is not { } opening)
            return;

        panels.Add(new DrawnDoor(PanelIn(opening, symbol[0], DoubtAbout(symbol)), symbol));
    }

    private DoorDoubt DoubtAbout(List<Piece> symbol)
    {
        if (MayBeWindow(symbol))
            return DoorDoubt.MayBeWindow;

        if (!symbol.TrueForAll(piece => piece.Stroke.RoleByBlock is null && layersWithSwings.Contains(piece.Layer)))
            return DoorDoubt.None;

        return hasOwnWindows ? DoorDoubt.LikelyDoor : DoorDoubt.MayBeWindow;
    }

    /// <summary>
    /// A symbol that is too long for a panel, but is on a layer of doors and fills a gap with one of its sides, is
    /// offered as an exit. It stays shut otherwise.
    /// </summary>
    private void AddGate(List<Piece> symbol, IEnumerable<Segment> sides)
    {
        List<Piece> ofDoors = symbol.FindAll(piece => piece.Role == Role.Door);
        if (ofDoors.Count == 0)
            return;

        DoorDoubt doubt = DoubtAbout(ofDoors) == DoorDoubt.MayBeWindow ? DoorDoubt.MayBeWindow : DoorDoubt.LikelyDoor;
        foreach (Segment side in sides.Where(side => side.Length is > WidestPanel and <= WidestGate))
        {
            if (GapAround(side, JambReach, WidestGate) is not { } gap)
                continue;

            panels.Add(new DrawnDoor(PanelIn(gap, ofDoors[0], doubt), symbol));

            // The rest of the symbol shows where the gate goes when it is open, which is overhead.
            revision.Assign(ofDoors.Where(piece => gap.DistanceTo(piece.Line.Middle) > ThickestPanel), Role.Ignored);
            return;
        }
    }

    private bool IsOpenLeaf(Strip strip)
    {
        if (strip.Length >= WidestLeaf)
            return false;
        if (knownDoors.Near(strip.CentreLine, Touch).Count > 0)
            return true;
        return strip.Width < ThickestLeaf && (StandsOpen(strip.CentreLine) || StandsOpen(strip.CentreLine.Reversed));
    }

    /// <summary>
    /// Whether a leaf without a swing is hinged at a jamb at its start, free at its end, and square to a gap that it
    /// would fill.
    /// </summary>
    private bool StandsOpen(Segment leaf)
    {
        if (!fabric.AnyWithin(leaf.A, JambReach) || fabric.AnyWithin(leaf.B, Touch))
            return false;
        return Hands.Both.Any(hand => WouldFillGap(new Axis(leaf.A, leaf.Direction.Left * hand.Sign()), leaf.Length));
    }

    private bool WouldFillGap(Axis shut, double width)
    {
        bool isInGap = !fabric.AnyWithin(shut.World(width / 2, 0), ShutLeafReach);
        return isInGap && fabric.Near(shut.Between(FarJamb.From * width, FarJamb.To * width), ShutLeafReach).Count > 0;
    }

    /// <summary>
    /// The gap that a panel stands in, which a sliding leaf only half covers; or the panel itself where it lies on a
    /// wall's line.
    /// </summary>
    private Segment? OpeningOf(Segment panel, double reach)
    {
        if (GapAround(panel, reach, WidestPanel) is { } gap)
            return gap;

        List<Interval> walls = Interval.OnAxis(new Axis(panel), fabric.LinesNear(panel, reach), reach - InLineMargin);
        return new Interval(0, panel.Length).ShareCoveredBy(walls) > LeastShareOnWall ? panel : null;
    }

    private Segment? GapAround(Segment panel, double reach, double widest)
    {
        var axis = new Axis(panel);
        var own = new Interval(0, panel.Length);
        var searched = new Interval(-widest, panel.Length + widest);
        List<Segment> near = fabric.LinesNear(axis.Between(searched.From, searched.To), reach);
        foreach (Interval gap in searched.Without(Interval.OnAxis(axis, near, reach - InLineMargin)))
        {
            bool isBetweenWalls = gap.From > searched.From && gap.To < searched.To;
            bool isDoorSized = gap.Length >= NarrowestPanel && gap.Length <= widest;
            if (isBetweenWalls && isDoorSized && gap.OverlapWith(own) > LeastShareOfGap * gap.Length)
                return axis.Between(gap.From, gap.To);
        }

        return null;
    }

    /// <summary>
    /// For a symbol such as a leaf with a straight line for its swing: the wall line that it stands on with two
    /// corners.
    /// </summary>
    private Segment? DoorwayUnder(List<Piece> symbol)
    {
        Vec2[] feet = [.. symbol.SelectMany(piece => piece.Line.Ends).Where(corner => fabric.AnyWithin(corner, Touch))];
        if (feet.Length < 2)
            return null;

        Strip footing = Strip.NarrowestAround(feet);
        return footing is { Width: < ThickestLeaf, Length: >= NarrowestPanel }
            ? OpeningOf(footing.CentreLine, JambReach)
            : null;
    }
}
