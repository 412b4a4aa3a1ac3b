using System.Text;
using static System.FormattableString;

namespace Evacuation.Benchmarks.Drawings;

/// <summary>
/// A temporary R2018 drawing of a square block of offices: double-line walls, swings, desks, names and exits, with
/// coordinates at full precision.
/// </summary>
internal sealed class GeneratedDrawing : IDisposable
{
    // In millimetres.
    private const double Room = 5000;
    private const double HalfWall = 60;
    private const double DoorFrom = 1000;
    private const double DoorWidth = 900;

    private const int DesksPerRoom = 3;
    private const int RoomsPerExit = 4;

    /// <summary>The building is turned by this many radians, so that no coordinate is short.</summary>
    private const double Skew = 0.1;
    private static readonly double SkewDegrees = double.RadiansToDegrees(Skew);

    private readonly StringBuilder records = new();
    private int handle = 0x10000;

    public GeneratedDrawing(int roomsPerSide)
    {
        for (int room = 0; room < roomsPerSide * roomsPerSide; room++)
            AddRoom(room % roomsPerSide, room / roomsPerSide);
        double side = roomsPerSide * Room;
        AddPolyline("A-WALL", closed: false, (side, 0), (side, side), (0, side));

        // The office sample gives the header, tables and blocks.
        string sample = File.ReadAllText(System.IO.Path.Combine(AppContext.BaseDirectory, "Drawings", "office.dxf"))
            .ReplaceLineEndings("\n");
        int start = sample.IndexOf("ENTITIES\n", StringComparison.Ordinal) + "ENTITIES\n".Length;
        int end = sample.IndexOf("  0\nENDSEC", start, StringComparison.Ordinal);
        File.WriteAllText(Path, sample[..start] + records + sample[end..]);
        records.Clear().Capacity = 0;
    }

    public string Path { get; } = System.IO.Path.GetTempFileName();

    public void Dispose() => File.Delete(Path);

    private static string Point(int code, double x, double y)
    {
        double turnedX = (x * Math.Cos(Skew)) - (y * Math.Sin(Skew));
        double turnedY = (x * Math.Sin(Skew)) + (y * Math.Cos(Skew));
        return Invariant($" {code}\n{turnedX}\n {code + 10}\n{turnedY}\n");
    }

    private void AddRoom(int column, int row)
    {
        double x = column * Room;
        double y = row * Room;
        AddWalls(x, y);
        AddDoors(x, y);
        for (int desk = 0; desk < DesksPerRoom; desk++)
        {
            double front = y + 900 + (1200 * desk);
            double back = front + 800;
            AddPolyline(
                "I-FURN",
                closed: true,
                (x + 2500, front),
                (x + 4100, front),
                (x + 4100, back),
                (x + 2500, back)
            );
        }

        string name = Invariant($"Room {row}.{column}");
        Add("TEXT", "A-AREA-IDEN", $"AcDbText\n{Point(10, x + 500, y + 4000)} 40\n250.0\n  1\n{name}\n100\nAcDbText\n");
        if (row == 0 && column % RoomsPerExit == 0)
            AddInsert("A-EXIT", "EXIT", x + DoorFrom + (DoorWidth / 2), y);
    }

    /// <summary>The south and the west wall, each with a doorway.</summary>
    private void AddWalls(double x, double y)
    {
        foreach (double face in new[] { -HalfWall, HalfWall })
        {
            foreach (var (from, to) in new[] { (HalfWall, DoorFrom), (DoorFrom + DoorWidth, Room - HalfWall) })
            {
                AddLine("A-WALL", x + from, y + face, x + to, y + face);
                AddLine("A-WALL", x + face, y + from, x + face, y + to);
            }
        }

        foreach (double jamb in new[] { DoorFrom, DoorFrom + DoorWidth })
        {
            AddLine("A-WALL", x + jamb, y - HalfWall, x + jamb, y + HalfWall);
            AddLine("A-WALL", x - HalfWall, y + jamb, x + HalfWall, y + jamb);
        }
    }

    /// <summary>One is a block, and the other an arc and a line.</summary>
    private void AddDoors(double x, double y)
    {
        AddInsert("A-DOOR", "DOOR-900", x + DoorFrom, y + HalfWall);
        string circle = Invariant($"AcDbCircle\n{Point(10, x - HalfWall, y + DoorFrom)} 40\n{DoorWidth}\n");
        Add("ARC", "A-DOOR", Invariant($"{circle}100\nAcDbArc\n 50\n{SkewDegrees + 90}\n 51\n{SkewDegrees + 180}\n"));
        AddLine("A-DOOR", x - HalfWall, y + DoorFrom, x - HalfWall - DoorWidth, y + DoorFrom);
    }

    private void AddInsert(string layer, string block, double x, double y) =>
        Add("INSERT", layer, Invariant($"AcDbBlockReference\n  2\n{block}\n{Point(10, x, y)} 50\n{SkewDegrees}\n"));

    private void AddLine(string layer, double x1, double y1, double x2, double y2) =>
        Add("LINE", layer, $"AcDbLine\n{Point(10, x1, y1)} 30\n0.0\n{Point(11, x2, y2)} 31\n0.0\n");

    private void AddPolyline(string layer, bool closed, params (double X, double Y)[] points)
    {
        string corners = string.Concat(points.Select(point => Point(10, point.X, point.Y)));
        Add("LWPOLYLINE", layer, Invariant($"AcDbPolyline\n 90\n{points.Length}\n 70\n{(closed ? 1 : 0)}\n{corners}"));
    }

    private void Add(string type, string layer, string fields) =>
        records.Append(
            Invariant($"  0\n{type}\n  5\n{handle++:X}\n330\n17\n100\nAcDbEntity\n  8\n{layer}\n100\n{fields}")
        );
}
