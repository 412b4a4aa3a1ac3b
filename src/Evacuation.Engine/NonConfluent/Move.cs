namespace Evacuation.Engine;

/// <summary>What the occupant of a cell does in one step.</summary>
/// <remarks>
/// A person may step into a cell that another is leaving, so people move in <b>platoons</b>: lines in which each
/// follows the one ahead. A platoon's head leaves by a lane or steps into an empty cell.
/// <code>
///   before   1 2 3 . 4      1 is on a lane and leaves; 2 follows 1, and 3 follows 2; 4 waits
///   after    2 3 . . 4
/// </code>
/// </remarks>
/// <param name="Cell">The cell's index.</param>
/// <param name="Action">A <see cref="Side"/> to go through, or one of the constants here.</param>
internal readonly record struct Move(int Cell, int Action)
{
    /// <summary>The occupant leaves the floor. Only a lane allows this.</summary>
    public const int Leave = 4;

    /// <summary>The occupant stays in the cell.</summary>
    public const int Wait = 5;

    /// <summary>The cell has no occupant.</summary>
    public const int Nobody = 6;
}
