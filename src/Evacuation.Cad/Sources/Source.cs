using Evacuation.Cad.Elements;
using Evacuation.Cad.Problems;
using Evacuation.Cad.Settings;

namespace Evacuation.Cad.Sources;

/// <summary>
/// A floor plan that has been read: its elements, and what the outputs say about where they came from.
/// </summary>
/// <param name="Name">What the outputs are called after.</param>
internal abstract record Source(string Name)
{
    public DrawingScale Scale { get; init; } = new(1);

    /// <summary>Why the unit is taken to be the one in <see cref="Scale"/>.</summary>
    public Phrase UnitReason { get; init; } = $"nothing tells it";

    /// <summary>Null if reading failed before there were any.</summary>
    public StoreyElements? Elements { get; init; }

    public string UnitName => LengthUnits.Name(Scale.MetresPerUnit);
}
