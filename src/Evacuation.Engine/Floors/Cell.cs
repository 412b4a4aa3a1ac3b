namespace Evacuation.Engine;

/// <summary>A square of the grid, by column and row.</summary>
internal readonly record struct Cell(int X, int Y)
{
    public Cell Towards(int side) => new(X + Side.StepX(side), Y + Side.StepY(side));

    /// <summary>The place as a text editor shows it, to open a message with.</summary>
    public string LineAndColumn() => $"Line {Y + 1}, column {X + 1}";
}
