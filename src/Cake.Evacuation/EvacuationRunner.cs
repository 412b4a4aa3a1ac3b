using Cake.Core;
using Cake.Core.Diagnostics;
using Cake.Core.IO;
using Evacuation.Cad;
using Evacuation.Cad.Batches;
using Evacuation.Cad.Files;
using Evacuation.Cad.Problems;
using Evacuation.Cad.Settings;
using static System.FormattableString;

namespace Cake.Evacuation;

/// <summary>
/// Runs one batch or building, logs it, and at its end fails the build with the exit status of <c>evac</c>.
/// </summary>
internal sealed class EvacuationRunner(ICakeContext context, EvacuationSettings settings)
{
    private const int FailedCheck = 1;
    private const int BadInput = 2;
    private const int OwnFault = 3;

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

    public BuildingPlan PlanBuilding(IEnumerable<FilePath> drawings)
    {
        if (settings.Shard is not null)
            throw new CakeException(BadInput, "A building has one plan, so PlanBuilding takes no Shard.");

        List<string> paths = [.. drawings.Select(drawing => drawing.MakeAbsolute(WorkingDirectory).FullPath)];
        return FailAtEnd(() => RunBuilding(DrawingFile.WithoutResults(paths)));
    }

    public Advice Advise(FilePath drawing) =>
        FailAtEnd(() =>
        {
            BatchOptions options = Options();
            string path = drawing.MakeAbsolute(WorkingDirectory).FullPath;
            Advised result = new AdviceJob(options.OutputFolder, options.Force).Run(path, options.Settings);
            foreach (string line in result.InWords())
                Log(LogLevel.Information, line);
            return result.Advice;
        });

    // Names from a drawing must not steer the terminal, or start a line that a CI system takes for a command.
    private static string OneLine(string text) => string.Concat(text.Select(c => char.IsControl(c) ? ' ' : c));

    private List<EvacuationResult> Run(string input)
    {
        if (settings.BuildingName is not null || settings.StoreyHeight is not null)
        {
            throw new CakeException(
                BadInput,
                "BuildingName and StoreyHeight are for PlanBuilding. A building file has lines for both."
            );
        }

        return FailAtEnd(() => RunBatch(input));
    }

    private List<EvacuationResult> RunBatch(string input)
    {
        var batch = new Batch([input], Options());
        IReadOnlyList<string> summaryFiles = batch.Run(result => Report(result, batch.Drawings.Count));
        foreach (string file in summaryFiles)
            Log(LogLevel.Information, $"Wrote {file}");
        return results;
    }

    private BuildingPlan RunBuilding(List<string> paths)
    {
        BatchOptions options = Options();
        var input = new BuildingInput(paths, options.Settings)
        {
            Name = settings.BuildingName,
            StoreyHeight = settings.StoreyHeight,
        };
        var (plan, files) = new BuildingJob(options.OutputFolder, options.Force).Run(input);
        var digest = PlanDigest.Of(plan);
        Log(LogLevel.Information, $"{plan.Name}: {digest.Describe()}");
        Log(LogLevel.Information, $"Wrote {files[0]} and {Words.Count(files.Count - 1, "other file")}");
        Check(plan.Name, digest);
        return new BuildingPlan(plan);
    }

    private T FailAtEnd<T>(Func<T> work)
    {
        try
        {
            T result = work();
            if (failures.Count == 0)
                return result;
        }
        catch (BadInputException fault)
        {
            // A script gives settings under the names of the command's options, so it gets the command's words.
            failures.Add((BadInput, fault.MessageFor(Audience.Command)));
        }

        string messages = string.Join(Environment.NewLine, failures.Select(failure => OneLine(failure.Message)));
        throw new CakeException(failures.Max(failure => failure.Status), messages);
    }

    private BatchOptions Options() =>
        new(GivenSettings.ByName(settings.Options))
        {
            OutputFolder = settings.OutputDirectory?.MakeAbsolute(WorkingDirectory).FullPath,
            Force = settings.Force,
            Shard = settings.Shard is { } shard ? Shard.Parse(shard) : null,
            Jobs = settings.Jobs,
            MemoryMegabytes = settings.MemoryMegabytes,
        };

    private void Report(DrawingResult result, int count)
    {
        reported++;
        string name = result.Drawing.TreePath;
        string place = Invariant($"[{reported}/{count}] {name}");
        if (result.Digest is not { } digest)
        {
            // A fault of our own is logged with its stack trace.
            bool isBadInput = result.Fault is BadInputException;
            Log(LogLevel.Error, $"{place}: {(isBadInput ? result.Error : result.Fault)}");
            failures.Add((isBadInput ? BadInput : OwnFault, $"{name}: {result.Error}"));
            return;
        }

        results.Add(new EvacuationResult(result, digest));
        string remark = result.WasSkipped ? "; up to date" : "";
        Log(LogLevel.Information, $"{place}: {digest.Describe()}{remark}");
        Check(name, digest);
    }

    private void Check(string name, PlanDigest digest)
    {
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
            yield return "MaxEvacuationTime needs to know how many people there are. "
                + "Give the setting 'occupancy', 'people' or 'rooms'.";
        }
        else if (TimeSpan.FromSeconds(seconds) > limit)
        {
            yield return Invariant(
                $"It takes {seconds:0.#} s to evacuate, and MaxEvacuationTime is {limit.TotalSeconds:0.#} s."
            );
        }
    }

    private void Log(LogLevel level, string text)
    {
        Verbosity verbosity = level switch
        {
            LogLevel.Error => Verbosity.Quiet,
            LogLevel.Warning => Verbosity.Minimal,
            _ => Verbosity.Normal,
        };

        // The text is an argument, since a brace in a file name would be read as a placeholder.
        context.Log.Write(verbosity, level, "{0}", OneLine(text));
    }
}
