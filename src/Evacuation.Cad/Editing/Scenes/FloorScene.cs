using Evacuation.Cad.Files;
using Evacuation.Cad.Output;
using Evacuation.Cad.Planning;
using Evacuation.Cad.Problems;
using Evacuation.Cad.Results;
using Evacuation.Cad.Settings;
using Evacuation.Cad.Sources;

namespace Evacuation.Cad.Editing;

/// <summary>A drawing that is planned alone.</summary>
internal sealed class FloorScene(string path, Understanding understanding, SourcePlan? plan)
    : Scene(understanding.Settings.Drafts)
{
    public override IReadOnlyList<SceneStorey> Storeys { get; } =
    [new(understanding.Source.Name, path, understanding, plan)];

    public override int Ground => 0;
    public override PlanSettings Rules => understanding.Settings;
    public override IReadOnlyList<Finding> Findings => plan?.Findings ?? understanding.Findings;
    public override Problem? Problem => understanding.Problem;
    public override SceneResult? Result =>
        plan is null ? null : new(plan.Time, plan.People, Verdict.Of(plan), plan.Advice);

    public static FloorScene Understand(string path, Drafts drafts, ReadingCache cache, CancellationToken cancellation)
    {
        var (folder, own) = SettingsFile.Beside(path, drafts);
        var given = GivenSettings.Layered(folder, own);
        PlanSettings settings = given.Over(new PlanSettings { Drafts = drafts });
        Outcome<Source> read = cache.Drawing(path, given, settings);
        return new FloorScene(path, Pipeline.Understand(read, settings, cancellation), plan: null);
    }

    public override Scene Planned(
        PlanSettings rules,
        IProgress<SearchProgress>? progress,
        CancellationToken cancellation
    )
    {
        var budget = new SearchBudget(rules.Search, TimeProvider.System, cancellation);
        SourcePlan planned = Pipeline.Plan(understanding with { Settings = rules }, budget, progress);
        return new FloorScene(path, understanding, planned);
    }

    public override Sheet? Draw(int storey) =>
        plan is null ? null : PlanSheet.WithoutLegend(plan, floor => ExitColours.Of(floor.Plan), stairs: null);

    public override IReadOnlyList<string> Export(string folder) =>
        PlanFiles.Write(plan!, folder, Audience.Command, force: false);
}
