using Evacuation.Cad.Files;

namespace Evacuation.Cad.People;

/// <summary>What a row of the rooms file says.</summary>
/// <param name="Source">The row itself.</param>
/// <param name="Name">The room's name in the drawing, or empty.</param>
/// <param name="Number">Its number in the drawing, or empty.</param>
/// <param name="Point">A point in it.</param>
/// <param name="People">Its head count.</param>
/// <param name="AreaPerPerson">Square metres for each person, from its use. A head count wins.</param>
/// <param name="Exit">The exit that it must use, or empty.</param>
internal sealed record RoomRow(
    UserRow Source,
    string Name,
    string Number,
    DrawingPoint? Point,
    double? People,
    double? AreaPerPerson,
    string Exit
)
{
    /// <summary>In a model: its room's GUID, or empty.</summary>
    public string GlobalId { get; init; } = "";

    /// <summary>In a model: the name of its room's storey, or empty.</summary>
    public string Storey { get; init; } = "";

    /// <summary>Whether others may be led through it, as the row says.</summary>
    public Crossing Crossing { get; init; }

    /// <summary>Whether its use is that of a room which may be locked, such as a classroom.</summary>
    public bool HasPrivateUse { get; init; }

    /// <summary>How messages name its room.</summary>
    public string Label =>
        new[] { $"{Name} {Number}".Trim(), GlobalId }.FirstOrDefault(text => text.Length > 0) is { } label
            ? $"'{label}'"
            : Invariant($"the point {Point?.X},{Point?.Y}");

    public bool GivesPeople => People is not null || AreaPerPerson is not null;

    public bool SaysNothing => !GivesPeople && Exit.Length == 0 && Crossing == Crossing.Unknown;

    public bool SaysTheSameAs(RoomRow other) =>
        People == other.People
        && AreaPerPerson == other.AreaPerPerson
        && Exit == other.Exit
        && Crossing == other.Crossing
        && HasPrivateUse == other.HasPrivateUse;
}
