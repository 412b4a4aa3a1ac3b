using Evacuation.Cad.Files;

namespace Evacuation.Cad.Settings;

/// <summary>What a user hands over as a building.</summary>
/// <param name="Paths">
/// Drawings from the lowest storey up, one drawing that holds them all, or one building file.
/// </param>
/// <param name="Settings">The command line's, or a script's.</param>
internal sealed record BuildingInput(IReadOnlyList<string> Paths, GivenSettings Settings)
{
    /// <summary>Null for the building file's, or else the first path's.</summary>
    public string? Name { get; init; }

    /// <summary>From floor to floor in metres; null for the building file's, or else the usual.</summary>
    public double? StoreyHeight { get; init; }

    public Drafts Drafts { get; init; } = Drafts.None;
}
