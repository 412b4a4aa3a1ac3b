namespace Evacuation.Cad.Editing;

/// <summary>Takes places in metres to the lists of numbers that the page is given.</summary>
internal static class Coordinates
{
    public static double[] Flat(this DrawingScale scale, params IEnumerable<Vec2> points)
    {
        List<double> numbers = [];
        foreach (Vec2 point in points)
        {
            var (x, y) = scale.Point(point);
            numbers.Add(x);
            numbers.Add(y);
        }

        return [.. numbers];
    }

    public static double[] Flat(this DrawingScale scale, Segment line) => scale.Flat(line.A, line.B);

    /// <summary>Two opposite corners; null for an empty box.</summary>
    public static double[]? Corners(this DrawingScale scale, Box box) => box.IsEmpty ? null : scale.Flat(box.Diagonal);
}
