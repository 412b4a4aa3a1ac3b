using System.Security;
using System.Text;

namespace Evacuation.Cad.Output;

/// <summary>Puts users' text into XML and HTML.</summary>
internal static class Markup
{
    /// <summary>Text that stays text, less the characters that XML cannot hold.</summary>
    public static string Escape(string text) =>
        SecurityElement.Escape(string.Concat(text.EnumerateRunes().Where(FitsXml)));

    private static bool FitsXml(Rune rune) => !Rune.IsControl(rune) && rune.Value is not (0xFFFE or 0xFFFF);
}
