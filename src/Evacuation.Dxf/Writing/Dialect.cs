namespace Evacuation.Dxf;

/// <summary>
/// Writes the parts that all records share, in the style of one file, and hands out its free handles.
/// </summary>
internal sealed class Dialect(DxfDocument document)
{
    /// <summary>Stands for a handle where there is none.</summary>
    public const ulong NoHandle = 0;

    private readonly FileMap map = document.Map;
    private readonly NameEncoding names = new(document);

    public TagWriter Tags { get; } = new(document.Map.Form, document.Map.NewLine, document.Version);

    /// <summary>
    /// The version whose records are written: a file without subclass markers is treated as R12, whatever it claims.
    /// </summary>
    public DxfVersion Version { get; } = document.Map.UsesMarkers ? document.Version : DxfVersion.R12;

    public ulong NextHandle { get; private set; } = document.Map.NextHandle;

    /// <summary>Writes a record's type, and goes on as <see cref="Identify"/> does.</summary>
    public ulong Open(string type, ulong owner, ulong handle = NoHandle)
    {
        Tags.Put(GroupCodes.RecordType, type);
        return Identify(owner, handle);
    }

    /// <summary>
    /// Writes a record's handle, a fresh one unless it is given, and its owner. Returns the handle, which is
    /// <see cref="NoHandle"/> in a file that uses none.
    /// </summary>
    public ulong Identify(ulong owner, ulong handle = NoHandle)
    {
        if (!map.UsesHandles)
            return NoHandle;
        if (handle == NoHandle)
        {
            handle = NextHandle;
            NextHandle++;
        }

        Tags.PutHandle(GroupCodes.Handle, handle);
        if (map.UsesOwners && owner != NoHandle)
            Tags.PutHandle(GroupCodes.Owner, owner);
        return handle;
    }

    /// <summary>Writes the name of a table's entry, which <see cref="NameEncoding.Storable"/> has passed.</summary>
    public void PutName(int code, string name) => Tags.PutEncoded(code, names.Encode(name));

    /// <summary>Writes a subclass marker, if the file has them.</summary>
    public void Marker(string subclass)
    {
        if (Version >= DxfVersion.R13)
            Tags.Put(GroupCodes.SubclassMarker, subclass);
    }
}
