namespace Evacuation.Dxf;

/// <summary>
/// Changes to a file, each given by offsets in the original. They must not overlap. Insertions at one offset keep the
/// order in which they were made.
/// </summary>
internal sealed class ByteEdits
{
    private readonly List<(ByteRange Old, byte[] New)> edits = [];

    public void Insert(int offset, byte[] bytes) => Replace(new ByteRange(offset, offset), bytes);

    public void Delete(ByteRange range) => Replace(range, []);

    public void Replace(ByteRange range, byte[] bytes) => edits.Add((range, bytes));

    public void WriteEdited(byte[] original, Stream stream)
    {
        int copied = 0;
        foreach (var (old, bytes) in edits.OrderBy(edit => edit.Old.Start).ThenBy(edit => edit.Old.End))
        {
            stream.Write(original, copied, old.Start - copied);
            stream.Write(bytes);
            copied = old.End;
        }

        stream.Write(original.AsSpan(copied));
    }
}
