using Evacuation.Cad.Elements;
using NetTopologySuite.Geometries;

namespace Evacuation.Cad.Sources.GeoJson;

/// <summary>What each kind of feature needs. Lengths are in metres.</summary>
internal static class FeatureRules
{
    /// <summary>No site is further from the origin, and no floor higher or lower.</summary>
    private const double FarthestPlace = 1e8;
    private const double GreatestHeight = 1e4;

    private const double MostPeople = 1e5;
    private const double NarrowestStair = 0.45;
    private const double WidestStair = 60;

    /// <summary>The corners of a tread may differ in height by this much.</summary>
    private const double Unevenness = 0.02;

    /// <summary>A deeper outline holds the door's swing too, and does not tell where the jambs are.</summary>
    private const double DeepestDoorway = 0.65;

    /// <exception cref="BadInputException">It lacks something.</exception>
    public static void Check(ElementFeature feature, double unit)
    {
        if (!Array.TrueForAll(feature.Points, point => point.Length * unit < FarthestPlace))
            throw feature.Refusal($"lies more than 100000 km from the origin. Check its coordinates and the unit.");

        switch (feature.Kind)
        {
            case FeatureKind.Storey:
                CheckStorey(feature, unit);
                break;
            case FeatureKind.Stair:
                CheckStair(feature, unit);
                break;
            case FeatureKind.Room:
                CheckRoom(feature);
                break;
            case FeatureKind.Floor when !IsAll<Polygon>(feature):
                throw feature.Refusal($"is a floor, so its geometry must be polygons.");
            case FeatureKind.Wall
            or FeatureKind.Column
            or FeatureKind.Obstacle
            or FeatureKind.Railing when Parts(feature.Figure).Any(part => part is Point):
                throw feature.Refusal($"is in the way, so its geometry must be lines or polygons, not points.");
        }
    }

    /// <summary>Whether it has no geometry where it needs one, or one of no use.</summary>
    public static bool IsShapeless(ElementFeature feature, double unit)
    {
        if (feature.Kind is FeatureKind.Storey or FeatureKind.Unread)
            return false;
        if (feature.Figure.IsEmpty)
            return true;
        if (feature.Kind == FeatureKind.Drawn)
            return feature.Text is null && !feature.Lines.Any();

        double size = Box.Of(feature.Points).LongSide * unit;
        if (feature.Kind is FeatureKind.Room or FeatureKind.Floor or FeatureKind.Stair)
            return size >= StoreyElements.LongestLine || (feature.Polygons.Any() && feature.Figure.Area == 0);

        bool isTakenAsLine = feature.IsDoorway || !feature.Lines.Any();
        if (!isTakenAsLine)
            return false;
        return size is <= Segment.ShortestLine or >= StoreyElements.LongestLine
            || feature.Strip.Width * unit > DeepestDoorway;
    }

    private static void CheckStorey(ElementFeature storey, double unit)
    {
        if (storey.Name is null || !IsHeight(storey.Elevation ?? double.NaN, unit))
            throw storey.Refusal($"is a storey, so it needs a 'name', and an 'elevation' within 10 km of zero.");
    }

    private static void CheckRoom(ElementFeature room)
    {
        if (room.People is < 0 or > MostPeople)
            throw room.Refusal($"has {room.People} people. Give from 0 to {MostPeople}.");
        if (IsAll<Polygon>(room))
            return;
        if (room.Figure is not Point)
            throw room.Refusal($"is a room, so its geometry must be polygons or one point.");
        if (room.People is not null || room.Use is not null)
            throw room.Refusal($"gives 'people' or a 'use' to a point. Give the room's outline.");
    }

    private static void CheckStair(ElementFeature stair, double unit)
    {
        if (!Array.TrueForAll(stair.Figure.Coordinates, point => IsHeight(point.Z, unit)))
            throw stair.Refusal($"is a stair, so each of its points needs a height, as its third number.");

        if (IsAll<Polygon>(stair))
        {
            if (stair.Polygons.Any(tread => Spread(tread.Coordinates) * unit > Unevenness))
                throw stair.Refusal($"has a tread that is not level. Give only the tops of treads and landings.");
            return;
        }

        if (stair.Figure is not LineString line)
            throw stair.Refusal($"is a stair, so its geometry must be the polygons of its treads, or one line.");
        if (stair.Width * unit is not (>= NarrowestStair and <= WidestStair))
            throw stair.Refusal($"is a stair's line, so it needs a 'width' of {NarrowestStair} to {WidestStair} m.");

        double[] rises = [.. line.Coordinates.Zip(line.Coordinates.Skip(1), (from, to) => (to.Z - from.Z) * unit)];
        if (rises.Any(rise => rise > Unevenness) && rises.Any(rise => rise < -Unevenness))
            throw stair.Refusal($"is a stair that goes both up and down. Give each part as a stair of its own.");
    }

    private static bool IsHeight(double height, double unit) => Math.Abs(height * unit) <= GreatestHeight;

    private static double Spread(Coordinate[] points) => points.Max(point => point.Z) - points.Min(point => point.Z);

    private static bool IsAll<T>(ElementFeature feature) => Parts(feature.Figure).All(part => part is T);

    private static IEnumerable<object> Parts(object figure) =>
        figure is GeometryCollection several ? several.Geometries.SelectMany(Parts) : [figure];
}
