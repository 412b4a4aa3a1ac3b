namespace Evacuation.Dxf;

/// <summary>A run of bytes in the file. The end is the first byte after it.</summary>
internal readonly record struct ByteRange(int Start, int End)
{
    public static ByteRange OfValue(Tag tag) => new(tag.Start, tag.Start + tag.Length);
}
