using Evacuation.Cad.Elements;
using Evacuation.Cad.Model;

namespace Evacuation.Cad.Advising;

/// <summary>A stretch of wall in which a door could be.</summary>
/// <param name="Axis">Along the wall, from the place that was asked about.</param>
/// <param name="Faces">How far the wall's faces are to the left of it.</param>
/// <param name="Free">The stretch.</param>
internal sealed record FreeWall(Axis Axis, Interval Faces, Interval Free)
{
    /// <summary>A door of some width, as near to the axis's origin as it fits; null if it does not.</summary>
    public Segment? Door(double width)
    {
        if (width > Free.Length)
            return null;

        double from = Math.Max(Free.From, Math.Min(-width / 2, Free.To - width));
        return Axis.Between(from, from + width);
    }
}

/// <summary>
/// Finds where a storey's walls have room for a door: they run straight, hold no column and no other door, and have
/// clear floor or ground on both sides. Glass counts as wall. Lengths are in metres.
/// </summary>
internal sealed class WallRoom
{
    private const double ClearDepth = 0.8;

    /// <summary>What is left of the wall beside the door, before a corner or another door.</summary>
    private const double Pier = 0.1;

    /// <summary>A smaller break in a wall's lines is only careless drawing.</summary>
    private const double LargestBreak = 0.05;

    /// <summary>The wall is looked at so far to either side.</summary>
    private const double Reach = 4;

    /// <summary>The wall beside a door is measured this far from its jambs.</summary>
    private const double BesideJamb = 0.25;

    private readonly LineIndex<Barrier> barriers;
    private readonly SegmentIndex fixtures;

    public WallRoom(Storey storey)
    {
        barriers = new LineIndex<Barrier>(storey.Barriers);
        fixtures = new SegmentIndex([
            .. storey.ShutLines,
            .. storey.Openings.Lines(),
            .. storey.Exits.Concat(storey.ClosedExits).Lines(),
            .. storey.Treads.Lines(),
        ]);
    }

    /// <summary>
    /// At the first wall that a line meets. The axis runs along its middle, with the far side to its left.
    /// </summary>
    public FreeWall? Ahead(Segment sight)
    {
        IEnumerable<Barrier> met = barriers.Near(sight, WallFaces.Skin).Where(barrier => barrier.Line.Meets(sight));
        if (met.MinBy(barrier => Rounded.ToMillimetre(barrier.Line.DistanceTo(sight.A))) is not { } first)
            return null;

        Segment face = new Axis(first.Line).Local(sight.A).Y < 0 ? first.Line : first.Line.Reversed;
        var axis = new Axis(face.Nearest(sight.A), face.Direction);
        List<Barrier> near = barriers.Near(axis.Between(-Reach, Reach), WallFaces.Reach + ClearDepth);
        if (WallFaces.Beside(axis, new Interval(-Pier, Pier), near) is not { } faces || faces.From < -LargestBreak)
            return null;

        var middle = new Axis(axis.World(0, faces.Middle), axis.Direction);
        return Free(middle, new Interval(-faces.Length / 2, faces.Length / 2), near, own: null);
    }

    /// <summary>Round a doorway, which it holds.</summary>
    public FreeWall? Around(Segment doorway)
    {
        var axis = new Axis(doorway.Middle, doorway.Direction);
        double half = doorway.Length / 2;
        List<Barrier> near = barriers.Near(axis.Between(-Reach, Reach), WallFaces.Reach + ClearDepth);
        return WallFaces.Beside(axis, new Interval(-half - BesideJamb, half + BesideJamb), near) is { } faces
            ? Free(axis, new Interval(Math.Min(0, faces.From), Math.Max(0, faces.To)), near, doorway)
            : null;
    }

    private static List<Interval> Within(Interval across, Axis axis, IEnumerable<Segment> lines)
    {
        var band = new Axis(axis.World(0, across.Middle), axis.Direction);
        return Interval.OnAxis(band, lines, across.Length / 2);
    }

    private FreeWall? Free(Axis axis, Interval faces, List<Barrier> near, Segment? own)
    {
        var searched = new Interval(-Reach, Reach);
        var body = new Interval(faces.From - WallFaces.Skin, faces.To + WallFaces.Skin);
        var all = new Interval(faces.From - ClearDepth, faces.To + ClearDepth);
        Interval[] doorway = own is { } line ? [Interval.AlongX(axis.Local(line))] : [];
        IEnumerable<Segment> wall = near.Where(barrier => WallFaces.IsFace(barrier, axis)).Lines();
        IEnumerable<Segment> solid = near.Where(barrier => barrier.Kind == BarrierKind.Column).Lines();
        IEnumerable<Segment> others = fixtures
            .LinesNear(axis.Between(-Reach, Reach), WallFaces.Reach + ClearDepth)
            .Where(other => own is null || !Elements.Door.Coincide(own.Value, other));
        Interval[] taken =
        [
            .. searched.Without([.. Within(body, axis, wall), .. doorway]).Where(gap => gap.Length > LargestBreak),
            .. Within(new Interval(all.From, body.From), axis, near.Lines()),
            .. Within(new Interval(body.To, all.To), axis, near.Lines()),
            .. Within(all, axis, solid.Concat(others)),
        ];
        IEnumerable<Interval> withPiers = taken.SelectMany(part =>
            new Interval(part.From - Pier, part.To + Pier).Without(doorway)
        );
        Interval free = searched.Without(withPiers).Find(gap => gap.From <= 0 && gap.To >= 0);
        return free.Length > 0 ? new FreeWall(axis, faces, free) : null;
    }
}
