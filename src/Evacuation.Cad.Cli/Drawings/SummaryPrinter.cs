using Evacuation.Cad.Output;
using Spectre.Console;

namespace Evacuation.Cad.Cli;

/// <summary>
/// Prints a summary for a person to read. Names from a drawing are never taken as markup or as terminal codes.
/// </summary>
internal sealed class SummaryPrinter
{
    private const int FilesShown = 12;

    /// <summary>In columns, for a table that goes to a file or a pipe.</summary>
    private const int UnseenWidth = 200;

    private readonly Terminal terminal;
    private readonly IAnsiConsole console;

    public SummaryPrinter(Terminal terminal)
    {
        this.terminal = terminal;
        console = AnsiConsole.Create(
            new AnsiConsoleSettings
            {
                Out = new AnsiConsoleOutput(terminal.Out),
                Ansi = terminal.IsInteractive ? AnsiSupport.Detect : AnsiSupport.No,
                ColorSystem = terminal.IsInteractive ? ColorSystemSupport.Detect : ColorSystemSupport.NoColors,
                Enrichment = new ProfileEnrichment { UseDefaultEnrichers = false },
            }
        );
        if (!terminal.IsInteractive)
            console.Profile.Width = UnseenWidth;
    }

    /// <summary>Lines are not wrapped, so that options can be copied whole.</summary>
    public void Show(IEnumerable<SummaryPart> summary, IReadOnlyList<string> files)
    {
        foreach (SummaryPart part in summary)
        {
            switch (part)
            {
                case SummaryLine line:
                    terminal.WriteLine(line.Text);
                    break;
                case SummaryTable { Table.Rows.Count: > 0 } table:
                    console.Write(Framed(table));
                    break;
                case SummaryFinding finding:
                    console.Write(
                        new Text(
                            finding.Label,
                            new Style(finding.Severity == Severity.Warning ? Color.Yellow : Color.Grey)
                        )
                    );
                    terminal.WriteLine(finding.Rest);
                    break;
            }
        }

        foreach (string file in files.Take(FilesShown))
            terminal.WriteLine($"Wrote {file}");
        if (files.Count > FilesShown)
            terminal.WriteLine($"... and {files.Count - FilesShown} more files");
    }

    private static Table Framed(SummaryTable content)
    {
        var (header, rows) = content.Table;
        Table table = new Table().Border(TableBorder.Rounded);
        for (int column = 0; column < header.Length; column++)
        {
            Justify alignment = column < content.TextColumns ? Justify.Left : Justify.Right;
            table.AddColumn(new TableColumn(header[column]) { Alignment = alignment });
        }

        foreach (string[] row in rows)
            table.AddRow(row.Select(field => new Text(Terminal.Printable(field))));
        return table;
    }
}
