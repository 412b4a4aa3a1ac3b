namespace Evacuation.Benchmarks.Confluent;

/// <summary>Prints a Markdown table, a row at a time.</summary>
internal static class ResultTable
{
    /// <summary>Columns are aligned to the right, but for the first if it holds names.</summary>
    public static void Header(bool startsWithNames, params string[] titles)
    {
        string firstRule = startsWithNames ? "|---|" : "|--:|";
        Print(titles);
        Console.WriteLine(firstRule + string.Concat(Enumerable.Repeat("--:|", titles.Length - 1)));
    }

    public static void Row(params FormattableString[] cells) => Print(cells.Select(FormattableString.Invariant));

    /// <summary>How far the steps are over their bound.</summary>
    public static FormattableString Gap(int steps, int bound) => $"{(100.0 * steps / bound) - 100:0.0}%";

    private static void Print(IEnumerable<string> cells) => Console.WriteLine($"| {string.Join(" | ", cells)} |");
}
