using Evacuation.Cad.Elements;

namespace Evacuation.Cad.Sources.Models;

/// <summary>
/// Finds the gap in the walls that each door of a storey stands in. Its own size does not tell: an opening stands out
/// of its wall, and a body has a casing, a handle or a leaf that stands open. Lengths are in metres.
/// </summary>
/// <param name="solids">The storey's section at chest height.</param>
internal sealed class DoorFitter(Footprint solids)
{
    /// <summary>The gap is measured this often across the wall, and this far beyond the door to both sides.</summary>
    private const double Stride = 0.025;
    private const double DepthMargin = 0.2;

    /// <summary>A jamb may be this far from the door's edge.</summary>
    private const double JambReach = 0.25;

    /// <summary>No wall is thicker, so a door that is deeper has more to it than a leaf.</summary>
    private const double ThickestWall = 1.2;

    /// <summary>
    /// Leaves that are doors of their own are one pair if they are this near, and in line within 6 degrees.
    /// </summary>
    private const double PairReach = 0.2;
    private const double PairSine = 0.1;
    private const double WidestBank = 10;

    private readonly SegmentIndex faces = new(solids.Edges);

    /// <summary>Doors that share a gap give one doorway.</summary>
    public List<Doorway> Fit(List<DoorFrame> frames)
    {
        var index = new LineIndex<DoorFrame>(frames);
        List<Doorway> all = [.. frames.Select(Fit).Where(doorway => doorway.Box.Width >= ExitMark.Narrowest)];
        DisjointSets same = DisjointSets.OfNear(
            all,
            doorway => doorway.Line,
            ThickestWall,
            (one, other) => Door.Coincide(one.Line, other.Line)
        );
        return [.. same.Groups(all).Select(group => group[0])];

        Doorway Fit(DoorFrame frame) =>
            InGap(frame, frame.Box)
            ?? InGap(frame, WithNeighbours(frame, index.Near(frame.Line, WidestBank)))
            ?? Crosswise(frame)
            ?? Unfitted(frame);
    }

    private static Box WithNeighbours(DoorFrame frame, IEnumerable<DoorFrame> frames)
    {
        Box span = frame.Box;
        IEnumerable<Box> others = frames
            .Where(other => frame.Axis.IsParallel(other.Line, PairSine))
            .Select(other => frame.Axis.Local(other.Line).Box)
            .OrderBy(other => Math.Abs(other.Middle.X - frame.Box.Middle.X));
        foreach (Box other in others)
        {
            if (other.Grown(PairReach).Overlaps(span))
                span = span with { MinX = Math.Min(span.MinX, other.MinX), MaxX = Math.Max(span.MaxX, other.MaxX) };
        }

        return span;
    }

    /// <summary>Null if no line across the door has a jamb at both ends, or a wall runs through it.</summary>
    private Doorway? InGap(DoorFrame frame, Box span)
    {
        Footprint near = solids & Footprints.Of(frame.Axis, span.Grown(JambReach));
        int strides = (int)((span.Height + (2 * DepthMargin)) / Stride);
        List<Box> gaps =
        [
            .. Enumerable
                .Range(0, strides + 1)
                .Select(stride => GapAt(frame.Axis, span, span.MinY - DepthMargin + (stride * Stride), near))
                .OfType<Box>(),
        ];
        if (gaps.Count == 0)
            return null;

        // A corridor's walls may go on beyond the door as its jambs do, so the gaps nearest to its middle count.
        Box narrowest = gaps.OrderBy(gap => Math.Round(gap.Width / Stride))
            .ThenBy(gap => Math.Abs(gap.MinY - span.Middle.Y))
            .First();
        Box depth = Box.Of(
            gaps.Where(gap =>
                gap.Width <= narrowest.Width + Stride && Math.Abs(gap.MinY - narrowest.MinY) <= ThickestWall / 2
            )
        );
        var doorway = new Doorway(frame, narrowest with { MinY = depth.MinY, MaxY = depth.MaxY });
        return IsBlocked(frame) ? null : doorway;
    }

    /// <summary>Without a width, a door's box does not tell which way its wall runs.</summary>
    private Doorway? Crosswise(DoorFrame frame) =>
        frame.Element is { OverallWidth: null } ? InGap(frame.Turned, frame.Turned.Box) : null;

    private Box? GapAt(Axis axis, Box span, double offset, Footprint near)
    {
        double start = span.MinX - JambReach;
        var probe = new Segment(axis.World(start, offset), axis.World(span.MaxX + JambReach, offset));
        List<double> crossings = faces.Crossings(probe).ConvertAll(along => start + along);
        int next = crossings.FindIndex(along => along > span.Middle.X);
        if (next < 1 || near.Contains(probe.Middle))
            return null;

        var gap = new Box(crossings[next - 1], offset, crossings[next], offset);
        return gap.Width >= ExitMark.Narrowest && gap.Width <= probe.Length ? gap : null;
    }

    /// <summary>Whether something solid stands in the middle of the door.</summary>
    private bool IsBlocked(DoorFrame frame)
    {
        double reach = Math.Min(frame.Box.Height, WallCutter.Depth) / 2;
        Segment across = new Axis(frame.Line.Middle, frame.Axis.Direction.Left).Between(-reach, reach);
        return solids.Contains(across.Middle) || faces.Blocks(across);
    }

    private Doorway Unfitted(DoorFrame frame)
    {
        double depth = Math.Min(frame.Box.Height, ThickestWall) / 2;
        Box box = frame.Box with { MinY = frame.Box.Middle.Y - depth, MaxY = frame.Box.Middle.Y + depth };
        if (!IsBlocked(frame))
            return new Doorway(frame, box);

        Segment across = new Axis(frame.Line.Middle, frame.Axis.Direction.Left).Between(
            -WallCutter.Depth,
            WallCutter.Depth
        );
        IEnumerable<Vec2> onFaces = faces
            .Crossings(across)
            .Select(along => frame.Axis.Local(across.At(along / across.Length)));
        return new Doorway(frame, box.With(Box.Of(onFaces))) { WasWalledUp = true };
    }
}
