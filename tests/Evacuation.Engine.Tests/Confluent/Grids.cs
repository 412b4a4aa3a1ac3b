namespace Evacuation.Engine.Tests.Confluent;

/// <summary>Floors written on one line, with '/' between rows.</summary>
internal static class Grids
{
    public static Floor Parse(string rows) => TextGrid.Parse(rows.Replace('/', '\n')).Floor;

    /// <summary>An open room whose first rows are given.</summary>
    public static Floor Room(int height, params string[] firstRows) =>
        Parse(
            string.Join(
                '/',
                firstRows.Concat(Enumerable.Repeat(new string('.', firstRows[0].Length), height - firstRows.Length))
            )
        );

    /// <summary>Floors of up to 81 cells whose optima were found by a separate exhaustive program.</summary>
    public static IEnumerable<(string Rows, int Optimum)> KnownOptima() =>
        File.ReadLines(Path.Combine(AppContext.BaseDirectory, "Confluent", "optima.tsv"))
            .Skip(1)
            .Select(line => line.Split('\t'))
            .Select(fields => (fields[1], int.Parse(fields[0], System.Globalization.CultureInfo.InvariantCulture)));
}
