using System.Text.RegularExpressions;
using Evacuation.Cad.Files;

namespace Evacuation.Cad.Output;

/// <summary>
/// What a storey's files are called after: the building's name, a dot, and the storey's name made safe. That has no
/// dot of its own, so it is never mistaken for the rest of another building's name.
/// </summary>
internal static partial class StoreyFileNames
{
    /// <summary>At three bytes a letter, this leaves half of the longest file name for the rest.</summary>
    private const int MostLetters = 40;
    private const string Nameless = "storey";

    /// <summary>NAME.inspect.svg is the picture of what was understood.</summary>
    private const string Reserved = "inspect";

    /// <summary>The columns after the name in the table of storeys. They hold numbers, and so no commas.</summary>
    private const int FigureColumns = 5;

    /// <summary>One for each storey. They differ even on a file system that ignores capitals.</summary>
    public static List<string> Of(string building, IEnumerable<string> storeys)
    {
        var taken = new HashSet<string>([Reserved], StringComparer.OrdinalIgnoreCase);
        List<string> names = [];
        foreach (string safe in storeys.Select(Safe))
        {
            string name = safe;
            for (int number = 2; !taken.Add(name.Normalize()); number++)
                name = Invariant($"{safe}-{number}");
            names.Add($"{building}.{name}");
        }

        return names;
    }

    /// <summary>
    /// Those of a building's earlier plan in a folder. A storey's picture names its building. Where the user has
    /// taken the picture, the table of storeys still lists the storey.
    /// </summary>
    public static SortedSet<string> In(string folder, string building)
    {
        FileMark own = FileMark.Head(head => SvgPicture.IsOfStorey(head, building));
        string suffix = PlanFileKind.Picture.NameFor("");
        IEnumerable<string> pictured =
            from path in PlanFileKind.Matching(folder, $"*{suffix}")
            let name = Path.GetFileName(path)[..^suffix.Length]
            where name.StartsWith($"{building}.", StringComparison.Ordinal)
            where name.LastIndexOf('.') == building.Length && own.IsOn(path)
            select name;
        IEnumerable<string> withoutPicture =
            from name in Of(building, ListedIn(folder, building))
            where !PlanFileKind.FilesIn(folder, name, [PlanFileKind.Picture]).Any()
            select name;
        return new SortedSet<string>(pictured.Concat(withoutPicture), StringComparer.Ordinal);
    }

    private static string Safe(string storey)
    {
        string joined = string.Join('-', SafeWord().Matches(storey).Select(word => word.Value));
        return joined.Length == 0 ? Nameless : joined[..Math.Min(joined.Length, MostLetters)];
    }

    /// <summary>The names keep the quotes of the table, since those are dropped when a name is made safe.</summary>
    private static IEnumerable<string> ListedIn(string folder, string building) =>
        from path in PlanFileKind.FilesIn(folder, building, [PlanFileKind.Storeys])
        from row in File.ReadLines(path).Skip(1)
        let fields = row.Split(',')
        where fields.Length > FigureColumns
        select string.Join(',', fields.SkipLast(FigureColumns));

    [GeneratedRegex(@"[\p{L}\p{M}\p{N}_+-]+")]
    private static partial Regex SafeWord();
}
