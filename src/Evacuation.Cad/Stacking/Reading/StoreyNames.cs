using System.Globalization;
using System.Text.RegularExpressions;

namespace Evacuation.Cad.Stacking;

/// <summary>A storey that a text names.</summary>
/// <param name="Rank">See <see cref="StoreyNames"/>.</param>
/// <param name="Number">The number by which the text calls it, if any.</param>
internal readonly record struct NamedStorey(double Rank, int? Number = null);

/// <summary>
/// Tells from its name where a storey stands among those of its building. Its rank is 0 for the ground floor, counts up
/// from there and down through the basements, and has a fraction for a storey between two others.
/// </summary>
internal static partial class StoreyNames
{
    private const double Attic = 1000;
    private const double Roof = 2000;
    private const double HalfStorey = 0.5;

    /// <summary>A raised ground floor is below a mezzanine.</summary>
    private const double Raised = 0.25;

    /// <summary>
    /// Null if the text names no storey. A range has the rank of its first storey. A file's name may end in a bare
    /// number, as "annex-2" does.
    /// </summary>
    public static double? RankOf(string text)
    {
        List<StoreyWord> words = StoreyWords.Of(text);
        if (Has(words, "other") || (Has(words, "roof") && Has(words, "plan") && !Has(words, "storey")))
            return null;
        if (In(words) is [var first, ..])
            return first.Rank;

        Match last = NumberEndingFileName().Match(text);
        return last.Success ? int.Parse(last.Groups[1].Value, CultureInfo.InvariantCulture) : null;
    }

    public static bool Has(List<StoreyWord> words, string kind) => words.Exists(word => word.Kind == kind);

    /// <summary>The storeys that some words name: none, one, or several in a range or a list.</summary>
    public static List<NamedStorey> In(List<StoreyWord> words)
    {
        if (Has(words, "attic"))
            return Counted(words, "attic", number => Attic + number) ?? [new(Attic)];
        if (Has(words, "mezzanine"))
            return [new(HalfStorey + (Numbered(words)?[0].Rank ?? StoreyNumbers.Beside(words, "mezzanine")?[0] ?? 0))];
        if (Has(words, "sunken"))
            return Counted(words, "sunken", Below) ?? [new(-HalfStorey)];
        if (Has(words, "deep"))
            return [new(-2)];
        if (Has(words, "basement"))
            return Basements(words);
        if (Has(words, "raised"))
            return [new(Raised)];
        if (Has(words, "ground"))
            return [new(0)];
        if (Numbered(words) is { } numbered)
            return numbered;
        if (Has(words, "roof"))
            return [new(Roof)];
        return Has(words, "upper") ? [new(1)] : [];
    }

    private static List<NamedStorey> Basements(List<StoreyWord> words) =>
        Counted(words, "basement", Below)
        ?? Counted(words, "storey", Below)
        ?? Counted(words, "from-one", Below)
        ?? Ranked(StoreyNumbers.After(words, "letter-basement"), Below)
        ?? [new(-1)];

    /// <summary>Words come before letters, which may as well name a block: "B2 level 3".</summary>
    private static List<NamedStorey>? Numbered(List<StoreyWord> words) =>
        Counted(words, "upper", number => number)
        ?? Counted(words, "storey", number => number)
        ?? Ranked(StoreyNumbers.After(words, "letter-basement", before: "from-one"), Below)
        ?? Counted(words, "from-one", FromOne)
        ?? Ranked(StoreyNumbers.After(words, "letter-basement"), Below)
        ?? Counted(words, "letter-from-one", FromOne)
        ?? Ranked(StoreyNumbers.After(words, "letter-storey"), number => number);

    private static double Below(int number) => -Math.Abs(number);

    /// <summary>Where the ground floor is the first, a storey 0 is half sunk.</summary>
    private static double FromOne(int number) =>
        number switch
        {
            > 0 => number - 1,
            0 => -HalfStorey,
            _ => number,
        };

    private static List<NamedStorey>? Counted(List<StoreyWord> words, string kind, Func<int, double> rankOf) =>
        Ranked(StoreyNumbers.Beside(words, kind), rankOf);

    private static List<NamedStorey>? Ranked(List<int>? numbers, Func<int, double> rankOf) =>
        numbers?.ConvertAll(number => new NamedStorey(rankOf(number), number));

    [GeneratedRegex(@"^\S*?\p{L}{2}[-_](-?[0-9]{1,2})$")]
    private static partial Regex NumberEndingFileName();
}
