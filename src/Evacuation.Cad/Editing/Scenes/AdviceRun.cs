using Evacuation.Cad.Problems;
using Evacuation.Cad.Settings;

namespace Evacuation.Cad.Editing;

/// <summary>
/// Works out the advice for one scene, beside its plan. The advice holds for that step of the history, and for those in
/// which one of its changes is tried.
/// </summary>
internal sealed class AdviceRun : IProgress<SearchProgress>, IDisposable
{
    private readonly CancellationTokenSource stop = new();
    private readonly Action changed;
    private readonly Dictionary<object, int?> triedAt = [];

    /// <param name="scene">It is planned in seconds.</param>
    /// <param name="altered">The values of the setting "alter" that it has already.</param>
    /// <param name="target">In seconds; null for none.</param>
    /// <param name="changed">Is called when there is progress or a result, on any thread.</param>
    public AdviceRun(Scene scene, List<string> altered, double? target, Action changed)
    {
        this.changed = changed;
        Altered = altered;
        PlanSettings rules = scene.Rules with { Advises = true, TargetSeconds = target, LosesEachExit = false };
        CancellationToken cancellation = stop.Token;
        Finished = Task.Factory.StartNew(
            () => Run(scene, rules, cancellation),
            CancellationToken.None,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default
        );
    }

    public IReadOnlyList<string> Altered { get; }

    public Task Finished { get; }

    /// <summary>The share of the most work that it may take.</summary>
    public double Fraction { get; private set; }

    /// <summary>Null while it runs, and if it has failed.</summary>
    public Advice? Advice { get; private set; }

    /// <summary>Why it has failed; null if it has not.</summary>
    public string? Fault { get; private set; }

    public bool HoldsFor(object step) => triedAt.ContainsKey(step);

    /// <summary>The place of the change that is tried in a step; null if none is.</summary>
    public int? TriedIn(object step) => triedAt[step];

    public void Note(object step, int? tried) => triedAt[step] = tried;

    public void Report(SearchProgress value)
    {
        Fraction = value.Fraction;
        changed();
    }

    public void Dispose()
    {
        stop.Cancel();
        Finished.ContinueWith(_ => stop.Dispose(), TaskScheduler.Default);
    }

    private void Run(Scene scene, PlanSettings rules, CancellationToken cancellation)
    {
        try
        {
            SettingRules.Check(rules with { People = 0, Occupancy = null });
            Advice = scene.Planned(rules, this, cancellation).Result!.Advice;
        }
        catch (BadInputException fault)
        {
            Fault = fault.MessageFor(Audience.Editor);
        }
        catch (Exception fault)
        {
            Fault = $"{Replanner.OwnFault}\n{fault}";
        }

        changed();
    }
}
