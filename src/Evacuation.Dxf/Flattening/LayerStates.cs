namespace Evacuation.Dxf;

/// <summary>The layer that an entity is on in effect, and how that layer is shown.</summary>
internal readonly record struct LayerState(string Name, bool IsOff, bool IsFrozen, bool IsDashed)
{
    /// <summary>Whether it is shown only because every layer of its drawing is off.</summary>
    public bool IsSwitchedOn { get; init; }
}

/// <summary>Looks up how the layers of a drawing and of its external references are shown.</summary>
/// <param name="host">The drawing that was opened.</param>
/// <param name="showAnyway">Whether a layer is wanted even if it is off or frozen.</param>
internal sealed class LayerStates(DxfDocument host, Func<string, bool> showAnyway)
{
    private readonly Dictionary<DxfDocument, bool> isAllOff = [];

    /// <param name="document">The drawing whose layer it is.</param>
    /// <param name="prefix">What the host puts before the names of that drawing's layers.</param>
    /// <param name="ownName">The name in that drawing.</param>
    public LayerState Of(DxfDocument document, string prefix, string ownName)
    {
        Layer? own = document.Layers.GetValueOrDefault(ownName);
        if (document == host)
            return StateOf(own, own?.Name ?? ownName, host);

        Layer? inHost = host.Layers.GetValueOrDefault(prefix + ownName);
        string name = inHost?.Name ?? prefix + ownName;
        bool isOverridden = inHost is not null && (host.OverridesXrefLayers || own is null);
        return isOverridden ? StateOf(inHost, name, host) : StateOf(own, name, document);
    }

    /// <summary>
    /// Whether all that model space holds is on layers that are off or frozen. Nobody draws that way, but some DWG
    /// converters switch every layer off.
    /// </summary>
    private static bool HidesEverything(DxfDocument document)
    {
        var opened = new HashSet<Block>();
        var pending = new Stack<List<Entity>>([document.ModelSpace]);
        while (pending.TryPop(out List<Entity>? entities))
        {
            foreach (Entity entity in entities)
            {
                Layer? layer = document.Layers.GetValueOrDefault(entity.Layer);
                bool followsInsert = entities != document.ModelSpace && entity.Layer == Entity.DefaultLayer;
                if (!followsInsert && layer is { IsFrozen: true })
                    continue;
                if (!followsInsert && layer is not { IsOff: true })
                    return false;
                if (BlockOf(entity) is { } block && opened.Add(block))
                    pending.Push(block.Entities);
            }
        }

        return true;

        Block? BlockOf(Entity entity) =>
            entity is InsertEntity insert ? document.Blocks.GetValueOrDefault(insert.BlockName) : null;
    }

    private LayerState StateOf(Layer? layer, string name, DxfDocument definer)
    {
        if (layer is null)
            return new LayerState(name, IsOff: false, IsFrozen: false, IsDashed: false);

        bool isDashed = definer.DashedLineTypes.Contains(layer.LineType);
        if (layer is { IsOff: false, IsFrozen: false } || showAnyway(name))
            return new LayerState(name, IsOff: false, IsFrozen: false, isDashed);

        bool isSwitchedOn = !layer.IsFrozen && IsAllOff(definer);
        return new LayerState(name, layer.IsOff && !isSwitchedOn, layer.IsFrozen, isDashed)
        {
            IsSwitchedOn = isSwitchedOn,
        };
    }

    private bool IsAllOff(DxfDocument document)
    {
        if (!isAllOff.TryGetValue(document, out bool known))
        {
            known = HidesEverything(document);
            isAllOff[document] = known;
        }

        return known;
    }
}
