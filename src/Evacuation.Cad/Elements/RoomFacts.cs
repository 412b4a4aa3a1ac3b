namespace Evacuation.Cad.Elements;

/// <summary>What a model says of a room.</summary>
/// <param name="Number">Empty if it has none.</param>
/// <param name="Name">Empty if it has none.</param>
internal sealed record RoomFacts(string Number, string Name)
{
    public double? People { get; init; }

    /// <summary>In square metres.</summary>
    public double? AreaPerPerson { get; init; }

    /// <summary>Its occupancy type in the model's own words; empty if it has none.</summary>
    public string Use { get; init; } = "";

    /// <summary>How messages name it.</summary>
    public string Title => $"{Number} {Name}".Trim();
}
