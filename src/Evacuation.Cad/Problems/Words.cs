namespace Evacuation.Cad.Problems;

/// <summary>Counts and lists within a message.</summary>
internal static class Words
{
    /// <summary>A longer list is cut short.</summary>
    public const int NamesShown = 6;

    /// <summary>Quotes the first few names of a list.</summary>
    public static string Some(IEnumerable<string> names)
    {
        string[] all = [.. names];
        string shown = string.Join(", ", all.Take(NamesShown).Select(name => $"'{name}'"));
        return all.Length > NamesShown ? Invariant($"{shown} and {all.Length - NamesShown} more") : shown;
    }

    public static string People(double count) =>
        Math.Round(count, MidpointRounding.AwayFromZero) == 1 ? "1 person" : Invariant($"{count:0} people");

    /// <summary>A count with its noun, such as "1 door" or "3 doors".</summary>
    public static string Count(long count, string noun) => Invariant($"{count} {noun}{(count == 1 ? "" : "s")}");
}
