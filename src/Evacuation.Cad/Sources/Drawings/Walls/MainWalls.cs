using Evacuation.Cad.Elements;
using Evacuation.Cad.Problems;

namespace Evacuation.Cad.Sources.Drawings;

/// <summary>
/// Chooses the layer of walls in a drawing that names none. Each layer scores its metres of wall-like line. A line
/// counts more with a second face beside it, in a large structure, and with a door on it. Lengths are in metres.
/// </summary>
internal sealed class MainWalls
{
    // A layer named for walls gives way only to one that is this many times as long, and scores this many times its
    // length.
    private const double LengthToOutrank = 4;
    private const double ScoreToOutrank = 3;

    /// <summary>The weight of a layer whose name or shape says that it is something else.</summary>
    private const double OtherRoleWeight = 0.5;

    /// <summary>Lines that hang together over this length are a structure. Furniture does not.</summary>
    private const double StructureSize = 8;
    private const double StructureTouch = 0.03;
    private const double ShortestStructureLine = 0.08;

    // A shorter line does not score, and a longer one scores no more, since it may be a grid line.
    private const double ShortestScoringLine = 0.8;
    private const double LongestScoringLine = 15;

    /// <summary>The weight of a line that has no second face.</summary>
    private const double SingleLineWeight = 0.3;

    // Each door line that touches a wall line adds this length, up to so many of them.
    private const double DoorBonus = 2;
    private const int MostDoorsCounted = 4;
    private const double ShortestDoorLine = 0.5;

    // Walls end at the jambs of the exits. A layer that reaches none keeps only a part of its score.
    private const double JambReach = 0.4;
    private const double WeightWithoutJambs = 0.15;
    private const double WeightOfJambs = 0.85;

    /// <summary>
    /// Another layer of outlines stands for walls too if more than this share of it runs along the first.
    /// </summary>
    private const double LeastShareAlongWalls = 0.5;

    private readonly Linework linework;
    private readonly List<Vec2> jambs;
    private readonly SegmentIndex doorLines;
    private readonly Revision revision = new();

    private MainWalls(Linework linework, IReadOnlyList<ExitMark> exits)
    {
        this.linework = linework;
        jambs = [.. exits.SelectMany(exit => exit.Line.Ends)];
        doorLines = new SegmentIndex(
            linework.With(Roles.IsDoorLike).Where(piece => piece.Length > ShortestDoorLine).Lines()
        );
    }

    /// <param name="linework">The drawing's lines.</param>
    /// <param name="exits">Where the user says that the exits are.</param>
    public static Revision Choose(Linework linework, IReadOnlyList<ExitMark> exits)
    {
        var chooser = new MainWalls(linework, exits);
        if (chooser.BestLayer() is { } best)
        {
            List<Piece> walls = chooser.TakeAsWalls(best, $"of all layers it looks most like walls");
            if (WallShapes.AreRoomOutlines(walls))
                chooser.TakeOtherOutlines(best, walls);
        }

        return chooser.revision;
    }

    private static bool IsCandidate(Piece piece)
    {
        bool isFilledHatch = piece.Role == Role.Pattern && piece.Stroke.Fill is not null;
        bool hasOpenRole = piece.Role is Role.Unknown or Role.Rooms or Role.Obstacle || isFilledHatch;
        return hasOpenRole && !piece.Layer.IsSetByUser && piece.Stroke is { IsDashed: false, IsSymbol: false };
    }

    private NamedLayer? BestLayer()
    {
        double namedLength = linework.With(role => role is Role.Wall or Role.Outline).TotalLength();
        NamedLayer? best = null;
        double bestScore = ScoreToOutrank * namedLength;
        foreach (var layer in linework.Pieces.Where(IsCandidate).GroupBy(piece => piece.Layer))
        {
            List<Piece> pieces = [.. layer];
            if (!pieces.Exists(piece => piece.Length >= ShortestScoringLine))
                continue;

            if (namedLength > 0 && pieces.TotalLength() <= LengthToOutrank * namedLength)
                continue;

            bool isNameless = layer.Key.Role == Role.Unknown && !WallShapes.AreRoomOutlines(pieces);
            if (namedLength > 0 && !isNameless)
                continue;

            double score = Score(pieces) * (isNameless ? 1 : OtherRoleWeight);
            if (score > bestScore)
            {
                best = layer.Key;
                bestScore = score;
            }
        }

        return best;
    }

    /// <summary>
    /// Where rooms' outlines stand for the walls, so does the building's, and it may have a layer of its own.
    /// </summary>
    private void TakeOtherOutlines(NamedLayer taken, List<Piece> walls)
    {
        var index = new SegmentIndex(walls.Lines());
        IEnumerable<Piece> others = linework
            .With(role => role is Role.Unknown or Role.Rooms)
            .Where(piece => piece.Layer != taken && piece.Role == piece.Layer.Role);
        foreach (var layer in others.GroupBy(piece => piece.Layer))
        {
            if (!WallShapes.AreRoomOutlines([.. layer]))
                continue;

            double alongWalls = layer
                .Where(piece => index.Near(piece.Line, WallShapes.ThickestPartition).Count > 0)
                .TotalLength();
            if (alongWalls > LeastShareAlongWalls * layer.TotalLength())
                TakeAsWalls(layer.Key, $"it holds outlines, and the drawing has no other walls");
        }
    }

    private List<Piece> TakeAsWalls(NamedLayer layer, Phrase reason)
    {
        List<Piece> pieces = [.. linework.With(layer.Role).Where(piece => piece.Layer == layer)];
        revision.Assign(pieces, Role.Wall);
        revision.Explain(layer, Role.Wall, reason);
        return pieces;
    }

    private double Score(List<Piece> pieces)
    {
        var index = new LineIndex<Piece>(pieces.Where(piece => piece.Length >= ShortestStructureLine));
        var shapes = new WallShapes(pieces.Where(piece => piece.Length >= WallShapes.ShortestFace));
        double score = 0;
        foreach (List<Piece> structure in index.Touching(StructureTouch))
        {
            double sizeWeight = Math.Min(1, structure.Extent().LongSide / StructureSize);
            score += sizeWeight * structure.Sum(piece => Score(piece, shapes));
        }

        double jambsReached =
            jambs.Count == 0 ? 1 : (double)jambs.Count(jamb => index.Lines.AnyWithin(jamb, JambReach)) / jambs.Count;
        return score * (WeightWithoutJambs + (WeightOfJambs * jambsReached));
    }

    private double Score(Piece piece, WallShapes shapes)
    {
        if (piece.Length < ShortestScoringLine)
            return 0;

        double weight = shapes.IsPaired(piece, WallShapes.ThickestWall) ? 1 : SingleLineWeight;
        int doors = Math.Min(MostDoorsCounted, doorLines.Near(piece.Line, WallShapes.Touch).Count);
        return (Math.Min(piece.Length, LongestScoringLine) * weight) + (doors * DoorBonus);
    }
}
