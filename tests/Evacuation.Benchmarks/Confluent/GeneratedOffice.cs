namespace Evacuation.Benchmarks.Confluent;

/// <summary>A seeded office floor of any size: a lattice of corridors lined with rooms, and exits of two to four lanes at some of their ends.</summary>
internal static class GeneratedOffice
{
    private const int Corridor = 4,
        Door = 2,
        RoomDepth = 10,
        BlockWidth = 73;
    private const int BandHeight = (2 * (RoomDepth + 1)) + Corridor + 1;
    private static readonly int[] RoomWidths = [6, 7, 8, 10, 14, 22];

    /// <summary>A text grid with this many corridors each way.</summary>
    public static string Make(int across, int down, int seed)
    {
        var random = new Random(seed);
        int width = down * BlockWidth,
            height = (across * BandHeight) - 1;
        char[][] rows = [.. Enumerable.Range(0, height).Select(_ => new string('#', width).ToCharArray())];
        int[] lefts =
        [
            .. Enumerable.Range(0, down).Select(block => (block * BlockWidth) + (BlockWidth / 2) + random.Next(-8, 9)),
        ];
        List<(int X, int Y, bool Upright)> corridorEnds = [];
        for (int top = 0; top < height; top += BandHeight)
        {
            int corridor = top + RoomDepth + 1;
            Fill(0, corridor, width, Corridor, '.');
            corridorEnds.AddRange([(0, corridor, true), (width - 1, corridor, true)]);
            foreach (
                var (from, to) in lefts
                    .Select(left => left + Corridor + 1)
                    .Prepend(0)
                    .Zip(lefts.Select(left => left - 1).Append(width))
            )
            {
                Rooms(from, to, top, corridor - 1);
                Rooms(from, to, corridor + Corridor + 1, corridor + Corridor);
            }
        }

        foreach (int left in lefts)
        {
            Fill(left, 0, Corridor, height, '.');
            corridorEnds.AddRange([(left, 0, false), (left, height - 1, false)]);
        }

        foreach (
            var (exit, (x, y, upright)) in corridorEnds
                .OrderBy(_ => random.Next())
                .Take(corridorEnds.Count * 3 / 5)
                .Index()
        )
        {
            int lanes = random.Next(2, Corridor + 1);
            Fill(x, y, upright ? 1 : lanes, upright ? lanes : 1, (char)('A' + (exit % 26)));
        }

        return string.Join('\n', rows.Select(row => new string(row)));

        void Fill(int x, int y, int columns, int lines, char mark)
        {
            foreach (char[] row in rows.AsSpan(y, lines))
                row.AsSpan(x, columns).Fill(mark);
        }

        void Rooms(int from, int to, int top, int doorRow)
        {
            for (int x = from, room; x < to; x += room + 1)
            {
                room = RoomWidths[random.Next(RoomWidths.Length)];
                room = to - x - room < RoomWidths[0] ? to - x : room;
                Fill(x, top, room, RoomDepth, '.');
                foreach (int door in room > 16 ? [1, room - Door - 1] : new[] { random.Next(room - Door + 1) })
                    Fill(x + door, doorRow, Door, 1, '.');
            }
        }
    }
}
