using Evacuation.Cad.Elements;
using Evacuation.Cad.Settings;

namespace Evacuation.Cad.Stacking;

/// <summary>What a model knows of a building, and what must be worked out from drawings.</summary>
/// <param name="Runs">Its stairs.</param>
/// <param name="Ground">The place of its ground floor among the storeys.</param>
internal sealed record ModelFacts(IReadOnlyList<MeasuredRun> Runs, int Ground);

/// <summary>A building as it has been read, before its storeys are stacked.</summary>
/// <param name="Name">What the outputs are called after.</param>
/// <param name="Settings">Those that hold for all of it.</param>
/// <param name="Storeys">From the lowest up.</param>
internal sealed record BuildingSource(string Name, PlanSettings Settings, IReadOnlyList<StoreySource> Storeys)
{
    /// <summary>From floor to floor in metres, where no elevation is given; null for the usual.</summary>
    public double? StoreyHeight { get; init; }

    /// <summary>Its drawings, and what the user says of its storeys and stairs.</summary>
    public required BuildingLayout Layout { get; init; }

    /// <summary>Null for a building that is read from drawings.</summary>
    public ModelFacts? Model { get; init; }

    /// <summary>What was assumed in reading it.</summary>
    public IReadOnlyList<Finding> Findings { get; init; } = [];
}
