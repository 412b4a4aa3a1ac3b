namespace Evacuation.Engine;

/// <summary>A cell from which one person leaves per step, and the exit that it belongs to. Both are indexes.</summary>
internal readonly record struct Lane(int Cell, int Exit);
