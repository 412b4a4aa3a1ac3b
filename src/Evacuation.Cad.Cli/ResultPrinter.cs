using Evacuation.Cad.Batches;
using static System.FormattableString;

namespace Evacuation.Cad.Cli;

/// <summary>Shows what became of each drawing, and keeps the exit status.</summary>
internal sealed class ResultPrinter(Terminal terminal, int count, bool json, bool strict) : IDisposable
{
    private int planned,
        skipped,
        failed;
    private int progressWidth;

    /// <summary>The highest so far.</summary>
    public int Status { get; private set; }

    /// <summary>For a drawing on its own. The plan is null if it was skipped or failed.</summary>
    public void ShowInFull(DrawingResult result, DrawingPlan? plan)
    {
        if (Record(result) is not { } digest)
            return;
        if (plan is not null)
        {
            new Summaries(terminal).Show(plan, result.Drawing.Path, result.Files);
            return;
        }

        Line($"{result.Drawing.Path}: {digest.Describe()}");
        foreach (string warning in digest.Warnings)
            Line($"warning {warning}");
        Line($"Its results in {Path.GetDirectoryName(result.Files[0])} are up to date. --force plans it again.");
    }

    public void ShowLine(DrawingResult result)
    {
        if (Record(result) is { } digest)
        {
            Line(
                Invariant(
                    $"[{planned + skipped + failed}/{count}] {result.Drawing.Path}: {digest.Describe()}{(result.WasSkipped ? "; up to date" : "")}"
                )
            );
        }
    }

    /// <summary>Silent unless a person is watching.</summary>
    public void ShowProgress(int finished)
    {
        if (!terminal.IsInteractive)
            return;
        string line = Invariant($"{finished} of {count} drawings done. Ctrl-C stops, and the next run carries on.");
        progressWidth = line.Length;
        terminal.Error.Write($"\r{line}");
    }

    public void ShowTotals(IReadOnlyList<string> files)
    {
        WipeProgress();
        if (json)
            return;
        Line(Invariant($"{planned} planned, {skipped} up to date, {failed} failed."));
        foreach (string file in files)
            Line($"Wrote {file}");
    }

    public void Dispose() => WipeProgress();

    /// <summary>Counts the result and prints its error or JSON. Returns the digest if it is still to be shown to a person.</summary>
    private PlanDigest? Record(DrawingResult result)
    {
        WipeProgress();
        if (result.Digest is not { } digest)
        {
            failed++;
            Status = Math.Max(Status, InputLoop.Report(result.Drawing.Path, result.Fault!, terminal, json));
            return null;
        }

        (result.WasSkipped ? ref skipped : ref planned)++;
        if (strict && digest.Warnings.Length > 0)
            Status = Math.Max(Status, ExitStatus.Findings);
        if (json)
            terminal.Out.WriteLine(result.ToJson());
        return json ? null : digest;
    }

    private void WipeProgress()
    {
        if (progressWidth > 0)
            terminal.Error.Write($"\r{new string(' ', progressWidth)}\r");
        progressWidth = 0;
    }

    private void Line(string text) => terminal.Out.WriteLine(Terminal.Printable(text));
}
