using Evacuation.Cad.Snapping;

namespace Evacuation.Cad.Modelling;

/// <summary>
/// A bare gap in a facade is shut at the wall's inner face, so that no route runs along a window sill. The reveal is
/// the part of the gap outside that face. Lengths are in metres.
/// </summary>
internal static class Reveal
{
    /// <summary>Jambs that run on further are the sides of a corridor.</summary>
    private const double ThickestFacade = 1.2;

    /// <summary>Squares are looked at this far from the gap.</summary>
    private const double Reach = 1.5;

    // The jambs are followed inwards in strides, for as long as both are within a share of a stride.
    private const double Stride = 0.05;
    private const double JambReach = 0.8 * Stride;

    /// <param name="gap">Jamb to jamb.</param>
    /// <param name="room">The basin behind it.</param>
    /// <param name="outdoors">What lies before it.</param>
    public static IEnumerable<int> Squares(Segment gap, Basin room, Outdoors outdoors)
    {
        BasinMap map = outdoors.Map;
        GridFrame frame = map.Grid.Frame;
        var axis = new Axis(gap);
        List<int> near = frame.Near(gap, Reach).ConvertAll(square => square.Index);
        int inwards = Math.Sign(near.Sum(square => Local(square).Y * Vote(square)));
        double depth = Depth(gap, inwards, map.Grid.Barriers);
        return near.Where(square => map.At(square) == room && IsInReveal(Local(square)));

        Vec2 Local(int square) => axis.Local(frame.Centre(square));

        int Vote(int square)
        {
            if (map.At(square) == room)
                return 1;
            return outdoors.HoldsSquare(square) ? -1 : 0;
        }

        bool IsInReveal(Vec2 local) =>
            local.X > 0 && local.X < gap.Length && local.Y * inwards <= depth + CellGrid.LeastClearance;
    }

    private static double Depth(Segment gap, int inwards, SegmentIndex walls)
    {
        var axis = new Axis(gap);
        for (double depth = 0; depth < ThickestFacade; depth += Stride)
        {
            double ahead = inwards * (depth + Stride);
            if (!HasJambAt(0, ahead) || !HasJambAt(gap.Length, ahead))
                return depth;
        }

        return 0;

        bool HasJambAt(double along, double ahead) => walls.AnyWithin(axis.World(along, ahead), JambReach);
    }
}
