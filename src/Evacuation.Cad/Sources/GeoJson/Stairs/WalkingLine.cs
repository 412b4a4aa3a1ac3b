using Evacuation.Cad.Sources.Models;
using NetTopologySuite.Geometries;

namespace Evacuation.Cad.Sources.GeoJson;

/// <summary>Lays treads along a stair that is given as its middle line. Lengths are in metres.</summary>
internal static class WalkingLine
{
    /// <summary>The line does not tell the risers, so they are taken as about this high.</summary>
    public const double Riser = 0.175;

    /// <summary>A shorter tread is a ladder's rung.</summary>
    private const double ShortestGoing = 0.12;

    /// <summary>Null if it is too steep to be a stair, or does not rise.</summary>
    public static Ascent? Of(ElementsFile file, ElementFeature stair)
    {
        Coordinate[] points = stair.Figure.Coordinates;
        if (points[0].Z > points[^1].Z)
            points = [.. Enumerable.Reverse(points)];

        double width = stair.Width!.Value * file.Unit;
        Vec2[] places = file.Local(Array.ConvertAll(points, point => point.ToVec2()));
        List<StairTread> treads = [];
        for (int i = 1; i < points.Length; i++)
        {
            var leg = new Segment(places[i - 1], places[i]);
            double low = points[i - 1].Z * file.Unit;
            double rise = (points[i].Z * file.Unit) - low;
            if (rise < Climb.Flush)
            {
                if (leg.Length >= ShortestGoing)
                    treads.Add(Tread(leg, low, width));
                continue;
            }

            // A flight has one riser more than it has treads.
            int count = Math.Max(1, (int)Math.Round(rise / Riser) - 1);
            if (leg.Length / count < ShortestGoing)
                return null;
            for (int step = 0; step < count; step++)
            {
                Segment going = leg.Part(new((double)step / count, (step + 1.0) / count));
                treads.Add(Tread(going, low + (rise * (step + 1) / (count + 1)), width));
            }
        }

        return treads.Count > 0 ? new Ascent(stair, treads) { GivenWidth = width } : null;
    }

    private static StairTread Tread(Segment going, double height, double width) =>
        new(height, Footprints.Of(new Axis(going), new Box(0, -width / 2, going.Length, width / 2)));
}
