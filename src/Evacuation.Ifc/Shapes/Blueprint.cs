namespace Evacuation.Ifc;

/// <summary>
/// A solid that has been read but not yet placed. A small file can map one many million times, so its size is known
/// before any memory is spent on it.
/// </summary>
/// <param name="Points">How many corners it will have. It is a double, so that no count overflows.</param>
/// <param name="Anchor">A point on or near it, in its own coordinates.</param>
/// <param name="Build">Makes it, given the way from its own coordinates to metres in the model.</param>
internal sealed record Blueprint(double Points, Vec3 Anchor, Func<Transform, Solid> Build)
{
    /// <summary>A part without corners costs something too.</summary>
    public const double LeastPoints = 8;

    /// <summary>Many faces cost time however few corners they share.</summary>
    public static Blueprint Of(Vec3[] corners, Face[] faces)
    {
        double mentions = faces.Sum(face => face.Loops.Sum(loop => (double)loop.Length));
        double points = Math.Max(corners.Length, mentions / PointBudget.MentionsPerPoint);
        return new(Math.Max(LeastPoints, points), corners.FirstOrDefault(), new Mesh(corners, faces).Placed);
    }

    public static Blueprint Group(List<Blueprint> parts) =>
        parts is [var only]
            ? only
            : new(LeastPoints + parts.Sum(part => part.Points), parts.FirstOrDefault()?.Anchor ?? default, place =>
                SolidGroup.Of(parts.ConvertAll(part => part.Build(place)))
            );

    public Blueprint Moved(Transform transform) =>
        new(Points, transform.Point(Anchor), place => Build(place.After(transform)));

    public Blueprint Less(Blueprint taken) =>
        new(Points + taken.Points, Anchor, place => new Difference(Build(place), taken.Build(place)));

    public Blueprint Within(Blueprint other) =>
        new(Points + other.Points, Anchor, place => new Intersection(Build(place), other.Build(place)));
}
