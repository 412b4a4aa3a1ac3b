namespace Evacuation.Cad.Import;

/// <summary>
/// Decides by shape what the names left open. If no layer is named for walls, the one that looks most like walls is
/// taken. Lines on other nameless layers count only where they look like walls or close a gap in one.
/// </summary>
internal sealed class ShapeRoles(Linework linework, PlanSettings settings, FindingLog log)
{
    private const double ThickestWall = 1.1;
    private const double ThickestPartition = 0.45;

    /// <summary>How close a line must end to a wall to be joined to it, in metres.</summary>
    private const double Touch = 0.12;

    /// <summary>Lines across a gap no wider than this may be a threshold or a lintel as well as a window.</summary>
    private const double WidestThreshold = 2.6;

    /// <summary>A layer with this share of its length in outlines the size of rooms is a layer of rooms.</summary>
    private const double OutlineLayerShare = 0.6;

    private readonly List<LayerRole> guessed = [];

    public void Apply()
    {
        if (settings.WallLayers.Count == 0)
            ChooseMainWalls();
        foreach (var layer in linework.With(role => role == Role.Wall).Where(piece => piece.Stroke.Layer.Named != Role.Wall).GroupBy(piece => piece.Stroke.Layer))
            WeedMixedLayer(layer.Key, [.. layer]);

        var fabric = new PieceIndex(linework.With(Roles.IsFabric));
        var unused = new List<string>();
        foreach (var layer in linework.With(role => role == Role.Unknown).GroupBy(piece => piece.Stroke.Layer).ToList())
        {
            if (!JudgeNamelessLayer(layer.Key, [.. layer], fabric) && layer.Any(piece => piece.Length > 1 && !piece.Stroke.IsSymbol))
                unused.Add(layer.Key.Name);
        }

        if (guessed.Count > 0)
        {
            log.Info(FindingCodes.WallsByShape, $"Lines on {FindingLog.Some(guessed.Select(layer => layer.Name))} were taken as walls or windows by their shape, not by their layer's name. "
                + "Check the picture, and set --walls or --ignore if that is wrong.");
        }

        if (unused.Count > 0 && settings.WallLayers.Count == 0)
            log.Info(FindingCodes.LayersNotUsed, $"Nothing on {FindingLog.Some(unused)} looks like a wall, so routes may cross it. If it is solid, name it with --obstacles.");
    }

    private static bool IsCandidate(Piece piece) => piece.Length >= 0.3 && !piece.Stroke.IsDashed;

    /// <summary>Whether a line runs right through a wall, as a grid line, a beam or a duct does.</summary>
    private static bool RunsThrough(Piece piece, PieceIndex walls)
    {
        const double Overshoot = 0.7;
        if (piece.Length <= 2 * Overshoot)
            return false;
        var axis = new Axis(piece.Line);
        var core = new Segment(axis.World(Overshoot, 0), axis.World(piece.Length - Overshoot, 0));
        return walls.Near(core, 0).Exists(wall => axis.Local(wall.Line) is var (a, b) && Math.Min(a.Y, b.Y) < -0.25 && Math.Max(a.Y, b.Y) > 0.25);
    }

