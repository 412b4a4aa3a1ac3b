using Evacuation.Cad.Elements;

namespace Evacuation.Cad.Model;

/// <summary>The part of a stair that one storey shows.</summary>
/// <param name="Id">ST1, ST2 and so on.</param>
/// <param name="Space">The stairwell that it fills, or the hall or corridor in which it stands open.</param>
/// <param name="Treads">The edges of its steps.</param>
/// <param name="Flights">Its straight runs. A spiral stair has none.</param>
internal sealed record Stair(string Id, Space Space, IReadOnlyList<Tread> Treads, IReadOnlyList<Flight> Flights)
{
    public bool IsEnclosed => Space.Kind == SpaceKind.Stair;

    /// <summary>That of its narrowest flight, or else of its middle tread by length, in metres.</summary>
    public double Width =>
        Flights.Count > 0
            ? Flights.Min(flight => flight.Width)
            : Treads.Select(tread => tread.Line.Length).Order().ElementAt(Treads.Count / 2);

    /// <summary>The handle or GUID that its first tread has in the source, if any.</summary>
    public string? Origin => Treads[0].Origin;
}
