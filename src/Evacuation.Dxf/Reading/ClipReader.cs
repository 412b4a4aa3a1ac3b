namespace Evacuation.Dxf;

/// <summary>
/// Finds the clip boundaries of inserts in the OBJECTS section, where they are called spatial filters.
/// </summary>
internal sealed class ClipReader(RecordReader record, DxfDocument document)
{
    /// <summary>A matrix has three rows of four numbers.</summary>
    private const int MatrixSize = 12;

    private readonly Dictionary<ulong, ulong> dictionaryOwners = [];
    private readonly List<Filter> filters = [];

    /// <summary>The points of each XRECORD that has any, by the dictionary that holds it.</summary>
    private readonly Dictionary<ulong, List<Vec3>> recordedPoints = [];

    public void Read()
    {
        switch (record.Type)
        {
            case "DICTIONARY" when record.Handle != 0:
                dictionaryOwners[record.Handle] = record.Pointer(GroupCodes.Owner);
                break;
            case "SPATIAL_FILTER" when IsEnabled():
                ReadFilter();
                break;
            case "XRECORD" when record.Has(10):
                recordedPoints[record.Pointer(GroupCodes.Owner)] = record.Points(10);
                break;
        }
    }

    public void AttachToInserts()
    {
        var pointsByFilter = new Dictionary<ulong, List<Vec3>>();
        foreach (var (dictionary, points) in recordedPoints)
            pointsByFilter[OwnerOf(dictionary)] = points;

        // A filter hangs in a dictionary, which hangs in the insert's extension dictionary.
        foreach (Filter filter in filters)
        {
            ulong insert = OwnerOf(OwnerOf(filter.Dictionary));
            if (insert == 0)
                document.HasUnreadClips = true;
            else
                document.Clips[insert] = ClipOf(filter, pointsByFilter.GetValueOrDefault(filter.Handle, []));
        }
    }

    /// <summary>
    /// An inverted clip is kept in an XRECORD: its outline, and then a copy of the filter's corners, which only stand
    /// in for it. If the copy differs, a program that knows no inversion has drawn a new boundary since.
    /// </summary>
    private static Clip ClipOf(Filter filter, List<Vec3> recorded)
    {
        int ownCount = recorded.Count - filter.Corners.Count;
        bool isInverted = ownCount >= 2 && recorded[ownCount..].SequenceEqual(filter.Corners);
        List<Vec3> corners = isInverted ? recorded[..ownCount] : filter.Corners;

        // Two points are the corners of a rectangle.
        if (corners is [var low, var high])
            corners = [low, low with { X = high.X }, high, low with { Y = high.Y }];
        return new Clip([.. corners.Select(corner => filter.ToBlock.Point(corner).Plan)], isInverted);
    }

    private static Transform FromRows(List<double> matrix)
    {
        return new Transform(Column(0), Column(1), Column(2), Column(3));

        Vec3 Column(int column) => new(matrix[column], matrix[column + 4], matrix[column + 8]);
    }

    private ulong OwnerOf(ulong dictionary) => dictionaryOwners.GetValueOrDefault(dictionary);

    private bool IsEnabled() => record.Int(71) == 1;

    private void ReadFilter()
    {
        List<Vec3> corners = record.Points(10);
        Transform? toBlock = ReadTransformToBlock();
        bool isSeenFromAbove = ObjectCoordinates.IsVertical(record.Extrusion().Unit);
        if (corners.Count < 2 || toBlock is null || !isSeenFromAbove)
        {
            document.HasUnreadClips = true;
            return;
        }

        filters.Add(new Filter(record.Handle, record.Pointer(GroupCodes.Owner), corners, toBlock));
        bool limitsHeight = record.Int(72) == 1 || record.Int(73) == 1;
        document.HasUnreadClips |= limitsHeight;
    }

    /// <summary>
    /// The numbers end in two matrices. Both start from the space that held the insert when it was clipped: the first
    /// leads into the block's coordinates, and the second into the boundary's.
    /// </summary>
    private Transform? ReadTransformToBlock()
    {
        List<double> numbers = record.Doubles(40);
        if (numbers.Count < 2 * MatrixSize)
            return null;
        Transform toBlock = FromRows(numbers[^(2 * MatrixSize)..^MatrixSize]);
        Transform? fromBoundary = FromRows(numbers[^MatrixSize..]).Inverse();
        return fromBoundary is null ? null : toBlock.After(fromBoundary);
    }

    private sealed record Filter(ulong Handle, ulong Dictionary, List<Vec3> Corners, Transform ToBlock);
}
