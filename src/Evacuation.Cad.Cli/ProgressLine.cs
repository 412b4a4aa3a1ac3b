using System.Diagnostics;
using Evacuation.Engine;

namespace Evacuation.Cad.Cli;

/// <summary>Shows a long search on one line of standard error, and wipes it when disposed. Silent unless a person is watching.</summary>
internal sealed class ProgressLine(Terminal terminal, TimeSpan? quietTime = null)
    : IProgress<SearchProgress>,
        IDisposable
{
    private static readonly TimeSpan RedrawTime = TimeSpan.FromSeconds(0.1);

    private readonly Stopwatch clock = Stopwatch.StartNew();

    // A search that ends sooner than this would only flicker.
    private TimeSpan nextDraw = quietTime ?? TimeSpan.FromSeconds(0.5);
    private int width;

    public void Report(SearchProgress value)
    {
        if (!terminal.IsInteractive || clock.Elapsed < nextDraw)
            return;
        nextDraw = clock.Elapsed + RedrawTime;
        string line =
            $"{value.Fraction * 100, 3:0}%  {value.Steps} steps, lower bound {value.LowerBound}. Ctrl-C keeps this plan.";
        width = Math.Max(width, line.Length);
        terminal.Error.Write($"\r{line.PadRight(width)}");
    }

    public void Dispose()
    {
        if (width > 0)
            terminal.Error.Write($"\r{new string(' ', width)}\r");
    }
}
