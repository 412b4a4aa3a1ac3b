using Evacuation.Cad.Output;
using Evacuation.Cad.Planning;

namespace Evacuation.Cad.Batches;

/// <summary>
/// A page that lists a batch's drawings and links to their files. It has no script, and works from any folder that the
/// tree is copied to.
/// </summary>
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

    private static readonly (string Heading, Func<PlanDigest, double?> Value)[] Figures =
    [
        ("Floors", digest => digest.Storeys ?? digest.Floors.Length),
        ("Area, m²", digest => digest.Floors.Sum(floor => floor.Area)),
        ("People", digest => digest.People),
        ("Seconds", digest => digest.Seconds),
        ("Steps", digest => digest.Steps),
        ("Lower bound", digest => digest.LowerBound),
    ];

    public static string Of(IReadOnlyList<DrawingResult> results, string folder, string tableName)
    {
        int failed = results.Count(result => result.Digest is null);
        int warned = results.Count(result => result.Digest?.Warnings.Length > 0);
        string counts = Invariant(
            $"{results.Count - failed} planned, {warned} of them with warnings; {failed} failed."
        );
        string headings = string.Concat(Figures.Select(figure => $"<th class=\"number\">{figure.Heading}</th>"));
        string rows = string.Concat(results.Select(result => $"<tr>{Cells(result, folder)}</tr>\n"));
        string caveat = results.Any(result => result.Digest?.Seconds is not null)
            ? $"<p>{Text(Timing.Caveat)}</p>\n"
            : "";
        return $"""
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
            <p>{counts} {Link(tableName, tableName)} has a row for each floor.</p>
            <table>
            <thead><tr><th>Drawing</th>{headings}<th>Warnings</th><th>Files</th></tr></thead>
            <tbody>
            {rows}</tbody>
            </table>
            {caveat}</body>
            </html>

            """;
    }

    private static string Cells(DrawingResult result, string folder)
    {
        string name = result.Drawing.TreePath;
        if (result.Digest is not { } digest)
        {
            // The error spans the figures, the warnings and the files.
            string error = Invariant(
                $"<td class=\"failed\" colspan=\"{Figures.Length + 2}\">{Text(result.Error!)}</td>"
            );
            return $"<td class=\"failed\">{Text(name)}</td>{error}";
        }

        string report = result.Files.First(file => file.EndsWith(".report.html", StringComparison.Ordinal));
        string ownFolder = Path.GetDirectoryName(Path.GetFullPath(report))!;
        string figures = string.Concat(
            Figures.Select(figure => Invariant($"<td class=\"number\">{figure.Value(digest):0}</td>"))
        );
        string links = string.Join(" · ", result.Files.Select(file => LinkTo(file, KindOf(file))));

        // A building has several files for each storey.
        if (digest.Storeys is not null)
            links = Invariant($"<details><summary>{result.Files.Count} files</summary>{links}</details>");
        return $"<td>{LinkTo(report, name)}</td>{figures}<td>{Warnings(digest.Warnings)}</td><td>{links}</td>";

        string LinkTo(string file, string label) => Link(Path.GetRelativePath(folder, file), label);

        string KindOf(string file) => OutputHash.NameIn(ownFolder, file)[result.Drawing.Name.Length..].TrimStart('.');
    }

    private static string Warnings(string[] warnings)
    {
        if (warnings.Length == 0)
            return "";

        string paragraphs = string.Concat(warnings.Select(warning => $"<p>{Text(warning)}</p>"));
        return Invariant($"<details><summary>{warnings.Length}</summary>{paragraphs}</details>");
    }

    // Escaping each name keeps a # or a colon in it from being read as part of the address. Only another drive leaves a
    // path rooted.
    private static string Link(string path, string label)
    {
        string address = Path.IsPathRooted(path)
            ? new Uri(path).AbsoluteUri
            : string.Join('/', path.Split(Path.DirectorySeparatorChar).Select(Uri.EscapeDataString));
        return $"<a href=\"{Text(address)}\">{Text(label)}</a>";
    }

    private static string Text(string text) => string.Join('\n', text.Split('\n').Select(Markup.Escape));
}
