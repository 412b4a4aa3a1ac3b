namespace Evacuation.Cad.Output;

/// <summary>Shows a floor in a window of a page, turned so that some direction is up.</summary>
/// <param name="Window">In millimetres.</param>
/// <param name="Middle">The point of the floor that is in its middle.</param>
/// <param name="Up">A unit vector on the floor.</param>
/// <param name="Scale">Such as 200, for 1:200.</param>
internal sealed record Viewport(Box Window, Vec2 Middle, Vec2 Up, double Scale)
{
    public double MillimetresPerMetre => 1000 / Scale;

    /// <summary>The window's corners on the floor.</summary>
    public Vec2[] Corners => Array.ConvertAll(Window.Corners, OnFloor);

    private Axis Axis => new(Middle, -Up.Left);

    /// <summary>
    /// The view that has some points in its middle, and the least scale at which they fit within a margin.
    /// </summary>
    public static Viewport Fitting(IEnumerable<Vec2> points, Box window, double margin, Vec2 up)
    {
        var turned = new Axis(points.First(), -up.Left);
        Box box = Box.Of(points.Select(turned.Local));
        Box inner = window.Grown(-margin);
        double scale = 1000 * Math.Max(box.Width / inner.Width, box.Height / inner.Height);
        return new Viewport(window, turned.World(box.Middle), up, scale);
    }

    public Vec2 OnPage(Vec2 point) => Window.Middle + (Turned(point - Middle) * MillimetresPerMetre);

    public Vec2[] OnPage(IEnumerable<Vec2> points) => [.. points.Select(OnPage)];

    /// <summary>A direction on the floor, as it is on the page.</summary>
    public Vec2 Turned(Vec2 direction) => new(direction.Dot(Axis.Direction), -direction.Dot(Up));

    /// <summary>Moved so that it shows as much of a floor as it can, while some points stay within a margin.</summary>
    public Viewport Towards(IEnumerable<Vec2> floor, IEnumerable<Vec2> kept, double margin)
    {
        Box inner = Window.Grown(-margin);
        Box all = Box.Of(OnPage(floor));
        Box needed = Box.Of(OnPage(kept));
        var shift = new Vec2(
            Shift(new(all.MinX, all.MaxX), new(needed.MinX, needed.MaxX), new(inner.MinX, inner.MaxX)),
            Shift(new(all.MinY, all.MaxY), new(needed.MinY, needed.MaxY), new(inner.MinY, inner.MaxY))
        );
        return this with { Middle = OnFloor(Window.Middle + shift) };
    }

    private static double Shift(Interval all, Interval needed, Interval window)
    {
        double wanted =
            all.Length <= window.Length
                ? all.Middle - window.Middle
                : Math.Clamp(0, all.From - window.From, all.To - window.To);
        return needed.Length <= window.Length
            ? Math.Clamp(wanted, needed.To - window.To, needed.From - window.From)
            : 0;
    }

    public Vec2 OnFloor(Vec2 onPage)
    {
        Vec2 local = (onPage - Window.Middle) / MillimetresPerMetre;
        return Axis.World(local.X, -local.Y);
    }
}
