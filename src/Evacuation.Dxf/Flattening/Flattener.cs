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
    private readonly XrefCache xrefs;
    private readonly Func<string, bool> showAnyway;

    private Flattener(DxfDocument host, XrefCache xrefs, Func<string, bool> showAnyway)
    {
        this.host = host;
        this.xrefs = xrefs;
        this.showAnyway = showAnyway;
    }

    /// <param name="document">The drawing.</param>
    /// <param name="loadXref">Gives the drawing for an external reference's path, or null.</param>
    /// <param name="showAnyway">Whether a layer is wanted even if it is off or frozen.</param>
    /// <exception cref="DxfException">
    /// A block holds itself, or the blocks nest or multiply beyond the limits.
    /// </exception>
    public static FlatDrawing Flatten(
        DxfDocument document,
        Func<string, DxfDocument?>? loadXref = null,
        Func<string, bool>? showAnyway = null
    )
    {
        var xrefs = new XrefCache(loadXref ?? (_ => null));
        var flattener = new Flattener(document, xrefs, showAnyway ?? (_ => false));
        flattener.flat.Shapes.Capacity = (int)new ShapeCounter(xrefs).Count(document);
        var modelSpace = new Scope(document, LayerPrefix: "", Block: null, IsDashed: false, Depth: 0);
        flattener.Add(modelSpace, document.ModelSpace);
        return flattener.flat;
    }

    /// <exception cref="DxfException">The block lies deeper than <see cref="DeepestNesting"/>.</exception>
    public static void CheckDepth(int depth, string blockName)
    {
        if (depth <= DeepestNesting)
            return;
        throw new DxfException(
            $"Blocks are nested more than {DeepestNesting} deep at '{blockName}'. "
                + "Explode the outer blocks, and export the drawing again."
        );
    }

    private static bool IsDashed(Entity entity, in LayerState layer, in Scope scope)
    {
        if (entity.LineType is null)
            return layer.IsDashed;
        if (entity.LineType.Equals("BYBLOCK", StringComparison.OrdinalIgnoreCase))
            return scope.IsDashed;
        return scope.Document.DashedLineTypes.Contains(entity.LineType);
    }

    /// <summary>A layer as the drawing that is being opened defines it; null if it does not.</summary>
    private static Layer? OwnDefinition(Scope scope, string name)
    {
        if (!name.StartsWith(scope.LayerPrefix, StringComparison.Ordinal))
            return null;
        return scope.Document.Layers.GetValueOrDefault(name[scope.LayerPrefix.Length..]);
    }

    /// <summary>From a block's coordinates to model space, if its base point lands on a position.</summary>
    private static Transform ToModelSpace(Scope scope, InsertEntity insert, Vec3 basePoint, Vec3 position)
    {
        Vec3 origin = position - insert.Placement.Direction(basePoint);
        return scope.Transform.After(insert.Placement with { Origin = origin });
    }

    /// <summary>Lines are cut when they are traced. A text is shown or hidden whole, by its anchor.</summary>
    private static bool IsClippedAway(Entity entity, Placement? block) =>
        block is not null && entity is TextEntity text && !block.Shows(block.Transform.Point(text.Anchor).Plan);

    private void Add(Scope scope, List<Entity> entities)
    {
        // Neighbours are mostly on the same layer, and then share the very string.
        string? lastOwnLayer = null;
        LayerState layer = default;
        foreach (Entity entity in entities)
        {
            if (!ReferenceEquals(entity.Layer, lastOwnLayer))
            {
                lastOwnLayer = entity.Layer;
                layer = Resolve(scope, entity.Layer);
            }

            bool dashed = IsDashed(entity, layer, scope);

            // A layer that is off hides only what is on it; a frozen one hides its inserts whole.
            if (layer.IsFrozen || (layer.IsOff && entity is not InsertEntity))
                flat.HiddenLayers.Add(layer.Name);
            else if (entity is InsertEntity insert)
                AddInsert(scope with { IsDashed = dashed, Depth = scope.Depth + 1 }, insert, layer.Name);
            else if (!IsClippedAway(entity, scope.Block))
                flat.Shapes.Add(new Shape(entity, layer.Name, scope.Block, dashed));
        }
    }

    private LayerState Resolve(Scope scope, string ownLayer)
    {
        string insertLayer = scope.Block?.Layer ?? Entity.DefaultLayer;
        string name = ownLayer == Entity.DefaultLayer ? insertLayer : scope.LayerPrefix + ownLayer;

        // The host drawing may override the state of an external reference's layers.
        if (host.Layers.TryGetValue(name, out Layer? layer))
            name = layer.Name;
        else
            layer = OwnDefinition(scope, name);
        if (layer is null)
            return new LayerState(name, IsOff: false, IsFrozen: false, IsDashed: false);

        bool isShownAnyway = (layer.IsOff || layer.IsFrozen) && showAnyway(name);
        return new LayerState(
            name,
            IsOff: layer.IsOff && !isShownAnyway,
            IsFrozen: layer.IsFrozen && !isShownAnyway,
            IsDashed: scope.Document.DashedLineTypes.Contains(layer.LineType)
        );
    }

    private void AddInsert(Scope scope, InsertEntity insert, string layer)
    {
        if (!scope.Document.Blocks.TryGetValue(insert.BlockName, out Block? block))
        {
            flat.MissingBlocks.Add(insert.BlockName);
            return;
        }

        CheckDepth(scope.Depth, block.Name);
        DxfDocument? xref = xrefs.DrawingOf(block);
        if (xref is null && XrefCache.PathOf(block) is { } missingPath)
            flat.MissingXrefs.Add(missingPath);

        Scope inside = xref is null ? scope : scope with { Document = xref, LayerPrefix = block.Name + "|" };
        List<Entity> content = xref?.ModelSpace ?? block.Entities;
        flat.HasUnreadClips |= scope.Document.HasUnreadClips;

        // An array has one clip for all its copies.
        Clip? clip = scope.Document.Clips.GetValueOrDefault(insert.Handle);
        clip = clip?.Transformed(ToModelSpace(scope, insert, block.BasePoint, insert.Placement.Origin));
        InsertArray array = insert.Array ?? InsertArray.OneCopy;
        for (int row = 0; row < array.Rows; row++)
        {
            for (int column = 0; column < array.Columns; column++)
            {
                Vec3 position = insert.Placement.Origin + (array.ColumnStep * column) + (array.RowStep * row);
                Transform transform = ToModelSpace(scope, insert, block.BasePoint, position);
                var placement = new Placement(scope.Block, insert, block.TrueName, layer, transform)
                {
                    Position = scope.Transform.Point(position).Plan,
                    Clip = clip,
                };
                flat.Placements.Add(placement);
                Add(inside with { Block = placement }, content);
            }
        }
    }

    /// <summary>What entities inherit from the inserts around them.</summary>
    /// <param name="Document">The drawing that they are in: the host, or an external reference.</param>
    /// <param name="LayerPrefix">What the host puts before the names of that drawing's layers.</param>
    /// <param name="Block">The innermost block around them; null at the top level.</param>
    /// <param name="IsDashed">Whether the line type BYBLOCK has gaps.</param>
    /// <param name="Depth">The number of blocks around them.</param>
    private readonly record struct Scope(
        DxfDocument Document,
        string LayerPrefix,
        Placement? Block,
        bool IsDashed,
        int Depth
    )
    {
        public Transform Transform => Block?.Transform ?? Transform.Identity;
    }

    /// <summary>The layer that an entity is on in effect, and how that layer is shown.</summary>
    private readonly record struct LayerState(string Name, bool IsOff, bool IsFrozen, bool IsDashed);
}
