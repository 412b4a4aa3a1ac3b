using System.Collections;
using System.Globalization;
using System.Reflection;
using System.Security.Cryptography;
using System.Text;
using Evacuation.Cad.Files;
using Evacuation.Dxf;

namespace Evacuation.Cad.Batches;

/// <summary>
/// Hashes what a plan depends on. Folders, times and the number of cores are left out, so that a fresh checkout on
/// another machine has the same hashes.
/// </summary>
internal static class Fingerprint
{
    /// <summary>Stands for the hash of a file that is not there.</summary>
    public const string Missing = "missing";

    private const BindingFlags AllFields = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic;

    /// <summary>One type from each of our libraries.</summary>
    private static readonly Type[] Libraries = [typeof(DrawingPlan), typeof(DxfDocument), typeof(Floor), typeof(Vec2)];

    /// <summary>
    /// Builds are deterministic, so these change with the code and its built-in tables, even within a version.
    /// </summary>
    private static string Build => string.Join(' ', Libraries.Select(type => type.Module.ModuleVersionId));

    /// <summary>Covers the drawing, its settings, the files that they name, and our build.</summary>
    public static string Of(byte[] drawing, PlanSettings settings)
    {
        // The threads of a search are the machine's cores unless they are set, and change no result.
        settings = settings with { Search = settings.Search with { Threads = 1 } };
        Dictionary<string, string> files = settings
            .OtherFiles.Distinct()
            .ToDictionary(path => path, path => $"{Path.GetFileName(path)} {OfFile(path)}");
        var text = new StringBuilder($"{Build} {OfBytes(drawing)} ");
        Describe(settings, files, text);
        return OfBytes(Encoding.UTF8.GetBytes(text.ToString()));
    }

    public static string OfBytes(byte[] bytes) => Convert.ToHexString(SHA256.HashData(bytes));

    /// <summary>A file that cannot be read counts as missing: whoever needs it says why.</summary>
    public static string OfFile(string path)
    {
        try
        {
            // A pipe can be read only once, so it counts as changed.
            using FileStream stream = InputFiles.Open(path);
            return stream.CanSeek ? Convert.ToHexString(SHA256.HashData(stream)) : Guid.NewGuid().ToString();
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException or ArgumentException)
        {
            return Missing;
        }
    }

    // Field by field, so that a setting added later cannot be forgotten here. A path stands for its file's name and
    // content.
    private static void Describe(object? value, Dictionary<string, string> files, StringBuilder text)
    {
        text.Append('(');
        switch (value)
        {
            case null:
                break;
            case string word:
                string content = files.GetValueOrDefault(word, word);
                text.Append(CultureInfo.InvariantCulture, $"{content.Length}:{content}");
                break;
            case IFormattable or bool:
                text.Append(CultureInfo.InvariantCulture, $"{value}");
                break;
            case IEnumerable items:
                foreach (object? item in items)
                    Describe(item, files, text);
                break;
            default:
                FieldInfo[] fields = value.GetType().GetFields(AllFields);
                foreach (FieldInfo field in fields.OrderBy(field => field.Name, StringComparer.Ordinal))
                    Describe(field.GetValue(value), files, text);
                break;
        }

        text.Append(')');
    }
}
