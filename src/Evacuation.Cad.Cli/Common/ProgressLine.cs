using System.Diagnostics;
using Evacuation.Engine;

namespace Evacuation.Cad.Cli;

/// <summary>Shows how a long search stands, and wipes that when disposed.</summary>
internal sealed class ProgressLine(Terminal terminal, TimeSpan? quietTime = null)
    : IProgress<SearchProgress>,
        IDisposable
{
    private static readonly TimeSpan RedrawTime = TimeSpan.FromSeconds(0.1);

    /// <summary>A search that ends sooner than this would only flicker.</summary>
    private static readonly TimeSpan UsualQuietTime = TimeSpan.FromSeconds(0.5);

    private readonly StatusLine status = new(terminal);
    private readonly Stopwatch clock = Stopwatch.StartNew();
    private TimeSpan nextDraw = quietTime ?? UsualQuietTime;

    public void Report(SearchProgress value)
    {
        if (clock.Elapsed < nextDraw)
            return;

        nextDraw = clock.Elapsed + RedrawTime;
        string best = value.Seconds is { } seconds
            ? $"about {seconds:0} s, lower bound {value.SecondsLowerBound:0} s"
            : $"{value.Steps} steps, lower bound {value.LowerBound}";
        status.Show($"{value.Fraction * 100, 3:0}%  {best}. Ctrl-C keeps this plan.");
    }

    public void Dispose() => status.Wipe();
}
