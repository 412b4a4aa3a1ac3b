using System.Text;

namespace Evacuation.Cad.Import;

/// <summary>Takes layer, block and room names apart, the same way in every locale.</summary>
internal static class NameWords
{
    private const string Accented = "àáâãäåąçćčďèéêëęěìíîïıłñńňòóôõöøřśšşťùúûüůýÿźżž";
    private const string Plain = "aaaaaaacccdeeeeeeiiiiilnnnoooooorssstuuuuuyyzzz";

    /// <summary>The name without the prefix of an external reference, attached (<c>xref|name</c>) or bound (<c>xref$0$name</c>).</summary>
    public static string WithoutXref(string name)
    {
        int start = name.LastIndexOf('|') + 1;
        for (int dollar = name.IndexOf('$', start); dollar >= 0; dollar = name.IndexOf('$', dollar + 1))
        {
            int digits = name.AsSpan(dollar + 1).IndexOfAnyExceptInRange('0', '9');
            if (digits > 0 && name[dollar + 1 + digits] == '$')
                start = dollar + digits + 2;
        }

        return name[start..];
    }

    /// <summary>Lower-case runs of letters and runs of digits, also split where a capital follows a small letter.</summary>
    public static List<string> Of(string name)
    {
        var spaced = new StringBuilder();
        char previous = ' ';
        foreach (char c in name)
        {
            if (char.IsDigit(c) != char.IsDigit(previous) || (char.IsUpper(c) && char.IsLower(previous)))
                spaced.Append(' ');
            spaced.Append(char.IsLetterOrDigit(c) ? char.ToLowerInvariant(c) : ' ');
            previous = c;
        }

        return [.. spaced.Replace("ß", "ss").ToString().Split(' ', StringSplitOptions.RemoveEmptyEntries)];
    }

    public static string WithoutAccents(string word) =>
        Ascii.IsValid(word)
            ? word
            : string.Concat(
                word.Select(c => Accented.IndexOf(c, StringComparison.Ordinal) is >= 0 and var at ? Plain[at] : c)
            );
}
