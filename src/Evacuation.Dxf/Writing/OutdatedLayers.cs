namespace Evacuation.Dxf;

/// <summary>
/// Finds the layers of an earlier splice whose entries go: those that are written afresh, and those that nothing needs
/// any more. One stays while the rest of the file refers to it, as the current layer, a viewport or a layer state may.
/// </summary>
internal static class OutdatedLayers
{
    private const int LayerName = 8;
    private const int ExtendedLayerName = 1003;
    private const int FirstPointer = 330;
    private const int LastPointer = 369;
    private const int ExtendedPointer = 1005;

    public static List<TableEntry> Of(DxfDocument document, List<NewLayer> wanted, Signature signature)
    {
        FileMap map = document.Map;
        bool wasSplicedBefore = map.Signed.Count > 0;
        if (!wasSplicedBefore || !map.Tables.TryGetValue("LAYER", out TablePlace? table))
            return [];

        var wantedNames = wanted.Select(layer => layer.Name).ToHashSet(StringComparer.OrdinalIgnoreCase);
        ILookup<bool, TableEntry> byIsWanted = table
            .Entries.Values.Where(layer => signature.OwnsLayer(layer.Name))
            .ToLookup(layer => wantedNames.Contains(layer.Name));
        List<TableEntry> unneeded = [.. byIsWanted[false].Where(layer => !map.SharedLayers.Contains(layer.Name))];
        RemoveThoseReferredTo(unneeded, document);
        return [.. byIsWanted[true], .. unneeded];
    }

    private static void RemoveThoseReferredTo(List<TableEntry> layers, DxfDocument document)
    {
        var record = new RecordReader(document.Bytes);
        NameEncoding.Prepare(record.Decoder, document);
        var going = new Queue<ByteRange>(document.Map.Signed.OrderBy(range => range.Start));
        while (layers.Count > 0 && record.Next())
        {
            while (going.TryPeek(out ByteRange passed) && passed.End <= record.Start)
                going.Dequeue();
            if (going.TryPeek(out ByteRange next) && next.Start <= record.Start)
                continue;

            foreach (Tag tag in (Tag[])[.. record.Fields, .. record.Extras])
                RemoveTarget(tag, record, layers);
        }
    }

    private static void RemoveTarget(Tag tag, RecordReader record, List<TableEntry> layers)
    {
        if (tag.Code is LayerName or ExtendedLayerName)
        {
            string name = record.Name(tag);
            layers.RemoveAll(layer => layer.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
        }
        else if (tag.Code is (>= FirstPointer and <= LastPointer) or ExtendedPointer)
        {
            ulong handle = record.Pointer(tag);
            layers.RemoveAll(layer => handle != Dialect.NoHandle && layer.Handle == handle);
        }
    }
}
