using System.Runtime.CompilerServices;

namespace Evacuation.Engine;

/// <summary>A passage is the way through one side of a cell, as an index into <see cref="Floor.Neighbours"/>.</summary>
internal static class Passage
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Of(int cell, int side) => (Side.Count * cell) + side;
}
