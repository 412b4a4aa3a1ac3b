using System.Text.Json;
using Evacuation.Cad.Files;
using Evacuation.Engine;

namespace Evacuation.Cad.Cli;

/// <summary>Reads <c>{"outline": [[x, y], ...], "exits": [[x, y], [x, y]]}</c>.</summary>
internal static class PolygonFile
{
    private const string Shape = "A polygon is {\"outline\": [[x, y], ...], \"exits\": [[x, y], [x, y]]}.";
    private const int MostCharactersQuoted = 40;

    public static bool IsPolygon(string path) =>
        Path.GetExtension(path).Equals(".json", StringComparison.OrdinalIgnoreCase);

    public static TwoExitPolygon Read(string path)
    {
        using var document = Parse(InputFiles.ReadText(path));
        var root = document.RootElement;
        if (root.ValueKind != JsonValueKind.Object)
            throw new BadInputException($"The file holds no JSON object. {Shape}");

        // Passing over a key such as "holes" would give a confident answer for another floor.
        if (
            root.EnumerateObject()
                .Select(property => property.Name)
                .FirstOrDefault(name => name is not ("outline" or "exits")) is
            { } unknown
        )
        {
            throw new BadInputException($"The key \"{unknown}\" has no meaning here. {Shape}");
        }

        var outline = Points(root, "outline", "Vertex");
        var exits = Points(root, "exits", "Exit");
        if (exits.Length != 2)
        {
            throw new BadInputException(
                $"A polygon needs exactly two exits, and this has {exits.Length}. Use a text grid for any other number."
            );
        }

        try
        {
            return new TwoExitPolygon(outline, exits[0], exits[1]);
        }
        catch (ArgumentException fault)
        {
            throw new BadInputException(fault.Message, fault);
        }
    }

    private static JsonDocument Parse(string text)
    {
        try
        {
            return JsonDocument.Parse(
                text,
                new JsonDocumentOptions
                {
                    AllowTrailingCommas = true,
                    CommentHandling = JsonCommentHandling.Skip,
                    AllowDuplicateProperties = false,
                }
            );
        }
        catch (JsonException fault)
        {
            string cause = fault.LineNumber is { } line
                ? $"Line {line + 1}, column {fault.BytePositionInLine + 1}: this is not valid JSON."
                : fault.Message;
            throw new BadInputException($"{cause} {Shape}", fault);
        }
    }

    private static GridPoint[] Points(JsonElement root, string key, string noun)
    {
        if (!root.TryGetProperty(key, out var list) || list.ValueKind != JsonValueKind.Array)
            throw new BadInputException($"There is no list named \"{key}\". {Shape}");
        return
        [
            .. list.EnumerateArray()
                .Select(
                    (point, index) =>
                        point.ValueKind == JsonValueKind.Array
                        && point.GetArrayLength() == 2
                        && Whole(point[0]) is { } x
                        && Whole(point[1]) is { } y
                            ? new GridPoint(x, y)
                            : throw new BadInputException(
                                $"{noun} {index + 1} is {Quote(point)}. It must be [x, y], two whole numbers of at most 10^9 in size."
                            )
                ),
        ];
    }

    // Programs that hold coordinates as floating point write 12.0 or 1e9.
    private static int? Whole(JsonElement number)
    {
        if (number.ValueKind != JsonValueKind.Number)
            return null;
        if (number.TryGetInt32(out int whole))
            return whole;
        return
            number.TryGetDecimal(out decimal value)
            && decimal.IsInteger(value)
            && Math.Abs(value) <= TwoExitPolygon.LargestCoordinate
            ? (int)value
            : null;
    }

    private static string Quote(JsonElement element)
    {
        string text = string.Join(
            ' ',
            element.GetRawText().Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)
        );
        return text.Length > MostCharactersQuoted ? text[..MostCharactersQuoted] + "..." : text;
    }
}
