namespace Evacuation.Cad.Sources;

/// <summary>A host's element whose points have been checked.</summary>
/// <param name="Element">The element.</param>
/// <param name="Points">Its corners. A closed shape does not repeat its first.</param>
/// <param name="IsClosed">Whether its last corner is joined to its first.</param>
internal sealed record HostShape(FloorElement Element, Vec2[] Points, bool IsClosed)
{
    private const int FewestCorners = 3;
    private const int PointsShown = 4;

    public ElementKind Kind => Element.Kind;

    /// <summary>A door's or an exit's line.</summary>
    public Segment Line => new(Points[0], Points[1]);

    public IEnumerable<Segment> Sides => Segment.Along(Points, IsClosed);

    /// <summary>Where a room's name stands.</summary>
    public Vec2 NamePlace => IsClosed ? Polygons.InteriorPoint(Points) : Box.Of(Points).Middle;

    /// <summary>The shape in the host's own unit.</summary>
    /// <exception cref="ArgumentException">The element has too few points, or points that are not finite.</exception>
    public static HostShape Of(FloorElement element)
    {
        Vec2[] points = [.. element.Points.Select(point => new Vec2(point.X, point.Y))];
        bool hasEnoughPoints = element.Kind switch
        {
            ElementKind.Door or ElementKind.Exit => points is [var from, var to] && from != to,
            ElementKind.Room => points.Length is 1 or >= FewestCorners,
            _ => points.Length >= 2 && Enum.IsDefined(element.Kind),
        };
        if (!hasEnoughPoints || !Array.TrueForAll(points, point => point.Length < DrawingScale.LargestCoordinate))
        {
            string shown = string.Join(", ", points.Take(PointsShown));
            throw new ArgumentException(
                $"The {element.Kind} '{element.Name}' has unusable points: {shown}.",
                nameof(element)
            );
        }

        bool repeatsFirst = points.Length > FewestCorners && points[0] == points[^1];
        bool isRoomOutline = element.Kind == ElementKind.Room && points.Length > 1;
        return new HostShape(element, repeatsFirst ? points[..^1] : points, repeatsFirst || isRoomOutline);
    }

    public HostShape InMetres(DrawingScale scale) =>
        this with
        {
            Points = Array.ConvertAll(Points, point => point * scale.MetresPerUnit),
        };
}
