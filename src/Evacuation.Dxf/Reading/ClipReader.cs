namespace Evacuation.Dxf;

/// <summary>Finds the clip boundaries of inserts in the OBJECTS section.</summary>
internal sealed class ClipReader
{
    private readonly Dictionary<ulong, ulong> dictionaryOwners = [];
    private readonly List<(ulong Owner, Vec2[] Boundary)> filters = [];

    public void Read(RecordReader record)
    {
        if (record.Type == "DICTIONARY")
            dictionaryOwners[record.Handle] = record.Pointer(330);
        if (record.Type != "SPATIAL_FILTER" || record.Int(71) != 1)
            return;

        List<Vec3> points = record.Points(10);
        if (points is [var low, var high])
            points = [low, low with { X = high.X }, high, low with { Y = high.Y }];
        List<double> numbers = record.Doubles(40);
        if (points.Count < 3 || numbers.Count < 24)
            return;
        double[] m = [.. numbers.TakeLast(24)];
        var toBlock = new Transform(
            new(m[0], m[4], m[8]),
            new(m[1], m[5], m[9]),
            new(m[2], m[6], m[10]),
            new(m[3], m[7], m[11])
        );
        filters.Add((record.Pointer(330), [.. points.Select(point => toBlock.Point(point).Plan)]));
    }

    // A filter hangs in a dictionary, which hangs in the insert's extension dictionary.
    public void AttachTo(DxfDocument document)
    {
        foreach (var (owner, boundary) in filters)
        {
            if (
                dictionaryOwners.TryGetValue(owner, out ulong extension)
                && dictionaryOwners.TryGetValue(extension, out ulong insert)
                && insert != 0
            )
            {
                document.Clips[insert] = boundary;
            }
        }
    }
}
