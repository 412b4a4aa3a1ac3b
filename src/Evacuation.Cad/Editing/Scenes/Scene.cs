using Evacuation.Cad.Files;
using Evacuation.Cad.Output;
using Evacuation.Cad.Problems;
using Evacuation.Cad.Results;
using Evacuation.Cad.Sources;

namespace Evacuation.Cad.Editing;

/// <summary>A storey as the editor shows it. A drawing is one, however many plans it holds.</summary>
/// <param name="Name">Its own, or the drawing's.</param>
/// <param name="Drawing">The path of its drawing or its model.</param>
/// <param name="Understanding">What it shows.</param>
/// <param name="Plan">Null if it has none.</param>
internal sealed record SceneStorey(string Name, string Drawing, Understanding Understanding, SourcePlan? Plan)
{
    /// <summary>Whether one file holds all the storeys of its building, and says what they are.</summary>
    public bool IsOfModel { get; init; }

    /// <summary>Those of a building's stairs that reach it, each with its outline.</summary>
    public IReadOnlyList<SceneStair> Stairs { get; init; } = [];

    /// <summary>Its ways out, open or closed.</summary>
    public IEnumerable<Model.Exit> Exits =>
        Understanding
            .Building.Storeys.SelectMany(plan => plan.Exits.Concat(plan.ClosedExits))
            .Where(exit => exit.Stair is null);
}

/// <param name="Name">Unique in the building.</param>
/// <param name="Outline">In metres.</param>
/// <param name="Width">In metres.</param>
/// <param name="IsClosed">Whether the settings close it on every storey.</param>
/// <param name="People">All who use it; null without a plan.</param>
internal sealed record SceneStair(string Name, Vec2[] Outline, double Width, bool IsClosed, double? People);

/// <summary>A plan's result in figures and in words.</summary>
internal sealed record SceneResult(PlanTime Time, double? People, Phrase Verdict, Advice? Advice);

/// <summary>
/// What some drafts make of a drawing or a building: as it is understood, and once it is planned with its plan.
/// </summary>
internal abstract class Scene(Drafts drafts)
{
    public Drafts Drafts => drafts;

    /// <summary>From the lowest up.</summary>
    public abstract IReadOnlyList<SceneStorey> Storeys { get; }

    /// <summary>The storey to which exits belong that are given for the whole building.</summary>
    public abstract int Ground { get; }

    /// <summary>What holds for all storeys.</summary>
    public abstract PlanSettings Rules { get; }

    public abstract IReadOnlyList<Finding> Findings { get; }
    public abstract Problem? Problem { get; }

    /// <summary>Null until it is planned.</summary>
    public abstract SceneResult? Result { get; }

    /// <exception cref="BadInputException">A file or a setting cannot be used.</exception>
    public static Scene Of(string path, Drafts drafts, ReadingCache cache, CancellationToken cancellation) =>
        new DrawingFile(path, "").IsBuilding
            ? BuildingScene.Understand(path, drafts, cache, cancellation)
            : FloorScene.Understand(path, drafts, cache, cancellation);

    /// <param name="rules">In place of <see cref="Rules"/>.</param>
    /// <param name="progress">Told now and then how the search stands.</param>
    /// <param name="cancellation">It ends the search.</param>
    /// <exception cref="BadInputException">It cannot be planned.</exception>
    public abstract Scene Planned(
        PlanSettings rules,
        IProgress<SearchProgress>? progress,
        CancellationToken cancellation
    );

    /// <summary>Null if the storey has no plan.</summary>
    public abstract Sheet? Draw(int storey);

    /// <summary>Writes the very files that the command would, and returns their paths.</summary>
    /// <exception cref="BadInputException">They cannot be written.</exception>
    public abstract IReadOnlyList<string> Export(string folder);
}
