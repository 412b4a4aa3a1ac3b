namespace Evacuation.Engine;

/// <summary>A cell from which one person leaves per step, and the exit that it belongs to. Both are indexes.</summary>
internal readonly record struct Lane(int Cell, int Exit)
{
    /// <summary>Stands for a lane's index where there is no lane.</summary>
    public const int None = -1;
}
