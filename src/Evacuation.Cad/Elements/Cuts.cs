namespace Evacuation.Cad.Elements;

/// <summary>A line that <see cref="WallCutter"/> may cut.</summary>
internal interface ICuttable : IHasLine
{
    /// <summary>The kind of barrier that it is; null for a line of a door's symbol.</summary>
    BarrierKind? Blocks { get; }
}

/// <summary>A line that the source does not have, in the likeness of one that it has.</summary>
internal readonly record struct AddedLine<T>(T Model, Segment Line);

/// <summary>What opening some doorways does to the lines round them.</summary>
/// <param name="Removed">The lines that were cut or cleared away.</param>
/// <param name="Added">New jambs, and what is left of the lines that were cut.</param>
/// <param name="WasWalledUp">For each doorway, whether a wall ran through it.</param>
internal sealed record Cuts<T>(IReadOnlySet<T> Removed, IReadOnlyList<AddedLine<T>> Added, bool[] WasWalledUp);
