using Cake.Core;
using Cake.Core.Diagnostics;
using Cake.Core.IO;
using Evacuation.Cad;
using Evacuation.Cad.Batches;
using Evacuation.Cad.Files;
using static System.FormattableString;

namespace Cake.Evacuation;

/// <summary>Runs one batch, logs it, and at its end fails the build with the exit status that <c>evac</c> would give.</summary>
internal sealed class EvacuationRunner(ICakeContext context, EvacuationSettings settings)
{
    private const int FailedCheck = 1,
        BadInput = 2,
        OwnFault = 3;

    private readonly List<EvacuationResult> results = [];
    private readonly List<(int Status, string Message)> failures = [];
    private int reported;

    private DirectoryPath WorkingDirectory => context.Environment.WorkingDirectory;

    public EvacuationResult PlanOne(FilePath drawing)
    {
        string path = drawing.MakeAbsolute(WorkingDirectory).FullPath;
        if (DrawingFile.RootOf(path) is not null || settings.Shard is not null)
        {
            throw new CakeException(
                BadInput,
                "PlanEvacuation takes one file. For a folder, a glob or a shard, call PlanEvacuations."
            );
        }

        return Run(path)[0];
    }

    public IReadOnlyList<EvacuationResult> PlanAll(GlobPattern drawings) =>
        Run(System.IO.Path.Combine(WorkingDirectory.FullPath, drawings.Pattern));

    // Names from a drawing must not steer the terminal, or start a line that a CI system takes for a command.
    private static string OneLine(string text) => string.Concat(text.Select(c => char.IsControl(c) ? ' ' : c));

    private List<EvacuationResult> Run(string input)
    {
        try
        {
            var batch = new Batch(
                [input],
                new BatchOptions(SettingOverrides.Read(settings.Options))
                {
                    OutputFolder = settings.OutputDirectory?.MakeAbsolute(WorkingDirectory).FullPath,
                    Force = settings.Force,
                    Shard = settings.Shard is { } shard ? Shard.Parse(shard) : null,
                    Jobs = settings.Jobs,
                    MemoryMegabytes = settings.MemoryMegabytes,
                }
            );
            foreach (string file in batch.Run(result => Report(result, batch.Drawings.Count)))
                Log(LogLevel.Information, $"Wrote {file}");
        }
        catch (BadInputException fault)
        {
            failures.Add((BadInput, fault.Message));
        }

        return failures.Count == 0
            ? results
            : throw new CakeException(
                failures.Max(failure => failure.Status),
                string.Join(Environment.NewLine, failures.Select(failure => OneLine(failure.Message)))
            );
    }

    private void Report(DrawingResult result, int count)
    {
        string name = result.Drawing.TreePath,
            place = Invariant($"[{++reported}/{count}] {name}");
        if (result.Digest is not { } digest)
        {
            Log(LogLevel.Error, $"{place}: {(result.Fault is BadInputException ? result.Error : result.Fault)}");
            failures.Add((result.Fault is BadInputException ? BadInput : OwnFault, $"{name}: {result.Error}"));
            return;
        }

        results.Add(new EvacuationResult(result, digest));
        Log(LogLevel.Information, $"{place}: {digest.Describe()}{(result.WasSkipped ? "; up to date" : "")}");
        foreach (string warning in digest.Warnings)
            Log(LogLevel.Warning, $"{name}: {warning}");
        failures.AddRange(FailedChecks(digest).Select(reason => (FailedCheck, $"{name}: {reason}")));
    }

    private IEnumerable<string> FailedChecks(PlanDigest digest)
    {
        if (settings.FailOnWarnings && digest.Warnings is [var first, .. var others])
            yield return others.Length == 0 ? first : Invariant($"{first} The log has {others.Length} more.");
        if (settings.MaxEvacuationTime is not { } limit)
            yield break;
        if (digest.Seconds is not { } seconds)
        {
            yield return "MaxEvacuationTime needs to know how many people there are. Give the setting 'occupancy', 'people' or 'rooms'.";
        }
        else if (TimeSpan.FromSeconds(seconds) > limit)
        {
            yield return Invariant(
                $"It takes {seconds:0.#} s to evacuate, and MaxEvacuationTime is {limit.TotalSeconds:0.#} s."
            );
        }
    }

    // The text is an argument, since a brace in a file name would be read as a placeholder.
    private void Log(LogLevel level, string text) =>
        context.Log.Write(
            level == LogLevel.Error ? Verbosity.Quiet
                : level == LogLevel.Warning ? Verbosity.Minimal
                : Verbosity.Normal,
            level,
            "{0}",
            OneLine(text)
        );
}
