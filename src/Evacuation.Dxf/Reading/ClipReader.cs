namespace Evacuation.Dxf;

/// <summary>
/// Finds the clip boundaries of inserts in the OBJECTS section, where they are called spatial filters.
/// </summary>
internal sealed class ClipReader
{
    /// <summary>A matrix has three rows of four numbers.</summary>
    private const int MatrixSize = 12;

    private readonly Dictionary<ulong, ulong> dictionaryOwners = [];
    private readonly List<(ulong Owner, Vec2[] Boundary)> filters = [];

    public void Read(RecordReader record)
    {
        if (record.Type == "DICTIONARY")
            dictionaryOwners[record.Handle] = record.Pointer(GroupCodes.Owner);
        else if (record.Type == "SPATIAL_FILTER")
            ReadFilter(record);
    }

    // A filter hangs in a dictionary, which hangs in the insert's extension dictionary.
    public void AttachTo(DxfDocument document)
    {
        foreach (var (dictionary, boundary) in filters)
        {
            if (!dictionaryOwners.TryGetValue(dictionary, out ulong extensionDictionary))
                continue;
            ulong insert = dictionaryOwners.GetValueOrDefault(extensionDictionary);
            if (insert != 0)
                document.Clips[insert] = boundary;
        }
    }

    private static Transform FromRows(List<double> matrix)
    {
        return new Transform(Column(0), Column(1), Column(2), Column(3));

        Vec3 Column(int column) => new(matrix[column], matrix[column + 4], matrix[column + 8]);
    }

    private void ReadFilter(RecordReader record)
    {
        bool isEnabled = record.Int(71) == 1;
        if (!isEnabled)
            return;

        // Two points are the corners of a rectangle.
        List<Vec3> corners = record.Points(10);
        if (corners is [var low, var high])
            corners = [low, low with { X = high.X }, high, low with { Y = high.Y }];

        // The numbers end in two matrices, of which the first leads into the block's coordinates.
        List<double> numbers = record.Doubles(40);
        int matrixStart = numbers.Count - (2 * MatrixSize);
        if (corners.Count < 3 || matrixStart < 0)
            return;
        Transform toBlock = FromRows(numbers.GetRange(matrixStart, MatrixSize));
        Vec2[] boundary = [.. corners.Select(corner => toBlock.Point(corner).Plan)];
        filters.Add((record.Pointer(GroupCodes.Owner), boundary));
    }
}
