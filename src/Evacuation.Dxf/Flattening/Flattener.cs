namespace Evacuation.Dxf;

/// <summary>
/// Opens model space's blocks, applying the rules for layers, line types and visibility level by level. It counts
/// first, so that a drawing that would explode is refused before any memory is spent on it.
/// </summary>
internal sealed class Flattener
{
    public const int DeepestNesting = 64;
    public const long MostShapes = 20_000_000;

    private readonly FlatDrawing flat = new();
    private readonly DxfDocument host;
    private readonly Func<string, DxfDocument?> loadXref;
    private readonly Func<string, bool> showAnyway;
    private readonly Dictionary<Block, DxfDocument?> xrefs = [];
    private readonly Dictionary<List<Entity>, long> counts = [];

    private Flattener(DxfDocument host, Func<string, DxfDocument?> loadXref, Func<string, bool> showAnyway) =>
        (this.host, this.loadXref, this.showAnyway) = (host, loadXref, showAnyway);

    /// <param name="document">The drawing.</param>
    /// <param name="loadXref">Gives the drawing for an external reference's path, or null.</param>
    /// <param name="showAnyway">Whether a layer is wanted even if it is off or frozen.</param>
    /// <exception cref="DxfException">A block holds itself, or the blocks nest or multiply beyond the limits.</exception>
    public static FlatDrawing Flatten(
        DxfDocument document,
        Func<string, DxfDocument?>? loadXref = null,
        Func<string, bool>? showAnyway = null
    )
    {
        var flattener = new Flattener(document, loadXref ?? (_ => null), showAnyway ?? (_ => false));
        flattener.flat.Shapes.Capacity = (int)flattener.Count(document, document.ModelSpace, "model space", 0);
        flattener.Add(new Scope(document, Prefix: "", Block: null, IsDashed: false, Depth: 0), document.ModelSpace);
        return flattener.flat;
    }

    private static DxfException TooDeep(string name) =>
        new(
            $"Blocks are nested more than {DeepestNesting} deep at '{name}'. Explode the outer blocks, and export the drawing again."
        );

    private long Count(DxfDocument document, List<Entity> entities, string name, int depth)
    {
        const long Counting = -1;
        if (counts.TryGetValue(entities, out long known))
        {
            return known != Counting
                ? known
                : throw new DxfException(
                    $"The block '{name}' inserts itself. Audit the drawing in your CAD program, or remove that block."
                );
        }

        if (depth > DeepestNesting)
            throw TooDeep(name);
        counts[entities] = Counting;
        double total = 0;
        foreach (Entity entity in entities)
        {
            if (entity is InsertEntity insert && document.Blocks.TryGetValue(insert.BlockName, out Block? block))
            {
                long each =
                    1
                    + (
                        Xref(block) is { } xref
                            ? Count(xref, xref.ModelSpace, block.Name, depth + 1)
                            : Count(document, block.Entities, block.Name, depth + 1)
                    );
                total += (double)each * (insert.Array?.Columns ?? 1) * (insert.Array?.Rows ?? 1);
            }
            else
            {
                total++;
            }
        }

        return total <= MostShapes
            ? counts[entities] = (long)total
            : throw new DxfException(
                $"With its blocks opened, '{name}' holds more than {MostShapes / 1_000_000} million entities. Export only the floor plan, without repeated detail."
            );
    }

    private DxfDocument? Xref(Block block)
    {
        if (block.XrefPath is null || block.Entities.Count > 0)
            return null;
        return xrefs.TryGetValue(block, out DxfDocument? loaded)
            ? loaded
            : xrefs[block] = loadXref(block.XrefPath.Length > 0 ? block.XrefPath : block.Name);
    }

    private void Add(Scope scope, List<Entity> entities)
    {
        string? ownLayer = null;
        (string Name, bool IsOff, bool IsFrozen, bool IsDashed) layer = ("", false, false, false);
        foreach (Entity entity in entities)
        {
            if (!ReferenceEquals(entity.Layer, ownLayer))
                (ownLayer, layer) = (entity.Layer, Resolve(scope, entity.Layer));
            bool dashed =
                entity.LineType is null ? layer.IsDashed
                : entity.LineType.Equals("BYBLOCK", StringComparison.OrdinalIgnoreCase) ? scope.IsDashed
                : scope.Document.DashedLineTypes.Contains(entity.LineType);

            // A layer that is off hides only what is on it; a frozen one hides its inserts whole.
            if (layer.IsFrozen || (layer.IsOff && entity is not InsertEntity))
                flat.HiddenLayers.Add(layer.Name);
            else if (entity is InsertEntity insert)
                AddInsert(scope with { IsDashed = dashed, Depth = scope.Depth + 1 }, insert, layer.Name);
            else
                flat.Shapes.Add(new Shape(entity, layer.Name, scope.Block, dashed));
        }
    }

    private (string Name, bool IsOff, bool IsFrozen, bool IsDashed) Resolve(Scope scope, string ownLayer)
    {
        string name = ownLayer == "0" ? scope.Block?.Layer ?? ownLayer : scope.Prefix + ownLayer;

        // The host drawing may override the state of an external reference's layers.
        if (host.Layers.TryGetValue(name, out Layer? layer))
        {
            name = layer.Name;
        }
        else if (
            !name.StartsWith(scope.Prefix, StringComparison.Ordinal)
            || !scope.Document.Layers.TryGetValue(name[scope.Prefix.Length..], out layer)
        )
        {
            return (name, false, false, false);
        }

        bool wanted = (layer.IsOff || layer.IsFrozen) && showAnyway(name);
        return (
            name,
            layer.IsOff && !wanted,
            layer.IsFrozen && !wanted,
            scope.Document.DashedLineTypes.Contains(layer.LineType)
        );
    }

    private void AddInsert(Scope scope, InsertEntity insert, string layer)
    {
        if (!scope.Document.Blocks.TryGetValue(insert.BlockName, out Block? block))
        {
            flat.MissingBlocks.Add(insert.BlockName);
            return;
        }

        if (scope.Depth > DeepestNesting)
            throw TooDeep(block.Name);
        DxfDocument? xref = Xref(block);
        if (xref is null && block is { XrefPath: { } path, Entities.Count: 0 })
            flat.MissingXrefs.Add(path.Length > 0 ? path : block.Name);

        Transform outer = scope.Block?.Transform ?? Transform.Identity;
        Vec2[]? clip = scope.Document.Clips.GetValueOrDefault(insert.Handle);
        var (columns, rows, columnStep, rowStep) = insert.Array ?? new InsertArray(1, 1, default, default);
        for (int copy = 0; copy < columns * rows; copy++)
        {
            Vec3 position = insert.Placement.Origin + (columnStep * (copy % columns)) + (rowStep * (copy / columns));
            Transform whole = outer.After(
                insert.Placement with
                {
                    Origin = position - insert.Placement.Direction(block.BasePoint),
                }
            );
            var placement = new Placement(scope.Block, insert, block.TrueName, layer, whole)
            {
                Position = outer.Point(position).Plan,
                Clip = clip is null ? null : Array.ConvertAll(clip, point => whole.Point(Vec3.From(point)).Plan),
            };
            flat.Placements.Add(placement);
            if (xref is null)
                Add(scope with { Block = placement }, block.Entities);
            else
                Add(scope with { Document = xref, Prefix = block.Name + "|", Block = placement }, xref.ModelSpace);
        }
    }

    /// <summary>What entities inherit from the inserts around them.</summary>
    private readonly record struct Scope(
        DxfDocument Document,
        string Prefix,
        Placement? Block,
        bool IsDashed,
        int Depth
    );
}
