namespace Evacuation.Dxf;

/// <summary>Writes the parts that all records share, in the style of one file, and hands out its free handles.</summary>
internal sealed class Dialect(DxfDocument document)
{
    private readonly FileMap map = document.Map;

    public TagWriter Tags { get; } = new(document.Map.Form, document.Map.NewLine, document.Version);

    /// <summary>The version whose records are written: a file without subclass markers is treated as R12, whatever it claims.</summary>
    public DxfVersion Version { get; } = document.Map.UsesMarkers ? document.Version : DxfVersion.R12;

    public ulong NextHandle { get; private set; } = document.Map.NextHandle;

    /// <summary>Opens a record and returns its handle, which is zero in a file that uses none.</summary>
    public ulong Open(string type, ulong owner, ulong handle = 0)
    {
        Tags.Put(0, type);
        return Identify(owner, handle);
    }

    public ulong Identify(ulong owner, ulong handle = 0)
    {
        if (!map.UsesHandles)
            return 0;
        handle = handle == 0 ? NextHandle++ : handle;
        Tags.PutHandle(5, handle);
        if (map.UsesOwners && owner != 0)
            Tags.PutHandle(330, owner);
        return handle;
    }

    public TagWriter Marker(string subclass) => Version >= DxfVersion.R13 ? Tags.Put(100, subclass) : Tags;
}
