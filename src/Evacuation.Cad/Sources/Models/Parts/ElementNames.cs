using Evacuation.Cad.Files;
using Evacuation.Ifc;

namespace Evacuation.Cad.Sources.Models;

/// <summary>Tells what an element is from its name, by the words in element-names.txt.</summary>
internal static class ElementNames
{
    private static readonly WordList Names = new("element-names.txt");

    public static bool Say(IfcElement? element, string heading) =>
        NameWords.Of(element?.Name ?? "").Exists(word => Names.HeadingOf(word) == heading);
}
