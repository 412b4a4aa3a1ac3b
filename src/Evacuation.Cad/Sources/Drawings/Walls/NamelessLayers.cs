using Evacuation.Cad.Problems;

namespace Evacuation.Cad.Sources.Drawings;

/// <summary>
/// Judges the lines whose names say nothing. They count only where they look like walls, or close a gap in one. Lengths
/// are in metres.
/// </summary>
internal sealed class NamelessLayers
{
    /// <summary>Lines across a gap no wider than this may be a threshold or a lintel as well as a window.</summary>
    private const double WidestThreshold = 2.6;

    /// <summary>Two long lines this close are a glass wall or a stud wall and no furniture.</summary>
    private const double ThickestScreen = 0.16;
    private const double LongLine = 2;

    /// <summary>
    /// A layer holds no walls if more than this share of its paired lines run through the known ones.
    /// </summary>
    private const double MostCrossingShare = 0.4;

    /// <summary>
    /// A run of lines is a duct or a cable tray, branches and all, if more than this share of it does.
    /// </summary>
    private const double MostCrossingShareOfRun = 0.15;

    // A layer is mostly walls if this share of it is paired, and this share of that is long lines.
    private const double LeastPairedShare = 0.5;
    private const double LeastLongShare = 0.3;

    // A run of wall-like lines is joined to the known walls by a line of this length, which comes this near.
    private const double ShortestJoiningLine = 1;
    private const double JoiningReach = 3 * WallShapes.Touch;
    private const double ShortestWallEnd = 0.04;

    /// <summary>Double lines that hang together over less than this may be a counter or a row of shelves.</summary>
    private const double SmallestStructure = 5;

    /// <summary>A layer that was not used is worth a note if it has a line longer than this.</summary>
    private const double LongestUnremarkedLine = 1;

    // Walls in line with a line across a gap: how near, how parallel, how far beyond it, and how little beside it.
    private const double InLineReach = 0.5;
    private const double InLineSine = 0.1;
    private const double LeastRunOn = 0.1;
    private const double MostShareBesideWall = 0.3;

    private readonly Linework linework;
    private readonly PlanSettings settings;
    private readonly Lazy<LineIndex<Piece>> fabric;
    private readonly Revision revision = new();

    /// <summary>The layers of which lines were taken as walls or windows by their shape.</summary>
    private readonly List<NamedLayer> guessed;

    private NamelessLayers(Linework linework, IEnumerable<NamedLayer> mainWalls, PlanSettings settings)
    {
        this.linework = linework;
        this.settings = settings;
        guessed = [.. mainWalls];
        fabric = new(() => new LineIndex<Piece>(linework.With(Roles.IsFabric)));
    }

    private LineIndex<Piece> Fabric => fabric.Value;

    /// <param name="linework">The drawing's lines.</param>
    /// <param name="mainWalls">The layers that have been taken as walls by their shape already.</param>
    /// <param name="settings">If they name layers of walls or glazing, no more of those are guessed.</param>
    /// <param name="log">Is told which layers were guessed, and which were not used.</param>
    public static Revision Judge(
        Linework linework,
        IEnumerable<NamedLayer> mainWalls,
        PlanSettings settings,
        FindingLog log
    )
    {
        var judge = new NamelessLayers(linework, mainWalls, settings);
        var unused = new List<string>();
        foreach (var layer in linework.With(Role.Unknown).GroupBy(piece => piece.Layer))
        {
            bool isUnderstood = judge.JudgeLayer(layer.Key, [.. layer]);
            if (!isUnderstood && layer.Any(piece => piece.Length > LongestUnremarkedLine && !piece.Stroke.IsSymbol))
                unused.Add(layer.Key.Name);
        }

        if (judge.guessed.Count > 0)
        {
            string layers = Words.Some(judge.guessed.Select(layer => layer.Name));
            log.Note(
                FindingCodes.WallsByShape,
                $"Lines on {layers} were taken as walls or windows by their shape, not by their layer's name. "
                    + $"{Remedies.CheckWallLayers}"
            );
        }

        if (unused.Count > 0 && settings.WallLayers.Count == 0)
        {
            log.Note(
                FindingCodes.LayersNotUsed,
                $"Nothing on {Words.Some(unused)} looks like a wall, so routes may cross it. {Remedies.NameObstacle}"
            );
        }

        return judge.revision;
    }

    /// <summary>Returns whether the layer was understood.</summary>
    private bool JudgeLayer(NamedLayer layer, List<Piece> pieces)
    {
        bool isNameless = linework.RoleOf(layer) == Role.Unknown;
        if (isNameless && WallShapes.AreRoomOutlines(pieces))
        {
            revision.Assign(pieces, Role.Rooms);
            revision.Explain(layer, Role.Rooms, $"it holds closed outlines the size of rooms");
            return true;
        }

        int taken = TakeWallsAndWindows(pieces);
        if (taken > 0 && isNameless)
        {
            revision.Explain(
                layer,
                Role.Unknown,
                $"{Words.Count(taken, "line")} on it taken as walls or windows by shape"
            );
            guessed.Add(layer);
        }

        return taken > 0 || !isNameless;
    }

