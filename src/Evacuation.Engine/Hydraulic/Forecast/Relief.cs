namespace Evacuation.Engine;

/// <summary>A change to a network of gates that may empty it sooner.</summary>
/// <param name="Capacity">The people per unit of time that it adds.</param>
internal abstract record Relief(double Capacity);

/// <summary>A gate passes more people.</summary>
internal sealed record WiderGate(int Gate, double Capacity) : Relief(Capacity);

/// <summary>A new exit before a cell, or a new door between two.</summary>
/// <param name="Cell">The cell before it.</param>
/// <param name="Beyond">The cell on its other side; <see cref="Floor.None"/> for an exit.</param>
/// <param name="Capacity">The people per unit of time that it passes.</param>
internal sealed record NewGate(int Cell, int Beyond, double Capacity) : Relief(Capacity)
{
    /// <summary>The gate that it stands beside, and so is one with; <see cref="Gate.None"/> if none.</summary>
    public int Bank { get; init; } = Gate.None;
}
