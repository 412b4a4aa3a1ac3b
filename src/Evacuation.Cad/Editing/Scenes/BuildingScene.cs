using Evacuation.Cad.Files;
using Evacuation.Cad.Output;
using Evacuation.Cad.Problems;
using Evacuation.Cad.Results;
using Evacuation.Cad.Settings;
using Evacuation.Cad.Sources;
using Evacuation.Cad.Stacking;

namespace Evacuation.Cad.Editing;

/// <summary>A model, or the building of a building file.</summary>
internal sealed class BuildingScene(Drafts drafts, StackedBuilding building, StackPlan? plan) : Scene(drafts)
{
    public override IReadOnlyList<SceneStorey> Storeys => field ??= [.. building.Storeys.Select(StoreyOf)];

    public override int Ground =>
        building.Source.Model?.Ground ?? StoreyOrder.GroundAmong([.. building.Storeys.Select(storey => storey.Name)]);

    public override PlanSettings Rules => building.Settings;
    public override IReadOnlyList<Finding> Findings => plan?.Findings ?? building.Findings;
    public override Problem? Problem => building.Problem;
    public override SceneResult? Result =>
        plan is null ? null : new(plan.Time, plan.People, Verdict.Of(plan), plan.Advice);

    public static BuildingScene Understand(
        string path,
        Drafts drafts,
        ReadingCache cache,
        CancellationToken cancellation
    )
    {
        var input = new BuildingInput([path], GivenSettings.Layered()) { Drafts = drafts };
        BuildingSource source = BuildingReader.Read(input, cache, cancellation);
        return new BuildingScene(drafts, BuildingStacker.Stack(source, cancellation), plan: null);
    }

    public override Scene Planned(
        PlanSettings rules,
        IProgress<SearchProgress>? progress,
        CancellationToken cancellation
    )
    {
        StackedBuilding ruled = building with { Source = building.Source with { Settings = rules } };
        return new BuildingScene(Drafts, building, BuildingPipeline.Plan(ruled, progress, cancellation));
    }

    public override Sheet? Draw(int storey)
    {
        if (plan?.Storeys[storey].Plan is not { } own)
            return null;

        var colours = new BuildingColours(plan);
        return PlanSheet.WithoutLegend(own, colours.Of, new StairMarks(RunLoad.Of(plan), colours));
    }

    public override IReadOnlyList<string> Export(string folder) =>
        BuildingFiles.Write(plan!, folder, Audience.Command, force: false);

    private SceneStorey StoreyOf(StackedStorey storey, int index)
    {
        string drawing = StackFacts.EntryOf(storey, building).Drawing;
        return new SceneStorey(storey.Name, drawing, Understanding.Of(storey, building, []), plan?.Storeys[index].Plan)
        {
            IsOfModel = building.Source.Model is not null,
            Stairs =
            [
                .. from stair in building.Stairs
                let drawn = stair.On(storey.Level)
                where drawn is not null
                let people = plan?.Stairs.First(load => load.Name == stair.Name).People
                select new SceneStair(
                    stair.Name,
                    drawn.Outline,
                    stair.Width,
                    StackedBuilding.IsClosed(stair, Rules),
                    people
                ),
            ],
        };
    }
}
