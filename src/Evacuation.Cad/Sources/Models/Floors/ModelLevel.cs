using Evacuation.Ifc;

namespace Evacuation.Cad.Sources.Models;

/// <summary>A storey of a model while it is given its decks and its rooms.</summary>
/// <param name="name">Unique in the model.</param>
/// <param name="storey">As the file has it.</param>
/// <param name="use">How many doors and spaces the file puts in it. A reference level or a roof has none.</param>
internal sealed class ModelLevel(string name, IfcStorey storey, int use)
{
    public string Name => name;
    public IfcStorey Storey => storey;
    public bool IsInUse => use > 0;
    public List<Deck> Decks { get; } = [];
    public List<Surface> Ramps { get; } = [];
    public List<ModelRoom> Rooms { get; } = [];

    /// <summary>The decks that no slab shows.</summary>
    public List<Footprint> AssumedFloors { get; } = [];
}
