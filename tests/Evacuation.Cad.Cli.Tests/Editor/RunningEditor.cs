using System.Text;

namespace Evacuation.Cad.Cli.Tests;

/// <summary><c>evac open</c> in the test's process, on a free port.</summary>
internal sealed class RunningEditor : IDisposable
{
    private readonly CancellationTokenSource interrupt = new();
    private readonly FirstLine output = new();

    public RunningEditor(params string[] arguments)
    {
        var terminal = new Terminal(output, TextWriter.Null);
        Status = Task.Factory.StartNew(
            () => Evac.Run(["open", .. arguments, "--no-browser"], terminal, interrupt.Token),
            TaskCreationOptions.LongRunning
        );
        Task.WaitAny(output.Line, Status);
        Address = output.Line.IsCompleted
            ? new Uri(output.Line.Result)
            : throw new InvalidOperationException("It has ended.");
    }

    public Uri Address { get; }
    public Task<int> Status { get; }

    /// <summary>As Ctrl-C does.</summary>
    public void Interrupt() => interrupt.Cancel();

    public void Dispose()
    {
        Interrupt();
        output.Dispose();
    }

    private sealed class FirstLine : TextWriter
    {
        private readonly TaskCompletionSource<string> first = new();

        public Task<string> Line => first.Task;
        public override Encoding Encoding => Encoding.UTF8;

        public override void WriteLine(string? value) => first.TrySetResult(value ?? "");
    }
}
