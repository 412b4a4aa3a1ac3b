using System.Text.RegularExpressions;
using Evacuation.Cad.Files;

namespace Evacuation.Cad.Output;

/// <summary>The page and the tables that the reports of a floor and of a building share.</summary>
internal static partial class ReportPage
{
    /// <summary>A shorter field, such as a number with its unit, stays on one line.</summary>
    private const int ShortestWrappedField = 10;
    private const char NoBreakSpace = '\u00A0';

    /// <summary>Fills in report.html in one pass, so that a name which looks like a slot stays as it is.</summary>
    public static string Filled(Dictionary<string, string> parts) =>
        Slot().Replace(Resources.Text("report.html"), slot => parts[slot.Groups[1].Value]);

    public static string Table(TextTable table)
    {
        string header = Row("th", table.Header);
        IEnumerable<string> rows = table.Rows.Select(row => Row("td", row.Select(Unbroken)));
        return $"<table>{header}{string.Concat(rows)}</table>";

        static string Unbroken(string field) =>
            field.Length < ShortestWrappedField ? field.Replace(' ', NoBreakSpace) : field;
    }

    public static string Section(string title, TextTable table) =>
        table.Rows.Count == 0 ? "" : $"<section><h2>{title}</h2>{Table(table)}</section>";

    public static string List(IEnumerable<string> items) => $"<ul>{string.Concat(items)}</ul>";

    /// <summary>What sets the lower bound where no inner door, corridor or stair does.</summary>
    public static string OtherBound(bool isWalking) =>
        isWalking
            ? "<p>The longest walk sets the lower bound, not the width of any door.</p>"
            : "<p>The width of the exits sets the lower bound.</p>";

    private static string Row(string tag, IEnumerable<string> fields) =>
        $"<tr>{string.Concat(fields.Select(field => $"<{tag}>{Markup.Escape(field)}</{tag}>"))}</tr>";

    [GeneratedRegex(@"\{\{([a-z]+)\}\}")]
    private static partial Regex Slot();
}
