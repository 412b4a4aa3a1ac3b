using System.Globalization;

namespace Evacuation.Engine.Tests.Confluent;

/// <summary>Floors written on one line, with '/' between rows.</summary>
internal static class Grids
{
    public static Floor Parse(string rows) => TextGrid.Parse(rows.Replace('/', '\n')).Floor;

    /// <summary>An open room whose first rows are given.</summary>
    public static Floor Room(int height, params string[] firstRows)
    {
        string openRow = new('.', firstRows[0].Length);
        string[] rows = [.. firstRows, .. Enumerable.Repeat(openRow, height - firstRows.Length)];
        return Parse(string.Join('/', rows));
    }

    /// <summary>Floors of up to 81 cells whose optima were found by a separate exhaustive program.</summary>
    public static IEnumerable<(string Rows, int Optimum)> KnownOptima()
    {
        string path = Path.Combine(AppContext.BaseDirectory, "Confluent", "optima.tsv");
        foreach (string line in File.ReadLines(path).Skip(1))
        {
            string[] fields = line.Split('\t');
            yield return (fields[1], int.Parse(fields[0], CultureInfo.InvariantCulture));
        }
    }
}
