namespace Evacuation.Cad;

/// <summary>A floor as a host's own model has it. It is read once, on the thread that asks for the plan.</summary>
public interface IFloorSource
{
    /// <summary>The floor's name, for the legend and for file names.</summary>
    string Name { get; }

    /// <summary>
    /// The length of the host's unit: 0.3048 for Revit's feet. Everything handed over and back is in that unit.
    /// </summary>
    double MetresPerUnit { get; }

    /// <summary>The walls, doors, exits and rooms, in any order.</summary>
    IEnumerable<FloorElement> GetElements();
}
