namespace Evacuation.Dxf;

/// <summary>Makes layer and block names that AutoCAD accepts: one bad character loses the whole drawing.</summary>
internal static class SymbolNames
{
    // The longest names, in characters.
    private const int LongestBeforeR2000 = 31;
    private const int LongestInAscii = 255;

    /// <summary>So many characters still fit a value of 255 bytes if a program saves every one as an escape.</summary>
    private const int LongestWithEscapes = 36;

    /// <summary>
    /// A legal name as close to <paramref name="wanted"/> as possible that is not yet in <paramref name="taken"/>, to
    /// which it is added.
    /// </summary>
    public static string Unique(string wanted, DxfVersion version, HashSet<string> taken)
    {
        bool isBeforeR2000 = version < DxfVersion.R2000;
        int longest = LongestName(wanted, isBeforeR2000);
        string cased = isBeforeR2000 ? wanted.ToUpperInvariant() : wanted;
        string legal = string.Concat(cased.Select(character => IsLegal(character, isBeforeR2000) ? character : '_'));
        for (int copy = 1; ; copy++)
        {
            string suffix = copy == 1 ? "" : FormattableString.Invariant($"_{copy}");
            int stemLength = Math.Min(legal.Length, longest - suffix.Length);
            string name = legal[..stemLength].Trim() + suffix;
            if (taken.Add(name))
                return name;
        }
    }

    private static int LongestName(string wanted, bool isBeforeR2000)
    {
        if (isBeforeR2000)
            return LongestBeforeR2000;
        return wanted.All(char.IsAscii) ? LongestInAscii : LongestWithEscapes;
    }

    private static bool IsLegal(char character, bool isBeforeR2000)
    {
        if (char.IsAsciiLetterOrDigit(character) || character is '$' or '_' or '-')
            return true;
        if (isBeforeR2000)
            return false;
        return char.IsLetterOrDigit(character) || character is ' ' or '.' or '(' or ')' or '+' or '#' or '&';
    }
}
