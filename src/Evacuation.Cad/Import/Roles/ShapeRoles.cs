namespace Evacuation.Cad.Import;

/// <summary>
/// Decides by shape what the names left open. If no layer is named for walls, the one that looks most like walls is
/// taken. Lines on other nameless layers count only where they look like walls or close a gap in one.
/// </summary>
internal sealed class ShapeRoles(Linework linework, PlanSettings settings, FindingLog log)
{
    /// <summary>Lines across a gap no wider than this, in metres, may be a threshold or a lintel as well as a window.</summary>
    private const double WidestThreshold = 2.6;

    /// <summary>Two long lines this close, in metres, are a glass wall or a stud wall and no furniture.</summary>
    private const double ThickestScreen = 0.16;

    private readonly List<LayerRole> guessed = [];

    public void Apply(IReadOnlyList<Segment> exits)
    {
        if (settings.WallLayers.Count == 0)
            guessed.AddRange(new MainWalls(linework, exits).Choose());
        foreach (
            var layer in linework
                .With(role => role == Role.Wall)
                .Where(piece => piece.Stroke.Layer.Named != Role.Wall)
                .GroupBy(piece => piece.Stroke.Layer)
        )
        {
            MixedLayer.Weed(layer.Key, [.. layer]);
        }

        var fabric = new Lazy<PieceIndex>(() => new PieceIndex(linework.With(Roles.IsFabric)));
        var unused = new List<string>();
        foreach (var layer in linework.With(role => role == Role.Unknown).GroupBy(piece => piece.Stroke.Layer).ToList())
        {
            if (
                !JudgeNamelessLayer(layer.Key, [.. layer], fabric.Value)
                && layer.Any(piece => piece.Length > 1 && !piece.Stroke.IsSymbol)
            )
            {
                unused.Add(layer.Key.Name);
            }
        }

        if (guessed.Count > 0)
        {
            log.Info(
                FindingCodes.WallsByShape,
                $"Lines on {FindingLog.Some(guessed.Select(layer => layer.Name))} were taken as walls or windows by their shape, not by their layer's name. "
                    + "Check the picture, and set --walls or --ignore if that is wrong."
            );
        }

        if (unused.Count > 0 && settings.WallLayers.Count == 0)
        {
            log.Info(
                FindingCodes.LayersNotUsed,
                $"Nothing on {FindingLog.Some(unused)} looks like a wall, so routes may cross it. If it is solid, name it with --obstacles."
            );
        }
    }

    /// <summary>Whether the layer was understood.</summary>
    private bool JudgeNamelessLayer(LayerRole layer, List<Piece> pieces, PieceIndex fabric)
    {
        if (layer.Role == Role.Unknown && WallShapes.AreRoomOutlines(pieces))
        {
            pieces.ForEach(piece => piece.Role = Role.Rooms);
            (layer.Role, layer.Reason) = (Role.Rooms, "it holds closed outlines the size of rooms");
            return true;
        }

        List<Piece> drawn = pieces.FindAll(WallShapes.MayBeWall);
        var shapes = new WallShapes(drawn);
        foreach (Piece piece in drawn.Where(shapes.IsTread))
            piece.Role = Role.Stair;
        drawn.RemoveAll(piece => piece.Role == Role.Stair);
        List<Piece> paired = drawn.FindAll(piece => shapes.IsPaired(piece, WallShapes.ThickestPartition));
        HashSet<Piece> crossing = [.. paired.Where(piece => WallShapes.RunsThrough(piece, fabric))];
        double pairedLength = paired.Sum(piece => piece.Length);
        bool mayHoldWalls = settings.WallLayers.Count == 0 && crossing.Sum(piece => piece.Length) <= 0.4 * pairedLength;
        bool isMostlyWalls =
            pairedLength >= 0.5 * drawn.Sum(piece => piece.Length)
            && paired.Where(piece => piece.Length >= 2).Sum(piece => piece.Length) >= 0.3 * pairedLength;
        HashSet<Piece> walls = !mayHoldWalls
            ? []
            : JoinedTo(
                fabric,
                paired.FindAll(piece =>
                    !piece.Stroke.IsSymbol
                    && (isMostlyWalls || (piece.Length >= 2 && shapes.IsPaired(piece, ThickestScreen)))
                ),
                pieces
            );

        int taken = 0;
        foreach (Piece piece in drawn.Where(piece => !crossing.Contains(piece)))
        {
            if (SpansGap(piece, fabric) && shapes.IsPaired(piece, WallShapes.ThickestWall))
            {
                piece.Role =
                    settings.GlazingLayers.Count > 0 && !walls.Contains(piece) ? Role.Unknown
                    : piece.Length <= WidestThreshold ? Role.DoorOrWindow
                    : Role.Glazing;
            }
            else if (walls.Contains(piece))
            {
                piece.Role = Role.Wall;
            }

            taken += piece.Role == Role.Unknown ? 0 : 1;
        }

        if (taken > 0 && layer.Role == Role.Unknown)
        {
            layer.Reason = $"{FindingLog.Count(taken, "line")} on it taken as walls or windows by shape";
            guessed.Add(layer);
        }

        return taken > 0 || layer.Role != Role.Unknown;
    }

    /// <summary>The wall-like pieces that hang together with the known walls, directly or through short lines of their layer.</summary>
    private static HashSet<Piece> JoinedTo(PieceIndex fabric, List<Piece> wallLike, List<Piece> layer)
    {
        HashSet<Piece> wanted = [.. wallLike];
        var index = new PieceIndex(
            wanted.Count == 0
                ? []
                : layer.Where(piece =>
                    wanted.Contains(piece)
                    || (piece.Length is > 0.04 and < WallShapes.ThickestPartition && !piece.Stroke.IsSymbol)
                )
        );
        return
        [
            .. from run in DisjointSets.OfTouching(index.Lines, WallShapes.Touch).Groups(index.Pieces)
            where run.Exists(piece => piece.Length >= 1 && fabric.Near(piece.Line, 3 * WallShapes.Touch).Count > 0)
            from piece in run
            where wanted.Contains(piece)
            select piece,
        ];
    }

    /// <summary>Whether a line carries a wall on across a gap: it has wall at both ends, in line with it, and none beside it.</summary>
    private static bool SpansGap(Piece piece, PieceIndex fabric)
    {
        if (
            !fabric.Lines.AnyWithin(piece.Line.A, WallShapes.Touch)
            || !fabric.Lines.AnyWithin(piece.Line.B, WallShapes.Touch)
        )
        {
            return false;
        }

        var axis = new Axis(piece.Line);
        List<(double From, double To)> inLine =
        [
            .. Spans.OnAxis(
                axis,
                fabric.Near(piece.Line, 0.5).Select(wall => wall.Line).Where(line => axis.IsParallel(line, 0.1)),
                WallShapes.ThickestPartition
            ),
        ];
        return Spans.CoveredShare(inLine, 0, piece.Length) < 0.3
            && inLine.Exists(span => span.From < -0.1 || span.To > piece.Length + 0.1);
    }
}
