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
    private readonly XrefResolver xrefs;
    private readonly LayerStates layers;

    private Flattener(XrefResolver xrefs, LayerStates layers)
    {
        this.xrefs = xrefs;
        this.layers = layers;
    }

    /// <param name="document">The drawing.</param>
    /// <param name="loadXref">
    /// Gives the drawing for an external reference's path, or null. The same file gives the same object.
    /// </param>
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
        var xrefs = new XrefResolver(document, loadXref ?? (_ => null));
        var layers = new LayerStates(document, showAnyway ?? (_ => false));
        var flattener = new Flattener(xrefs, layers);
        flattener.flat.Shapes.Capacity = (int)new ShapeCounter(xrefs).Count(document);
        LayerState layer0 = layers.Of(document, prefix: "", Entity.DefaultLayer);
        var modelSpace = new Scope(document, LayerPrefix: "", Block: null, layer0, IsDashed: false, Depth: 0);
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
                AddInsert(scope with { Layer0 = layer, IsDashed = dashed, Depth = scope.Depth + 1 }, insert);
            else if (entity is MaskEntity)
                flat.MaskLayers.Add(layer.Name);
            else if (!IsClippedAway(entity, scope.Block))
                flat.Shapes.Add(new Shape(entity, layer.Name, scope.Block, dashed));
        }
    }

    private LayerState Resolve(Scope scope, string ownLayer)
    {
        LayerState layer =
            ownLayer == Entity.DefaultLayer ? scope.Layer0 : layers.Of(scope.Document, scope.LayerPrefix, ownLayer);
        if (layer.IsSwitchedOn)
            flat.SwitchedOnLayers.Add(layer.Name);
        return layer;
    }

    private void AddInsert(Scope scope, InsertEntity insert)
    {
        if (!scope.Document.Blocks.TryGetValue(insert.BlockName, out Block? block))
        {
            flat.MissingBlocks.Add(insert.BlockName);
            return;
        }

        CheckDepth(scope.Depth, block.Name);
        Xref? xref = xrefs.Resolve(scope.Document, block);
        DxfDocument? drawing = xref?.Drawing;
        Scope inside = drawing is null ? scope : scope with { Document = drawing, LayerPrefix = block.Name + "|" };
        List<Entity> content = drawing?.ModelSpace ?? block.Entities;
        Vec3 basePoint = drawing?.BasePoint ?? block.BasePoint;

        // An array has one clip for all its copies.
        Clip? clip = scope.Document.Clips.GetValueOrDefault(insert.Handle);
        clip = clip?.Transformed(ToModelSpace(scope, insert, basePoint, insert.Placement.Origin));
        flat.HasUnreadClips |= scope.Document.HasUnreadClips;

        InsertArray array = insert.Array ?? InsertArray.OneCopy;
        for (int row = 0; row < array.Rows; row++)
        {
            for (int column = 0; column < array.Columns; column++)
            {
                Vec3 position = insert.Placement.Origin + (array.ColumnStep * column) + (array.RowStep * row);
                Transform transform = ToModelSpace(scope, insert, basePoint, position);
                var placement = new Placement(scope.Block, insert, block.TrueName, scope.Layer0.Name, transform)
                {
                    Position = scope.Transform.Point(position).Plan,
                    IsOff = scope.Layer0.IsOff,
                    Xref = xref,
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
    /// <param name="Layer0">What layer 0 stands for: inside a block, the layer of its insert.</param>
    /// <param name="IsDashed">Whether the line type BYBLOCK has gaps.</param>
    /// <param name="Depth">The number of blocks around them.</param>
    private readonly record struct Scope(
        DxfDocument Document,
        string LayerPrefix,
        Placement? Block,
        LayerState Layer0,
        bool IsDashed,
        int Depth
    )
    {
        public Transform Transform => Block?.Transform ?? Transform.Identity;
    }
}
