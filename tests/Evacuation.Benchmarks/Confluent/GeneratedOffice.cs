namespace Evacuation.Benchmarks.Confluent;

/// <summary>
/// A seeded office floor of any size: a lattice of corridors lined with rooms, and exits of two to four lanes at some
/// of their ends.
/// </summary>
internal sealed class GeneratedOffice
{
    // All sizes are in cells.
    private const int CorridorWidth = 4;
    private const int DoorWidth = 2;
    private const int RoomDepth = 10;
    private const int WidestRoomWithOneDoor = 16;
    private const int FewestLanes = 2;

    // A block has one upright corridor, near its middle.
    private const int BlockWidth = 73;
    private const int MostCorridorShift = 8;

    // A band is a level corridor with a row of rooms on each side, and their walls.
    private const int BandHeight = (2 * (RoomDepth + 1)) + CorridorWidth + 1;

    private static readonly int[] RoomWidths = [6, 7, 8, 10, 14, 22];

    private readonly Random random;
    private readonly int width;
    private readonly int height;
    private readonly char[][] rows;
    private readonly List<CorridorEnd> corridorEnds = [];

    private GeneratedOffice(int width, int height, int seed)
    {
        this.width = width;
        this.height = height;
        random = new Random(seed);
        rows = [.. Enumerable.Range(0, height).Select(_ => new string('#', width).ToCharArray())];
    }

    /// <summary>A text grid with this many corridors each way.</summary>
    public static string Make(int across, int down, int seed) =>
        new GeneratedOffice(down * BlockWidth, (across * BandHeight) - 1, seed).Draw();

    private string Draw()
    {
        List<int> uprightCorridors = [];
        for (int left = 0; left < width; left += BlockWidth)
        {
            int shift = random.Next(-MostCorridorShift, MostCorridorShift + 1);
            uprightCorridors.Add(left + (BlockWidth / 2) + shift);
        }

        for (int top = 0; top < height; top += BandHeight)
            DrawBand(top, uprightCorridors);
        foreach (int left in uprightCorridors)
        {
            Fill(left, 0, CorridorWidth, height, '.');
            corridorEnds.Add(new CorridorEnd(left, 0, InSideWall: false));
            corridorEnds.Add(new CorridorEnd(left, height - 1, InSideWall: false));
        }

        DrawExits();
        return string.Join('\n', rows.Select(row => new string(row)));
    }

    private void DrawBand(int top, List<int> uprightCorridors)
    {
        int corridor = top + RoomDepth + 1;
        Fill(0, corridor, width, CorridorWidth, '.');
        corridorEnds.Add(new CorridorEnd(0, corridor, InSideWall: true));
        corridorEnds.Add(new CorridorEnd(width - 1, corridor, InSideWall: true));

        var starts = uprightCorridors.Select(left => left + CorridorWidth + 1).Prepend(0);
        var ends = uprightCorridors.Select(left => left - 1).Append(width);
        foreach (var (from, to) in starts.Zip(ends))
        {
            DrawRooms(from, to, top, doorRow: corridor - 1);
            DrawRooms(from, to, corridor + CorridorWidth + 1, doorRow: corridor + CorridorWidth);
        }
    }

    private void DrawRooms(int from, int to, int top, int doorRow)
    {
        int x = from;
        while (x < to)
        {
            int roomWidth = RoomWidths[random.Next(RoomWidths.Length)];
            bool isLast = to - x - roomWidth < RoomWidths[0];
            if (isLast)
                roomWidth = to - x;
            Fill(x, top, roomWidth, RoomDepth, '.');
            foreach (int offset in DoorOffsets(roomWidth))
                Fill(x + offset, doorRow, DoorWidth, 1, '.');
            x += roomWidth + 1;
        }
    }

    private int[] DoorOffsets(int roomWidth)
    {
        if (roomWidth > WidestRoomWithOneDoor)
            return [1, roomWidth - DoorWidth - 1];
        return [random.Next(roomWidth - DoorWidth + 1)];
    }

    // Three corridor ends in five get an exit.
    private void DrawExits()
    {
        int exitCount = corridorEnds.Count * 3 / 5;
        var shuffled = corridorEnds.OrderBy(_ => random.Next()).ToList();
        for (int exit = 0; exit < exitCount; exit++)
        {
            var end = shuffled[exit];
            int lanes = random.Next(FewestLanes, CorridorWidth + 1);
            char letter = (char)('A' + (exit % 26));
            if (end.InSideWall)
                Fill(end.X, end.Y, columns: 1, lines: lanes, letter);
            else
                Fill(end.X, end.Y, columns: lanes, lines: 1, letter);
        }
    }

    private void Fill(int x, int y, int columns, int lines, char mark)
    {
        foreach (char[] row in rows.AsSpan(y, lines))
            row.AsSpan(x, columns).Fill(mark);
    }

    private readonly record struct CorridorEnd(int X, int Y, bool InSideWall);
}
