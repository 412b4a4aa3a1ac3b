using Evacuation.Cad.Problems;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using Figure = NetTopologySuite.Geometries.Geometry;

namespace Evacuation.Cad.Sources.GeoJson;

/// <summary>A feature of a file of elements, with its properties. Lengths are in the file's unit.</summary>
/// <param name="Position">Its place in the file, from 1.</param>
/// <param name="Kind">What it is.</param>
/// <param name="Figure">Its geometry, which may be empty.</param>
internal sealed record ElementFeature(int Position, FeatureKind Kind, Figure Figure)
{
    public string? Id { get; init; }
    public string? Name { get; init; }
    public string? Storey { get; init; }
    public string? Layer { get; init; }
    public string? Text { get; init; }
    public string? Number { get; init; }
    public string? Use { get; init; }
    public string? Reason { get; init; }
    public double? People { get; init; }
    public double? Elevation { get; init; }
    public double? Width { get; init; }

    /// <summary>The names of its properties that mean nothing here.</summary>
    public IReadOnlyList<string> OtherProperties { get; init; } = [];

    /// <summary>How a list in a message names it.</summary>
    public string Title => Name ?? Id ?? Invariant($"feature {Position}");

    /// <summary>Whether it keeps the outdoors out.</summary>
    public bool IsFabric => Kind is FeatureKind.Wall or FeatureKind.Window or FeatureKind.Glazing or FeatureKind.Column;

    public bool IsDoorway => Kind is FeatureKind.Door or FeatureKind.Exit;

    public Vec2[] Points => PointsOf(Figure);
    public IEnumerable<Polygon> Polygons => PolygonExtracter.GetPolygons(Figure).Cast<Polygon>().Where(HasPoints);

    /// <summary>Its lines, and the rings of its polygons, which repeat their first points.</summary>
    public IEnumerable<Vec2[]> Lines => LinearComponentExtracter.GetLines(Figure).Where(HasPoints).Select(PointsOf);

    /// <summary>The long middle line of the rectangle round it, which for a straight line is that line.</summary>
    public Strip Strip => Points is [var from, var to] ? new(new Segment(from, to), 0) : Strip.NarrowestAround(Points);

    public static Vec2[] PointsOf(Figure figure) => Array.ConvertAll(figure.Coordinates, point => point.ToVec2());

    /// <param name="position">The feature's place in the file.</param>
    /// <param name="id">Its id, if that has been read.</param>
    /// <param name="fault">What follows the feature as the rest of a sentence.</param>
    public static BadInputException Refusal(int position, string? id, Phrase fault) =>
        new(ProblemCodes.BadFile, $"Feature {position}{(id is null ? "" : $" ('{id}')")} {fault}");

    public BadInputException Refusal(Phrase fault) => Refusal(Position, Id ?? Name, fault);

    private static bool HasPoints(Figure figure) => !figure.IsEmpty;
}
