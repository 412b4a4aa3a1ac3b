using Evacuation.Cad.Batches;

namespace Evacuation.Cad.Cli;

/// <summary>Shows what became of each drawing, and keeps the exit status.</summary>
internal sealed class ResultPrinter(Terminal terminal, int count, bool json, bool strict) : IDisposable
{
    private readonly StatusLine progress = new(terminal);
    private int planned;
    private int skipped;
    private int failed;

    /// <summary>The highest so far.</summary>
    public int Status { get; private set; }

    /// <summary>For a drawing on its own. The plan is null if it was skipped or failed.</summary>
    public void ShowInFull(DrawingResult result, FreshPlan? plan)
    {
        if (Record(result) is not { } digest)
            return;

        string path = result.Drawing.FilePath;
        if (plan is not null)
        {
            new SummaryPrinter(terminal).Show(plan.Summary, result.Files);
            return;
        }

        terminal.WriteLine($"{path}: {digest.Describe()}");
        foreach (string warning in digest.Warnings)
            terminal.WriteLine($"warning {warning}");
        terminal.WriteLine(
            $"Its results in {Path.GetDirectoryName(result.Files[0])} are up to date. --force plans it again."
        );
    }

    public void ShowLine(DrawingResult result)
    {
        if (Record(result) is not { } digest)
            return;

        string remark = result.WasSkipped ? "; up to date" : "";
        terminal.WriteLine(
            $"[{planned + skipped + failed}/{count}] {result.Drawing.FilePath}: {digest.Describe()}{remark}"
        );
    }

    public void ShowProgress(int finished) =>
        progress.Show($"{finished} of {count} drawings done. Ctrl-C stops, and the next run carries on.");

    public void ShowTotals(IReadOnlyList<string> files)
    {
        progress.Wipe();
        if (json)
            return;

        terminal.WriteLine($"{planned} planned, {skipped} up to date, {failed} failed.");
        foreach (string file in files)
            terminal.WriteLine($"Wrote {file}");
    }

    public void Dispose() => progress.Wipe();

    /// <summary>
    /// Counts the result and prints its error or JSON. Returns the digest if it is still to be shown to a person.
    /// </summary>
    private PlanDigest? Record(DrawingResult result)
    {
        progress.Wipe();
        if (result.Digest is not { } digest)
        {
            failed++;
            Status = Math.Max(Status, InputLoop.Report(result.Drawing.FilePath, result.Fault!, terminal, json));
            return null;
        }

        if (result.WasSkipped)
            skipped++;
        else
            planned++;

        if (strict && digest.Warnings.Length > 0)
            Status = Math.Max(Status, ExitStatus.Findings);
        if (!json)
            return digest;

        terminal.Out.WriteLine(result.ToJson());
        return null;
    }
}
