namespace Evacuation.Cad.Elements;

/// <summary>A door that has the indoor floor on one side only.</summary>
/// <param name="Line">Jamb to jamb.</param>
/// <param name="LeadsAway">Whether there is ground beyond it, or a stair that leads there.</param>
internal sealed record OuterDoor(Segment Line, bool LeadsAway) : IHasLine;

/// <summary>What a model knows of a storey, and what must be guessed from a drawing's lines.</summary>
/// <param name="Rings">
/// They bound the indoor floor by the even-odd rule. Barriers and outer doors run all along them.
/// </param>
/// <param name="OuterDoors">The doors in those rings.</param>
/// <param name="Stairwells">A point in each.</param>
internal sealed record KnownFloor(
    IReadOnlyList<Vec2[]> Rings,
    IReadOnlyList<OuterDoor> OuterDoors,
    IReadOnlyList<Vec2> Stairwells
)
{
    public IEnumerable<Segment> Edges => Rings.SelectMany(ring => Segment.Along(ring, closed: true));

    /// <summary>Null for an opening that is none of the outer doors.</summary>
    public bool? LeadsAway(Segment opening) =>
        OuterDoors.FirstOrDefault(door => Door.Coincide(door.Line, opening))?.LeadsAway;
}
