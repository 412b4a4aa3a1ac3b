using System.Runtime.CompilerServices;

namespace Evacuation.Engine;

/// <summary>
/// The nodes of a flow network in which cells have capacities. Each cell is split into a way in and a way out, so that
/// the arc between the two can carry the cell's limit.
/// </summary>
internal static class SplitNode
{
    public const int None = -1;
    public const int PerCell = 2;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int WayIn(int cell) => 2 * cell;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int WayOut(int cell) => (2 * cell) + 1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int CellOf(int node) => node >> 1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsWayOut(int node) => (node & 1) != 0;

    /// <summary>The other node of the same cell.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Twin(int node) => node ^ 1;

    /// <summary>The node of a neighbouring cell that a passage joins to this one: a way in meets a way out.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Across(int node, int neighbour) => (2 * neighbour) + (~node & 1);
}
