using Evacuation.Cad.Problems;

namespace Evacuation.Cad.Sources.Drawings;

/// <summary>
/// Finds paving grids and exploded hatching among lines that might be walls. Both are rows of parallel lines at even
/// distances, which no walls are. Lengths are in metres.
/// </summary>
internal sealed class Patterns
{
    /// <summary>Two distances of a pattern differ by less than this share.</summary>
    private const double SpacingSlack = 0.03;

    /// <summary>Lines of a pattern are parallel to within a degree.</summary>
    private const double ParallelSine = 0.02;

    /// <summary>Closer lines are one line drawn twice.</summary>
    private const double SameLine = 0.004;

    // A stroke of hatching ends on an outline that it meets at 20 to 70 degrees, and has so many more to each side.
    private const double ShortestStroke = 0.08;
    private const double WidestHatchSpacing = 0.25;
    private const int StrokesToEachSide = 2;
    private const double OnOutline = 0.01;
    private const double LeastSlantSine = 0.34;
    private const double MostSlantSine = 0.94;

    // The sides of a paving stone or a tile, and how much longer one may be than the other.
    private const double SmallestTile = 0.1;
    public const double LargestTile = 1.3;
    private const double MostTileAspect = 2.1;

    /// <summary>
    /// Three lines across may be the walking lines and the well of a stair, so their tiles must be square.
    /// </summary>
    private const int FewestCrossings = 3;
    private const double LeastEvenShare = 0.7;

    /// <summary>
    /// A line crosses another if it goes on this far to both sides. A tile's joint only ends on a wall.
    /// </summary>
    private const double Overshoot = 0.03;

    private readonly SegmentIndex index;

    private Patterns(IEnumerable<Piece> layer) => index = new SegmentIndex(layer.Lines());

    public static Revision Find(Linework linework, FindingLog log)
    {
        var revision = new Revision();
        var wallLayers = new List<string>();
        IEnumerable<Piece> open = linework.With(role => role is Role.Wall or Role.Column or Role.Unknown);
        foreach (var layer in open.Where(piece => piece.Length >= ShortestStroke).GroupBy(piece => piece.Layer))
        {
            var finder = new Patterns(layer);
            List<Piece> patterned =
            [
                .. layer.Where(piece => finder.IsHatching(piece) || finder.IsPaving(piece)),
                .. Tiles.Among(layer),
            ];
            revision.Assign(patterned, Role.Ignored);
            if (patterned.Count > 0 && layer.Key.Role.IsBarrier())
                wallLayers.Add(layer.Key.Name);
        }

        if (wallLayers.Count > 0)
        {
            log.Note(
                FindingCodes.WallsByShape,
                $"Evenly spaced lines on {Words.Some(wallLayers)} were taken as hatching or paving, not as walls. "
                    + $"{Remedies.AddWall}"
            );
        }

        return revision;
    }

    private static bool AreAlike(double first, double second) =>
        Math.Abs(first - second) <= (SpacingSlack * Math.Abs(second)) + SameLine;

    private static bool Has(List<double> offsets, double wanted) => offsets.Exists(offset => AreAlike(offset, wanted));

    private bool IsHatching(Piece piece)
    {
        if (piece.Stroke.Lines.Length > 1)
            return false;

        var axis = new Axis(piece.Line);
        if (!EndsAslant(axis, piece.Line.A) || !EndsAslant(axis, piece.Line.B))
            return false;

        double reach = (StrokesToEachSide + 1) * WidestHatchSpacing;
        List<double> offsets = OffsetsOfParallels(axis, Segment.OfPoint(piece.Line.Middle), reach);
        return offsets.Exists(spacing => spacing is > SameLine and <= WidestHatchSpacing && IsInRow(spacing));

        bool IsInRow(double spacing) =>
            Enumerable.Range(1, StrokesToEachSide).All(i => Has(offsets, i * spacing) && Has(offsets, -i * spacing));
    }

    private bool EndsAslant(Axis stroke, Vec2 end) =>
        index
            .LinesNear(Segment.OfPoint(end), OnOutline)
            .Exists(line => !stroke.IsParallel(line, LeastSlantSine) && stroke.IsParallel(line, MostSlantSine));

    private bool IsPaving(Piece piece)
    {
        if (piece.Length < FewestCrossings * SmallestTile || piece.Stroke.IsClosed)
            return false;

        var axis = new Axis(piece.Line);
        List<double> crossings = index.Crossings(piece.Line, Overshoot);
        if (crossings.Count < FewestCrossings || EvenSpacing(crossings) is not { } side)
            return false;

        var across = new Segment(axis.World(piece.Length / 2, -LargestTile), axis.World(piece.Length / 2, LargestTile));
        List<double> offsets = OffsetsOfParallels(axis, across, LargestTile);

        // A second line in the same place may be a wall that the paving was laid out from.
        if (offsets.Count(offset => Math.Abs(offset) <= SameLine) > 1 && piece.Role.IsBarrier())
            return false;

        double mostAspect = crossings.Count == FewestCrossings ? 1 + SpacingSlack : MostTileAspect;
        return offsets.Exists(offset => IsOtherSide(Math.Abs(offset)) && IsInRow(offset));

        bool IsOtherSide(double other) => other <= LargestTile && Math.Max(other / side, side / other) <= mostAspect;

        bool IsInRow(double offset) => Has(offsets, 2 * offset) || Has(offsets, -offset);
    }

    /// <summary>Null unless most of the places are the same side of a tile apart.</summary>
    private static double? EvenSpacing(List<double> places)
    {
        List<double> gaps = [.. places.Skip(1).Zip(places, (next, last) => next - last)];
        double usual = Sampling.Median(gaps);
        bool isEven = gaps.Count(gap => AreAlike(gap, usual)) >= LeastEvenShare * gaps.Count;
        return isEven && usual is >= SmallestTile - SameLine and <= LargestTile ? usual : null;
    }

    /// <summary>How far to the left of an axis each parallel line near a probe lies.</summary>
    private List<double> OffsetsOfParallels(Axis axis, Segment probe, double reach) =>
        [
            .. from line in index.LinesNear(probe, reach)
            where axis.IsParallel(line, ParallelSine)
            select axis.Local(line.Nearest(probe.Middle)).Y,
        ];
}
