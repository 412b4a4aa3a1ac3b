namespace Evacuation.Dxf;

/// <summary>
/// Counts the entities and copies of blocks that a drawing has once its blocks are opened. Each block is counted only
/// once, so the cost follows the size of the file, however far the blocks multiply.
/// </summary>
internal sealed class ShapeCounter(XrefResolver xrefs)
{
    /// <summary>Stands for the count of a block while it is being counted.</summary>
    private const long InProgress = -1;

    private readonly Dictionary<List<Entity>, long> counts = [];

    /// <exception cref="DxfException">
    /// A block holds itself, or the blocks nest or multiply beyond the limits.
    /// </exception>
    public long Count(DxfDocument document) => Count(document, document.ModelSpace, "model space", depth: 0);

    private static DxfException InsertsItself(string name) =>
        new($"The block '{name}' inserts itself. Audit the drawing in your CAD program, or remove that block.");

    private static DxfException TooMany(string name) =>
        new(
            $"With its blocks opened, '{name}' holds more than {Flattener.MostShapes / 1_000_000} million entities. "
                + "Export only the floor plan, without repeated detail."
        );

    private long Count(DxfDocument document, List<Entity> entities, string name, int depth)
    {
        if (counts.TryGetValue(entities, out long known))
            return known == InProgress ? throw InsertsItself(name) : known;
        Flattener.CheckDepth(depth, name);
        counts[entities] = InProgress;

        // The product of rows, columns and content may be too large for a long.
        double total = 0;
        foreach (Entity entity in entities)
            total += entity is InsertEntity insert ? CountInsert(document, insert, depth + 1) : 1;
        if (total > Flattener.MostShapes)
            throw TooMany(name);
        counts[entities] = (long)total;
        return (long)total;
    }

    private double CountInsert(DxfDocument document, InsertEntity insert, int depth)
    {
        if (!document.Blocks.TryGetValue(insert.BlockName, out Block? block))
            return 1;
        DxfDocument? xref = xrefs.Resolve(document, block)?.Drawing;
        long content = xref is null
            ? Count(document, block.Entities, block.Name, depth)
            : Count(xref, xref.ModelSpace, block.Name, depth);
        double perCopy = 1 + content;
        InsertArray array = insert.Array ?? InsertArray.OneCopy;
        return perCopy * array.Columns * array.Rows;
    }
}