    private void ChooseMainWalls()
    {
        double named = linework.With(role => role is Role.Wall or Role.Outline).Sum(piece => piece.Length);
        var doors = new SegmentIndex(linework.With(Roles.IsDoorLike).Where(piece => piece.Length > 0.5).Select(piece => piece.Line));
        var best = linework.With(role => role is Role.Unknown or Role.Rooms or Role.Pattern)
            .Where(piece => IsCandidate(piece) && !piece.Stroke.IsSymbol && (piece.Role != Role.Pattern || piece.Stroke.Fill is not null))
            .GroupBy(piece => piece.Stroke.Layer)

            // A layer named for walls gives way only to one that holds several times as much.
            .Where(layer => named == 0 || (layer.Key.Role == Role.Unknown && layer.Sum(piece => piece.Length) > 4 * named && WallShapes.RoomOutlineShare([.. layer]) < OutlineLayerShare))
            .Select(layer => (Layer: layer.Key, Score: WallScore([.. layer], doors) * (layer.Key.Role == Role.Unknown ? 1 : 0.5)))
            .Where(layer => layer.Score > 3 * named)
            .OrderByDescending(layer => layer.Score).FirstOrDefault().Layer;
        if (best is null)
            return;
        List<Piece> walls = TakeAsWalls(best, "of all layers it looks most like walls");
        if (WallShapes.RoomOutlineShare(walls) < OutlineLayerShare)
            return;

        // Where rooms' outlines stand for the walls, so does the building's, and it may have a layer of its own.
        var index = new SegmentIndex(walls.Select(piece => piece.Line));
        foreach (var layer in linework.With(role => role is Role.Unknown or Role.Rooms).Where(piece => piece.Role == piece.Stroke.Layer.Role).GroupBy(piece => piece.Stroke.Layer).ToList())
        {
            if (WallShapes.RoomOutlineShare([.. layer]) >= OutlineLayerShare && layer.Where(piece => index.Near(piece.Line, ThickestPartition).Count > 0).Sum(piece => piece.Length) > 0.5 * layer.Sum(piece => piece.Length))
                TakeAsWalls(layer.Key, "it holds outlines, and the drawing has no other walls");
        }
    }

    private List<Piece> TakeAsWalls(LayerRole layer, string reason)
    {
        List<Piece> pieces = linework.Pieces.FindAll(piece => piece.Stroke.Layer == layer && piece.Role == layer.Role);
        pieces.ForEach(piece => piece.Role = Role.Wall);
        (layer.Role, layer.Reason) = (Role.Wall, reason);
        guessed.Add(layer);
        return pieces;
    }

    /// <summary>Metres of wall-like line. A line counts more with a second face beside it, and most with a door on it.</summary>
    private static double WallScore(List<Piece> pieces, SegmentIndex doors)
    {
        var shapes = new WallShapes(pieces);
        return pieces.Where(piece => piece.Length >= 0.8 && !shapes.IsTread(piece)).Sum(piece =>
            (Math.Min(piece.Length, 15) * (shapes.IsPaired(piece, ThickestWall) ? 1 : 0.3)) + (Math.Min(4, doors.Near(piece.Line, Touch).Count) * 2));
    }

    /// <summary>Takes out of a layer that holds walls among other things what is clearly something else.</summary>
    private static void WeedMixedLayer(LayerRole layer, List<Piece> pieces)
    {
        var shapes = new WallShapes(pieces);
        foreach (Piece piece in pieces.Where(shapes.IsTread))
            piece.Role = Role.Stair;
        if (layer.IsSetByUser)
            return;

        List<Piece> drawn = pieces.FindAll(piece => piece.Role == Role.Wall && IsCandidate(piece) && !piece.Stroke.IsSymbol);
        var paired = new PieceIndex(drawn.Where(piece => shapes.IsPaired(piece, ThickestWall)));
        bool hasDoubleLines = paired.Pieces.Sum(piece => piece.Length) > 0.5 * drawn.Sum(piece => piece.Length);
        var solid = new SegmentIndex(drawn.Select(piece => piece.Line));
        bool mostlySolid = drawn.Sum(piece => piece.Length) > pieces.Where(piece => piece.Stroke.IsDashed).Sum(piece => piece.Length);
        foreach (Piece piece in pieces.Where(piece => piece.Role == Role.Wall))
        {
            if ((piece.Stroke.IsDashed && mostlySolid) || (hasDoubleLines && RunsThrough(piece, paired) && !shapes.IsPaired(piece, ThickestPartition)))
                piece.Role = Role.Ignored;
        }

        // A small block set in a wall, with wall at both ends, is a window or a column. Any other is furniture, or a door that its swing will show.
        foreach (var symbol in pieces.Where(piece => piece.Role == Role.Wall && piece.Stroke.IsSymbol).GroupBy(piece => piece.Stroke.Block))
        {
            var (length, width) = Areas.NarrowestRectangle(symbol.SelectMany(piece => new[] { piece.Line.A, piece.Line.B }));
            double reach = (width / 2) + Touch;
            if (width > ThickestWall || !solid.AnyWithin(length.A, reach) || !solid.AnyWithin(length.B, reach))
                symbol.ToList().ForEach(piece => piece.Role = Role.Unknown);
        }
    }

