using System.Text;
using Evacuation.Cad.Assessment;
using Evacuation.Cad.Export;

namespace Evacuation.Cad.Batches;

/// <summary>A page that lists a batch's drawings and links to their files. It has no script, and works from any folder that the tree is copied to.</summary>
internal static class IndexPage
{
    public const string Mark = """<meta name="generator" content="evac">""";

    private const string Style = """
        body { font: 15px/1.45 system-ui, sans-serif; margin: 2rem; color: #1c1c1c; }
        table { border-collapse: collapse; }
        th, td { padding: .4rem .7rem; border-bottom: 1px solid #d5d5d5; text-align: left; vertical-align: top; }
        .number { text-align: right; font-variant-numeric: tabular-nums; }
        .failed { background: #fdecea; white-space: pre-wrap; }
        summary { color: #8a5300; cursor: pointer; white-space: nowrap; }
        details p { max-width: 36rem; }
        """;

    public static string Of(IReadOnlyList<DrawingResult> results, string folder, string tableName)
    {
        var rows = new StringBuilder();
        foreach (DrawingResult result in results)
            rows.Append("<tr>").Append(Cells(result, folder)).Append("</tr>\n");
        int failed = results.Count(result => result.Digest is null),
            warned = results.Count(result => result.Digest?.Warnings.Length > 0);
        string figures = string.Concat(
            "Floors|Area, m²|People|Seconds|Steps|Lower bound"
                .Split('|')
                .Select(name => $"<th class=\"number\">{name}</th>")
        );
        string caveat = results.Any(result => result.Digest?.Seconds is not null)
            ? $"<p>{Text(Timing.Caveat)}</p>\n"
            : "";
        return Invariant(
            $"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            {Mark}
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>Evacuation plans</title>
            <style>
            {Style}
            </style>
            </head>
            <body>
            <h1>Evacuation plans</h1>
            <p>{results.Count - failed} planned, {warned} of them with warnings; {failed} failed. {Link(
                tableName,
                tableName
            )} has a row for each floor.</p>
            <table>
            <thead><tr><th>Drawing</th>{figures}<th>Warnings</th><th>Files</th></tr></thead>
            <tbody>
            {rows}</tbody>
            </table>
            {caveat}</body>
            </html>

            """
        );
    }

    private static string Cells(DrawingResult result, string folder)
    {
        if (result.Digest is not { } digest)
            return $"<td class=\"failed\">{Text(result.Drawing.TreePath)}</td><td class=\"failed\" colspan=\"8\">{Text(result.Error!)}</td>";

        string[] files = [.. result.Files.Select(file => Path.GetRelativePath(folder, file))];
        string? main = Ending(".report.html") ?? Ending(".svg");
        double?[] figures =
        [
            digest.Floors.Length,
            digest.Floors.Sum(floor => floor.Area),
            digest.People,
            digest.Seconds,
            digest.Steps,
            digest.LowerBound,
        ];
        string warnings =
            digest.Warnings.Length == 0
                ? ""
                : Invariant(
                    $"<details><summary>{digest.Warnings.Length}</summary>{string.Concat(digest.Warnings.Select(warning => $"<p>{Text(warning)}</p>"))}</details>"
                );
        return $"<td>{(main is null ? Text(result.Drawing.TreePath) : Link(main, result.Drawing.TreePath))}</td>"
            + string.Concat(figures.Select(figure => Invariant($"<td class=\"number\">{figure:0}</td>")))
            + $"<td>{warnings}</td><td>{string.Join(" · ", files.Select(file => Link(file, Path.GetFileName(file)[result.Drawing.Name.Length..].TrimStart('.'))))}</td>";

        string? Ending(string suffix) => Array.Find(files, file => file.EndsWith(suffix, StringComparison.Ordinal));
    }

    // Escaping each name keeps a # or a colon in it from being read as part of the address. Only another drive leaves a path rooted.
    private static string Link(string path, string label)
    {
        string address = Path.IsPathRooted(path)
            ? new Uri(path).AbsoluteUri
            : string.Join('/', path.Split(Path.DirectorySeparatorChar).Select(Uri.EscapeDataString));
        return $"<a href=\"{Text(address)}\">{Text(label)}</a>";
    }

    private static string Text(string text) => string.Join('\n', text.Split('\n').Select(SvgPicture.Escape));
}
