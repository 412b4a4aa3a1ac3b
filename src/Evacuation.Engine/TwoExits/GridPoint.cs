using System.Globalization;

namespace Evacuation.Engine;

/// <summary>A point where grid lines cross. It also names the cell of which it is the lower left corner.</summary>
/// <param name="X">Grows to the right.</param>
/// <param name="Y">Grows upwards.</param>
public readonly record struct GridPoint(int X, int Y)
{
    /// <summary>The point as <c>[x, y]</c>.</summary>
    public override string ToString() => string.Create(CultureInfo.InvariantCulture, $"[{X}, {Y}]");

    internal long DistanceTo(GridPoint other) => Math.Abs((long)other.X - X) + Math.Abs((long)other.Y - Y);

    /// <summary>The unit step towards a point in the same row or column.</summary>
    internal (int X, int Y) HeadingTo(GridPoint other) => (other.X.CompareTo(X), other.Y.CompareTo(Y));

    internal GridPoint Towards(GridPoint other, long steps)
    {
        var (x, y) = HeadingTo(other);
        return new GridPoint((int)(X + (x * steps)), (int)(Y + (y * steps)));
    }

    /// <summary>Whether the point is on the horizontal or vertical segment, ends included.</summary>
    internal bool IsBetween(GridPoint from, GridPoint to) =>
        from.DistanceTo(this) + DistanceTo(to) == from.DistanceTo(to);
}
