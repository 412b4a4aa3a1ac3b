using System.Text.RegularExpressions;

namespace Evacuation.Cad.Files;

/// <summary>
/// A GeoJSON file of elements is called NAME.elements.geojson, and its plan NAME.geojson. So no plan is ever written
/// over its input, and a folder's other GeoJSON files are left alone.
/// </summary>
internal static partial class ElementsName
{
    public const string Suffix = ".elements" + Extension;
    public const string Extension = ".geojson";

    public static bool IsOn(string path) => path.EndsWith(Suffix, StringComparison.OrdinalIgnoreCase);

    /// <summary>Whether it is meant as such a file, even if its name is wrong.</summary>
    public static bool IsGeoJson(string path) => path.EndsWith(Extension, StringComparison.OrdinalIgnoreCase);

    /// <summary>Whether it names a file of elements that has storeys. False if that cannot be read.</summary>
    public static bool IsOfBuilding(string path)
    {
        try
        {
            return IsOn(path) && StoreyKind().IsMatch(InputFiles.ReadText(path));
        }
        catch (BadInputException)
        {
            // It fails in its turn, with this message.
            return false;
        }
    }

    [GeneratedRegex(
        """
            "kind"\s*:\s*"storey"
            """
    )]
    private static partial Regex StoreyKind();
}
