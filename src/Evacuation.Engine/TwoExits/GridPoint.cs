using System.Globalization;

namespace Evacuation.Engine;

/// <summary>A point where grid lines cross. It also names the cell of which it is the lower left corner.</summary>
/// <param name="X">Grows to the right.</param>
/// <param name="Y">Grows upwards.</param>
public readonly record struct GridPoint(int X, int Y)
{
    /// <summary>The point as <c>[x, y]</c>.</summary>
    public override string ToString() => string.Create(CultureInfo.InvariantCulture, $"[{X}, {Y}]");

    /// <summary>The distance along grid lines.</summary>
    internal long DistanceTo(GridPoint other) => Math.Abs((long)other.X - X) + Math.Abs((long)other.Y - Y);

    /// <summary>The unit step towards a point in the same row or column.</summary>
    internal (int X, int Y) HeadingTo(GridPoint other) => (other.X.CompareTo(X), other.Y.CompareTo(Y));

    /// <summary>The point so many unit steps towards another in the same row or column.</summary>
    internal GridPoint Towards(GridPoint other, long steps)
    {
        var (x, y) = HeadingTo(other);
        return new GridPoint((int)(X + (x * steps)), (int)(Y + (y * steps)));
    }

    /// <summary>The ends of this cell's side towards another in its row or column, as seen going there.</summary>
    internal (GridPoint Right, GridPoint Left) SideTowards(GridPoint other)
    {
        // From the cell's centre, half a step ahead and half a step to either hand.
        var (x, y) = HeadingTo(other);
        var right = new GridPoint(X + ((1 + x + y) / 2), Y + ((1 + y - x) / 2));
        var left = new GridPoint(X + ((1 + x - y) / 2), Y + ((1 + y + x) / 2));
        return (right, left);
    }

    /// <summary>Whether the point is on the horizontal or vertical segment, ends included.</summary>
    internal bool IsBetween(GridPoint from, GridPoint to) =>
        from.DistanceTo(this) + DistanceTo(to) == from.DistanceTo(to);
}
