namespace Evacuation.Ifc;

/// <summary>A circle or an ellipse, in the XY plane of its frame.</summary>
internal sealed record Conic(Transform Frame, double RadiusX, double RadiusY)
{
    /// <summary>Null for any other curve.</summary>
    public static Conic? Of(Record curve) =>
        curve.Type switch
        {
            "IFCCIRCLE" => new Conic(Frames.Placement(curve[0]), curve[1].Number, curve[1].Number),
            "IFCELLIPSE" => new Conic(Frames.Placement(curve[0]), curve[1].Number, curve[2].Number),
            _ => null,
        };

    /// <summary>The arc from a point through a second to a third; the three themselves if they are in line.</summary>
    public static List<Vec3> ArcThrough(Vec3 start, Vec3 middle, Vec3 end, double tolerance)
    {
        Vec3 toMiddle = middle - start;
        Vec3 toEnd = end - start;
        Vec3 normal = toMiddle.Cross(toEnd);
        if (normal.Length <= tolerance * toEnd.Length)
            return [start, middle, end];

        Vec3 sum = (toEnd.Cross(normal) * toMiddle.Dot(toMiddle)) + (normal.Cross(toMiddle) * toEnd.Dot(toEnd));
        Vec3 toCentre = sum * (0.5 / normal.Dot(normal));
        Transform frame = Frames.Around(normal.Unit, (toCentre * -1).Unit, start + toCentre);
        var circle = new Conic(frame, toCentre.Length, toCentre.Length);
        return circle.Arc(0, circle.AngleOf(end), isForwards: true, tolerance);
    }

    /// <summary>The parameter of a point on it, in radians.</summary>
    public double AngleOf(Vec3 point)
    {
        Vec3 spoke = point - Frame.Origin;
        return Math.Atan2(spoke.Dot(Frame.AxisY) * RadiusX, spoke.Dot(Frame.AxisX) * RadiusY);
    }

    public Vec3 At(double angle) => Frame.Point(new Vec3(RadiusX * Math.Cos(angle), RadiusY * Math.Sin(angle), 0));

    /// <summary>With both its ends. Between equal angles it goes all the way round.</summary>
    public List<Vec3> Arc(double from, double to, bool isForwards, double tolerance)
    {
        double sweep = isForwards ? Curves.Sweep(from, to) : -Curves.Sweep(to, from);
        int chords = Curves.ChordCount(Math.Max(RadiusX, RadiusY), sweep, tolerance);
        var points = new List<Vec3>(chords + 1);
        for (int i = 0; i <= chords; i++)
            points.Add(At(from + (sweep * i / chords)));
        return points;
    }

    public List<Vec3> Whole(double tolerance) => Arc(0, 0, isForwards: true, tolerance);
}