    /// <summary>Returns how many lines it took.</summary>
    private int TakeWallsAndWindows(List<Piece> pieces)
    {
        List<Piece> lines = pieces.FindAll(WallShapes.MayBeWall);
        var shapes = new WallShapes(lines);

        List<Piece> paired = lines.FindAll(piece => shapes.IsPaired(piece, WallShapes.ThickestPartition));
        HashSet<Piece> crossing = [.. paired.Where(piece => WallShapes.RunsThrough(piece, Fabric))];
        bool isServices = crossing.TotalLength() > MostCrossingShare * paired.TotalLength();
        bool mayHoldWalls = settings.WallLayers.Count == 0 && !isServices;
        HashSet<Piece> walls = mayHoldWalls ? JoinedToFabric(WallLike(lines, paired, shapes), pieces, crossing) : [];

        var taken = new Dictionary<Piece, Role>();
        foreach (Piece piece in lines.Where(piece => !crossing.Contains(piece)))
        {
            if (RoleOf(piece, walls.Contains(piece), shapes) is { } role)
                taken[piece] = role;
        }

        if (!isServices && settings.GlazingLayers.Count == 0)
        {
            List<Piece> windows = [.. taken.Keys.Where(piece => taken[piece] != Role.Wall)];
            List<Piece> panes = GlassScreens.Among(pieces, shapes, windows);
            foreach (Piece pane in panes.Where(pane => !WallShapes.RunsThrough(pane, Fabric)))
                taken.TryAdd(pane, Role.Glazing);
        }

        if (mayHoldWalls)
            revision.Assign(Structures(paired.Except(crossing).Except(taken.Keys)), Role.UnsureWall);

        foreach (var (piece, role) in taken)
            revision.Assign(piece, role);
        return taken.Count;
    }

    /// <summary>Those of some paired lines that hang together over more than the size of furniture.</summary>
    private static IEnumerable<Piece> Structures(IEnumerable<Piece> paired) =>
        new LineIndex<Piece>(paired.Where(piece => !piece.Stroke.IsSymbol))
            .Touching(WallShapes.Touch)
            .Where(run => run.Extent().Diagonal.Length >= SmallestStructure)
            .SelectMany(run => run);

    private Role? RoleOf(Piece piece, bool isWall, WallShapes shapes)
    {
        bool closesGap = SpansGap(piece) && shapes.IsPaired(piece, WallShapes.ThickestWall);
        if (!closesGap)
            return isWall ? Role.Wall : null;
        if (settings.GlazingLayers.Count > 0 && !isWall)
            return null;
        return piece.Length <= WidestThreshold ? Role.DoorOrWindow : Role.Glazing;
    }

    /// <summary>
    /// On a layer that is mostly walls, every paired line. On any other, only the long and thin pairs.
    /// </summary>
    private static HashSet<Piece> WallLike(List<Piece> lines, List<Piece> paired, WallShapes shapes)
    {
        double pairedLength = paired.TotalLength();
        double longLength = paired.Where(piece => piece.Length >= LongLine).TotalLength();
        bool isMostlyWalls =
            pairedLength >= LeastPairedShare * lines.TotalLength() && longLength >= LeastLongShare * pairedLength;
        return [.. paired.Where(piece => !piece.Stroke.IsSymbol && (isMostlyWalls || IsScreen(piece)))];

        bool IsScreen(Piece piece) => piece.Length >= LongLine && shapes.IsPaired(piece, ThickestScreen);
    }

    /// <summary>
    /// The wall-like pieces that hang together with the known walls, directly or through the ends of walls on their
    /// layer.
    /// </summary>
    private HashSet<Piece> JoinedToFabric(HashSet<Piece> wallLike, List<Piece> layer, HashSet<Piece> crossing)
    {
        if (wallLike.Count == 0)
            return [];

        var index = new LineIndex<Piece>(layer.Where(piece => wallLike.Contains(piece) || IsWallEnd(piece)));
        IEnumerable<List<Piece>> joined = index
            .Touching(WallShapes.Touch)
            .Where(run => run.Exists(Joins) && !IsDuct(run));
        return [.. joined.SelectMany(run => run).Where(wallLike.Contains)];

        static bool IsWallEnd(Piece piece) =>
            piece.Length is > ShortestWallEnd and < WallShapes.ThickestPartition && !piece.Stroke.IsSymbol;

        bool IsDuct(List<Piece> run) =>
            run.Where(crossing.Contains).TotalLength() > MostCrossingShareOfRun * run.TotalLength();

        bool Joins(Piece piece) =>
            piece.Length >= ShortestJoiningLine && Fabric.Near(piece.Line, JoiningReach).Count > 0;
    }

    /// <summary>
    /// Whether a line carries a wall on across a gap: it has wall at both ends, in line with it, and none beside it.
    /// </summary>
    private bool SpansGap(Piece piece)
    {
        SegmentIndex walls = Fabric.Lines;
        if (!walls.AnyWithin(piece.Line.A, WallShapes.Touch) || !walls.AnyWithin(piece.Line.B, WallShapes.Touch))
            return false;

        var axis = new Axis(piece.Line);
        IEnumerable<Segment> parallel = walls
            .LinesNear(piece.Line, InLineReach)
            .Where(line => axis.IsParallel(line, InLineSine));
        List<Interval> inLine = Interval.OnAxis(axis, parallel, WallShapes.ThickestPartition);
        bool runsOn = inLine.Exists(wall => wall.From < -LeastRunOn || wall.To > piece.Length + LeastRunOn);
        return runsOn && new Interval(0, piece.Length).ShareCoveredBy(inLine) < MostShareBesideWall;
    }
}
