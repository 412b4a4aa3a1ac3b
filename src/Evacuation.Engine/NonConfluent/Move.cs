namespace Evacuation.Engine;

/// <summary>What the occupant of a cell does in one step.</summary>
/// <param name="Cell">The cell's index.</param>
/// <param name="Act">A <see cref="Side"/> to go through, or one of the constants here.</param>
internal readonly record struct Move(int Cell, int Act)
{
    public const int Leave = 4;
    public const int Wait = 5;

    /// <summary>The cell has no occupant.</summary>
    public const int Nobody = 6;
}
