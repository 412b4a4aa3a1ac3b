using System.Text.Json;
using System.Text.Json.Nodes;

namespace Evacuation.Cad.Tests.GeoJson;

/// <summary>Writes a file of elements. Lengths are given in metres.</summary>
internal sealed class FeatureSketch
{
    public const double StoreyHeight = 3;

    /// <summary>Each is a feature's properties, and the type and the coordinates of its geometry.</summary>
    private readonly List<(JsonObject Properties, string? Type, JsonNode? Coordinates)> features = [];

    /// <summary>What the features from here on are given as their storey.</summary>
    private string? storey;

    /// <summary>
    /// Two storeys of 20 by 10 m with no stair yet. The way out is at 0,5, and upstairs 30 people are in a room east of
    /// a wall at X = 14.
    /// </summary>
    public static FeatureSketch House() =>
        new FeatureSketch()
            .Storey("Ground", 0)
            .Shell()
            .Line(
                new
                {
                    kind = "exit",
                    name = "Front",
                    id = "door-1",
                },
                0,
                4.4,
                0,
                5.6
            )
            .Area(
                new
                {
                    kind = "room",
                    name = "Hall",
                    people = 0,
                },
                0,
                0,
                20,
                10
            )
            .Storey("First", StoreyHeight)
            .Shell()
            .Line(new { kind = "wall" }, 14, 0, 14, 10)
            .Line(new { kind = "door" }, 14, 7, 14, 8)
            .Area(
                new
                {
                    kind = "room",
                    name = "Gallery",
                    people = 0,
                },
                0,
                0,
                14,
                10
            )
            .Area(
                new
                {
                    kind = "room",
                    name = "Studio",
                    number = 101,
                    id = "room-1",
                    people = 30,
                },
                14,
                0,
                20,
                10
            );

    public static FeatureSketch Floor() =>
        new FeatureSketch()
            .Shell()
            .Line(
                new
                {
                    kind = "exit",
                    name = "Front",
                    id = "door-1",
                },
                0,
                4.4,
                0,
                5.6
            );

    public FeatureSketch Storey(string name, double elevation)
    {
        storey = null;
        Add(
            new
            {
                kind = "storey",
                name,
                elevation,
            },
            type: null,
            coordinates: null
        );
        return On(name);
    }

    public FeatureSketch On(string? name)
    {
        storey = name;
        return this;
    }

    public FeatureSketch Shell() => Line(new { kind = "wall" }, 0, 0, 20, 0, 20, 10, 0, 10, 0, 0);

    public FeatureSketch Line(object properties, params double[] xy) => Add(properties, "LineString", xy.Chunk(2));

    public FeatureSketch Area(object properties, double x0, double y0, double x1, double y1) =>
        Add(properties, "Polygon", new[] { Ring(x0, y0, x1, y1) });

    /// <summary>Treads 0.28 m deep and 0.175 m apart, which rise along X or against it.</summary>
    public FeatureSketch Flight(string name, double x, double y, double from, int treads, int way = 1)
    {
        IEnumerable<double[][][]> tops =
            from step in Enumerable.Range(0, treads)
            let near = x + (way * 0.28 * step)
            select new[] { Ring(near, y, near + (way * 0.28), y + 1.2, @from + (0.175 * (step + 1))) };
        return Add(new { kind = "stair", name }, "MultiPolygon", tops);
    }

    /// <summary>From 5,4 eastwards to 9.48,5.2, through one storey.</summary>
    public FeatureSketch StraightStair(double from = 0) => Flight("Main", 5, 4, from, treads: 16);

    /// <summary>Out along Y = 1 from X = 5, and back along Y = 2.4. Each part is a feature of its own.</summary>
    public FeatureSketch DogLeg(double from = 0) =>
        Flight("Main", 5, 1, from, treads: 8)
            .Add(new { kind = "stair" }, "Polygon", new[] { Ring(7.24, 1, 8.5, 3.6, from + 1.575) })
            .Flight("Main", 7.24, 2.4, from + 1.575, treads: 7, way: -1);

    public FeatureSketch Add(object properties, string? type, object? coordinates)
    {
        JsonObject own = JsonSerializer.SerializeToNode(properties)!.AsObject();
        if (storey is not null)
            own["storey"] = storey;
        features.Add((own, type, JsonSerializer.SerializeToNode(coordinates)));
        return this;
    }

    /// <param name="unit">Its name.</param>
    /// <param name="perMetre">How many of it make a metre.</param>
    /// <param name="place">Moves each point on the plan.</param>
    public JsonObject Json(string unit = "m", double perMetre = 1, Func<double, double, (double, double)>? place = null)
    {
        return new JsonObject
        {
            ["type"] = "FeatureCollection",
            ["format"] = 1,
            ["unit"] = unit,
            ["features"] = new JsonArray([.. features.Select(Feature)]),
        };

        JsonNode Feature((JsonObject Properties, string? Type, JsonNode? Coordinates) feature)
        {
            JsonNode properties = feature.Properties.DeepClone();
            foreach (string length in new[] { "elevation", "width" }.Where(name => properties[name] is not null))
                properties[length] = (double)properties[length]! * perMetre;
            JsonObject? geometry = feature.Type is null
                ? null
                : new() { ["type"] = feature.Type, ["coordinates"] = Placed(feature.Coordinates!.AsArray()) };
            return new JsonObject
            {
                ["type"] = "Feature",
                ["properties"] = properties,
                ["geometry"] = geometry,
            };
        }

        JsonNode Placed(JsonArray list)
        {
            if (list.FirstOrDefault() is not JsonValue)
                return new JsonArray([.. list.Select(inner => Placed(inner!.AsArray()))]);

            double[] point = [.. list.Select(number => (double)number!)];
            (point[0], point[1]) = place?.Invoke(point[0], point[1]) ?? (point[0], point[1]);
            return new JsonArray([.. point.Select(number => (JsonNode)(number * perMetre))]);
        }
    }

    private static double[][] Ring(double x0, double y0, double x1, double y1, params double[] height) =>
        [
            [x0, y0, .. height],
            [x1, y0, .. height],
            [x1, y1, .. height],
            [x0, y1, .. height],
            [x0, y0, .. height],
        ];
}
