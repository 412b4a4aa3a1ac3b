namespace Evacuation.Dxf;

/// <summary>Makes layer and block names that AutoCAD accepts: one bad character loses the whole drawing.</summary>
internal static class SymbolNames
{
    /// <summary>A legal name as close to <paramref name="wanted"/> as possible that is not yet in <paramref name="taken"/>, to which it is added.</summary>
    public static string Unique(string wanted, DxfVersion version, HashSet<string> taken)
    {
        bool old = version < DxfVersion.R2000;

        // Thirty-six characters still fit a value of 255 bytes if every one needs an escape.
        int longest =
            old ? 31
            : wanted.All(char.IsAscii) ? 255
            : 36;
        string legal = string.Concat((old ? wanted.ToUpperInvariant() : wanted).Select(c => IsLegal(c, old) ? c : '_'));
        for (int copy = 1; ; copy++)
        {
            string suffix = copy == 1 ? "" : FormattableString.Invariant($"_{copy}");
            string name = legal[..Math.Min(legal.Length, longest - suffix.Length)].Trim() + suffix;
            if (taken.Add(name))
                return name;
        }
    }

    private static bool IsLegal(char c, bool old) =>
        char.IsAsciiLetterOrDigit(c)
        || c is '$' or '_' or '-'
        || (!old && (c is ' ' or '.' or '(' or ')' or '+' or '#' or '&' || char.IsLetterOrDigit(c)));
}
