using Evacuation.Tests;
using static System.FormattableString;
using static Evacuation.Tests.Outlines;

namespace Evacuation.Benchmarks.Models;

/// <summary>A block of offices in rows along corridors, with a stair in each corridor. Lengths are in metres.</summary>
internal static class GeneratedModel
{
    private const double StoreyHeight = 3.5;
    private const double RoomWidth = 4;
    private const double RoomDepth = 5;
    private const double RowDepth = 10;

    public static byte[] Bytes(int storeys, int rows, int roomsInRow)
    {
        var model = new ModelSketch { Unit = SketchUnit.Millimetre };
        Vec2[] plan = Box(0, 0, roomsInRow * RoomWidth, rows * RowDepth);
        for (int level = 0; level < storeys; level++)
        {
            StoreySketch storey = model.Storey(Invariant($"Level {level}"), level * StoreyHeight);
            WallSketch west = storey.Walls(plan)[^1];
            Vec2[][] wells =
            [
                .. Enumerable.Range(0, rows).Select(row => Box(5, (row * RowDepth) + 7.2, 9.1, (row * RowDepth) + 9.9)),
            ];
            storey.Slab(plan, level > 0 ? wells : null);
            for (int row = 0; row < rows; row++)
            {
                AddRooms(storey, row, roomsInRow);
                if (level < storeys - 1)
                    storey.DogLeg(new FlightSketch(new Vec2(5, (row * RowDepth) + 7.9), new Vec2(1, 0), 1.2, 20));
                if (level == 0)
                    west.Door(((rows - row) * RowDepth) - 7, 1.2);
            }
        }

        model.Storey("Roof", storeys * StoreyHeight).Slab(plan, kind: SlabKind.Roof);
        return model.Bytes();
    }

    private static void AddRooms(StoreySketch storey, int row, int count)
    {
        var (south, north) = (row * RowDepth, (row * RowDepth) + RoomDepth);
        for (int room = 0; room < count; room++)
        {
            var (west, east) = (room * RoomWidth, (room + 1) * RoomWidth);
            storey.Wall(new Vec2(west, north), new Vec2(east, north)).Door(1);
            storey.Wall(new Vec2(east, south), new Vec2(east, north));
            if (row > 0)
                storey.Wall(new Vec2(west, south), new Vec2(east, south)).Window(2);
            storey.Space(Box(west + 0.1, south + 0.1, east - 0.1, north - 0.1), Invariant($"{row}.{room}"), "Office");
        }
    }
}
