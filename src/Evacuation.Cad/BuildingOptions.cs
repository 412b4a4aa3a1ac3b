namespace Evacuation.Cad;

/// <summary>
/// What a user can say about a whole building. Each drawing's own settings file holds for its storey.
/// </summary>
public sealed record BuildingOptions
{
    /// <summary>
    /// What the outputs are called after; null for the building file's name, or else the first drawing's.
    /// </summary>
    public string? Name { get; init; }

    /// <summary>
    /// Metres from floor to floor, where the building file gives no elevations; null for its own, or else 3.6.
    /// </summary>
    public double? StoreyHeight { get; init; }

    /// <summary>
    /// Settings by the names and in the words of a settings file, such as "occupancy" and "office". Give a name again
    /// for a setting that repeats.
    /// </summary>
    public IReadOnlyList<KeyValuePair<string, string>> Settings { get; init; } = [];
}