    /// <summary>Whether the layer was understood.</summary>
    private bool JudgeNamelessLayer(LayerRole layer, List<Piece> pieces, PieceIndex fabric)
    {
        if (layer.Role == Role.Unknown && WallShapes.RoomOutlineShare(pieces) >= OutlineLayerShare)
        {
            pieces.ForEach(piece => piece.Role = Role.Rooms);
            (layer.Role, layer.Reason) = (Role.Rooms, "it holds closed outlines the size of rooms");
            return true;
        }

        List<Piece> drawn = pieces.FindAll(IsCandidate);
        var shapes = new WallShapes(drawn);
        foreach (Piece piece in drawn.Where(shapes.IsTread))
            piece.Role = Role.Stair;
        drawn.RemoveAll(piece => piece.Role == Role.Stair);
        List<Piece> paired = drawn.FindAll(piece => shapes.IsPaired(piece, ThickestPartition));
        HashSet<Piece> crossing = [.. paired.Where(piece => RunsThrough(piece, fabric))];
        double pairedLength = paired.Sum(piece => piece.Length);
        bool runsOverhead = crossing.Sum(piece => piece.Length) > 0.4 * pairedLength;
        HashSet<Piece> walls = settings.WallLayers.Count > 0 || runsOverhead || pairedLength < 0.5 * drawn.Sum(piece => piece.Length)
            ? []
            : JoinedTo(fabric, paired.FindAll(piece => !piece.Stroke.IsSymbol), pieces);

        int taken = 0;
        foreach (Piece piece in paired.Where(piece => !crossing.Contains(piece)))
        {
            if (SpansGap(piece, fabric))
                piece.Role = settings.GlazingLayers.Count > 0 && !walls.Contains(piece) ? Role.Unknown : piece.Length <= WidestThreshold ? Role.DoorOrWindow : Role.Glazing;
            else if (walls.Contains(piece))
                piece.Role = Role.Wall;
            taken += piece.Role == Role.Unknown ? 0 : 1;
        }

        if (taken > 0 && layer.Role == Role.Unknown)
        {
            layer.Reason = $"{FindingLog.Count(taken, "line")} on it taken as walls or windows by shape";
            guessed.Add(layer);
        }

        return taken > 0 || layer.Role != Role.Unknown;
    }

    /// <summary>The wall-like pieces that hang together with the known walls, directly or through other lines of their layer.</summary>
    private static HashSet<Piece> JoinedTo(PieceIndex fabric, List<Piece> wallLike, List<Piece> layer)
    {
        HashSet<Piece> wanted = [.. wallLike];
        var index = new PieceIndex(layer.Where(piece => wanted.Contains(piece) || (piece.Length is > 0.04 and < ThickestPartition && !piece.Stroke.IsSymbol)));
        return
        [
            .. from run in DisjointSets.OfTouching(index.Lines, Touch).Groups(index.Pieces)
               where run.Exists(piece => piece.Length >= 1 && fabric.Near(piece.Line, 3 * Touch).Count > 0)
               from piece in run
               where wanted.Contains(piece)
               select piece,
        ];
    }

    /// <summary>Whether a line carries a wall on across a gap: it has wall at both ends, in line with it, and none beside it.</summary>
    private static bool SpansGap(Piece piece, PieceIndex fabric)
    {
        if (!fabric.Lines.AnyWithin(piece.Line.A, Touch) || !fabric.Lines.AnyWithin(piece.Line.B, Touch))
            return false;
        var axis = new Axis(piece.Line);
        List<(double From, double To)> inLine = [.. Spans.OnAxis(axis, fabric.Near(piece.Line, 0.5).Select(wall => wall.Line).Where(line => axis.IsParallel(line, 0.1)), ThickestPartition)];
        return Spans.CoveredShare(inLine, 0, piece.Length) < 0.3 && inLine.Exists(span => span.From < -0.1 || span.To > piece.Length + 0.1);
    }
}
