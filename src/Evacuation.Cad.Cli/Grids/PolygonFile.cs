using System.Text.Json;
using Evacuation.Cad.Files;
using Evacuation.Engine;

namespace Evacuation.Cad.Cli;

/// <summary>Reads <c>{"outline": [[x, y], ...], "exits": [[x, y], [x, y]]}</c>.</summary>
internal static class PolygonFile
{
    private const string Form = "A polygon is {\"outline\": [[x, y], ...], \"exits\": [[x, y], [x, y]]}.";
    private const int MostCharactersQuoted = 40;

    private static readonly JsonDocumentOptions Lenient = new()
    {
        AllowTrailingCommas = true,
        CommentHandling = JsonCommentHandling.Skip,
        AllowDuplicateProperties = false,
    };

    public static bool IsPolygon(string path) => GridFiles.HasExtension(path, ".json");

    public static TwoExitPolygon Read(string path)
    {
        using JsonDocument document = Parse(InputFiles.ReadText(path));
        JsonElement root = document.RootElement;
        if (root.ValueKind != JsonValueKind.Object)
            throw Refusal.OfFile($"The file holds no JSON object. {Form}");

        // Passing over a key such as "holes" would give a confident answer for another floor.
        foreach (JsonProperty property in root.EnumerateObject())
        {
            if (property.Name is not ("outline" or "exits"))
                throw Refusal.OfFile($"The key \"{property.Name}\" has no meaning here. {Form}");
        }

        GridPoint[] outline = Points(root, "outline", "Vertex");
        GridPoint[] exits = Points(root, "exits", "Exit");
        if (exits is not [var first, var second])
        {
            throw Refusal.OfFile(
                $"A polygon needs exactly two exits, and this has {exits.Length}. Use a text grid for any other number."
            );
        }

        try
        {
            return new TwoExitPolygon(outline, first, second);
        }
        catch (ArgumentException fault)
        {
            throw Refusal.OfFile(fault.Message, fault);
        }
    }

    private static JsonDocument Parse(string text)
    {
        try
        {
            return JsonDocument.Parse(text, Lenient);
        }
        catch (JsonException fault)
        {
            string cause = fault.LineNumber is { } line
                ? $"Line {line + 1}, column {fault.BytePositionInLine + 1}: this is not valid JSON."
                : fault.Message;
            throw Refusal.OfFile($"{cause} {Form}", fault);
        }
    }

    private static GridPoint[] Points(JsonElement root, string key, string noun)
    {
        if (!root.TryGetProperty(key, out JsonElement list) || list.ValueKind != JsonValueKind.Array)
            throw Refusal.OfFile($"There is no list named \"{key}\". {Form}");
        return [.. list.EnumerateArray().Select((element, index) => Point(element, noun, index + 1))];
    }

    private static GridPoint Point(JsonElement element, string noun, int number)
    {
        bool isPair = element.ValueKind == JsonValueKind.Array && element.GetArrayLength() == 2;
        if (isPair && Whole(element[0]) is { } x && Whole(element[1]) is { } y)
            return new GridPoint(x, y);
        throw Refusal.OfFile(
            $"{noun} {number} is {Quote(element)}. It must be [x, y], two whole numbers of at most 10^9 in size."
        );
    }

    // Programs that hold coordinates as floating point write 12.0 or 1e9.
    private static int? Whole(JsonElement number)
    {
        if (number.ValueKind != JsonValueKind.Number)
            return null;
        if (number.TryGetInt32(out int whole))
            return whole;

        bool isWhole = number.TryGetDecimal(out decimal value) && decimal.IsInteger(value);
        return isWhole && Math.Abs(value) <= TwoExitPolygon.LargestCoordinate ? (int)value : null;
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
