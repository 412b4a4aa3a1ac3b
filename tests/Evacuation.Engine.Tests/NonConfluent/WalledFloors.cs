namespace Evacuation.Engine.Tests.NonConfluent;

/// <summary>Seeded floors like those from drawings: rooms behind thin walls and narrow doors, pillars, and exits of several lanes.</summary>
internal static class WalledFloors
{
    public static Floor Make(int seed, int width, int height, int exits)
    {
        var random = new Random(seed);
        Cell[] cells = [.. Enumerable.Range(0, width * height).Select(cell => new Cell(cell % width, cell / width))];
        int[] neighbours =
        [
            .. cells
                .SelectMany(cell => Enumerable.Range(0, Side.Count).Select(cell.Towards))
                .Select(other =>
                    other.X < 0 || other.X >= width || other.Y < 0 || other.Y >= height
                        ? Floor.None
                        : other.X + (other.Y * width)
                ),
        ];
        int smallestRoom = random.Next(2, 3 + (width * height / 4)),
            widestDoor = random.Next(1, 5);
        Divide(0, 0, width, height);
        for (int stubs = random.Next(1 + (cells.Length / 3)); stubs > 0; stubs--)
            Close(random.Next(cells.Length), random.Next(Side.Count));

        var exitAt = new SortedDictionary<int, int>();
        for (int exit = 0; exit < exits; exit++)
        {
            int side = random.Next(Side.Count),
                lanes = random.Next(1, 4);
            for (
                int cell = random.Next(cells.Length);
                cell != Floor.None && lanes-- > 0;
                cell = neighbours[(Side.Count * cell) + side]
            )
            {
                exitAt[cell] = exit;
            }
        }

        int[] distance = Distances.From(neighbours, exitAt.Keys),
            kept = [.. Enumerable.Range(0, cells.Length).Where(cell => distance[cell] != Distances.Unreached)];
        return new Floor(
            [.. kept.Select(cell => cells[cell])],
            [
                .. kept.SelectMany(cell => neighbours.Skip(Side.Count * cell).Take(Side.Count))
                    .Select(other => other == Floor.None ? other : Array.BinarySearch(kept, other)),
            ],
            [.. exitAt.Select(lane => new Lane(Array.BinarySearch(kept, lane.Key), lane.Value))]
        );

        void Close(int cell, int side)
        {
            if (neighbours[(Side.Count * cell) + side] is var other and not Floor.None)
            {
                neighbours[(Side.Count * cell) + side] = neighbours[(Side.Count * other) + Side.Opposite(side)] =
                    Floor.None;
            }
        }

        void Divide(int left, int top, int across, int down)
        {
            if (across * down <= smallestRoom)
                return;
            bool upright = across > down;
            int length = upright ? down : across,
                at = random.Next(1, upright ? across : down);
            int door = random.Next(length),
                doorWidth = random.Next(1, widestDoor + 1),
                secondDoor = random.Next(3 * length);
            for (int i = 0; i < length; i++)
            {
                if ((i < door || i >= door + doorWidth) && i != secondDoor)
                {
                    Close(
                        upright ? left + at + ((top + i) * width) : left + i + ((top + at) * width),
                        upright ? Side.MinusX : Side.MinusY
                    );
                }
            }

            Divide(left, top, upright ? at : across, upright ? down : at);
            Divide(
                upright ? left + at : left,
                upright ? top : top + at,
                upright ? across - at : across,
                upright ? down : down - at
            );
        }
    }
}
