using Evacuation.Cad.Sources.Models;

namespace Evacuation.Cad.Sources.GeoJson;

/// <summary>Treads that follow each other up. Lengths are in metres.</summary>
/// <param name="Feature">The stair that its lowest tread is of.</param>
/// <param name="Treads">From the lowest. There is at least one.</param>
internal sealed record Ascent(ElementFeature Feature, IReadOnlyList<StairTread> Treads)
{
    /// <summary>Null if it is to be measured.</summary>
    public double? GivenWidth { get; init; }

    public double Low => Treads[0].Height;
    public double High => Treads[^1].Height;
    public Footprint Area => Measured.Area;
    public double Width => GivenWidth ?? Measured.Width;
    public bool IsSpiral => GivenWidth is null && Measured.IsSpiral;

    /// <summary>From floor to floor.</summary>
    public int Risers => Measured.Risers + 2;

    private Climb Measured => new(Treads, Foot: null, Head: null);
}
