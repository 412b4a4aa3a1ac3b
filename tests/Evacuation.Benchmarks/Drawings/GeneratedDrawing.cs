using System.Text;
using static System.FormattableString;

namespace Evacuation.Benchmarks.Drawings;

/// <summary>Writes an R2018 drawing of a square block of offices: double-line walls, swings, desks, names and exits, with coordinates at full precision.</summary>
internal sealed class GeneratedDrawing
{
    private const double Room = 5000,
        Half = 60,
        Door = 900,
        Skew = 0.1;

    private readonly StringBuilder records = new();
    private int handle = 0x10000;

    public static void Write(string path, int roomsPerSide)
    {
        var drawing = new GeneratedDrawing();
        for (int room = 0; room < roomsPerSide * roomsPerSide; room++)
            drawing.AddRoom(room % roomsPerSide, room / roomsPerSide);
        double side = roomsPerSide * Room;
        drawing.AddPolyline("A-WALL", closed: false, (side, 0), (side, side), (0, side));

        // The office sample gives the header, tables and blocks.
        string sample = File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "Drawings", "office.dxf"))
            .ReplaceLineEndings("\n");
        int start = sample.IndexOf("ENTITIES\n", StringComparison.Ordinal) + "ENTITIES\n".Length;
        File.WriteAllText(
            path,
            sample[..start] + drawing.records + sample[sample.IndexOf("  0\nENDSEC", start, StringComparison.Ordinal)..]
        );
    }

    private static string Point(int code, double x, double y) =>
        Invariant(
            $" {code}\n{(x * Math.Cos(Skew)) - (y * Math.Sin(Skew))}\n {code + 10}\n{(x * Math.Sin(Skew)) + (y * Math.Cos(Skew))}\n"
        );

    private void AddRoom(int column, int row)
    {
        double x = column * Room,
            y = row * Room,
            degrees = double.RadiansToDegrees(Skew);
        foreach (double face in new[] { -Half, Half })
        {
            foreach (var (from, to) in new[] { (Half, 1000), (1000 + Door, Room - Half) })
            {
                AddLine("A-WALL", x + from, y + face, x + to, y + face);
                AddLine("A-WALL", x + face, y + from, x + face, y + to);
            }
        }

        foreach (double jamb in new[] { 1000, 1000 + Door })
        {
            AddLine("A-WALL", x + jamb, y - Half, x + jamb, y + Half);
            AddLine("A-WALL", x - Half, y + jamb, x + Half, y + jamb);
        }

        Add(
            "INSERT",
            "A-DOOR",
            Invariant($"AcDbBlockReference\n  2\nDOOR-900\n{Point(10, x + 1000, y + Half)} 50\n{degrees}\n")
        );
        Add(
            "ARC",
            "A-DOOR",
            Invariant(
                $"AcDbCircle\n{Point(10, x - Half, y + 1000)} 40\n{Door}\n100\nAcDbArc\n 50\n{degrees + 90}\n 51\n{degrees + 180}\n"
            )
        );
        AddLine("A-DOOR", x - Half, y + 1000, x - Half - Door, y + 1000);
        for (int desk = 0; desk < 3; desk++)
        {
            AddPolyline(
                "I-FURN",
                closed: true,
                (x + 2500, y + 900 + (1200 * desk)),
                (x + 4100, y + 900 + (1200 * desk)),
                (x + 4100, y + 1700 + (1200 * desk)),
                (x + 2500, y + 1700 + (1200 * desk))
            );
        }

        Add(
            "TEXT",
            "A-AREA-IDEN",
            Invariant($"AcDbText\n{Point(10, x + 500, y + 4000)} 40\n250.0\n  1\nRoom {row}.{column}\n100\nAcDbText\n")
        );
        if (row == 0 && column % 4 == 0)
        {
            Add(
                "INSERT",
                "A-EXIT",
                Invariant($"AcDbBlockReference\n  2\nEXIT\n{Point(10, x + 1000 + (Door / 2), y)} 50\n{degrees}\n")
            );
        }
    }

    private void AddLine(string layer, double x1, double y1, double x2, double y2) =>
        Add("LINE", layer, $"AcDbLine\n{Point(10, x1, y1)} 30\n0.0\n{Point(11, x2, y2)} 31\n0.0\n");

    private void AddPolyline(string layer, bool closed, params (double X, double Y)[] points) =>
        Add(
            "LWPOLYLINE",
            layer,
            Invariant(
                $"AcDbPolyline\n 90\n{points.Length}\n 70\n{(closed ? 1 : 0)}\n{string.Concat(points.Select(point => Point(10, point.X, point.Y)))}"
            )
        );

    private void Add(string type, string layer, string fields) =>
        records.Append(
            Invariant($"  0\n{type}\n  5\n{handle++:X}\n330\n17\n100\nAcDbEntity\n  8\n{layer}\n100\n{fields}")
        );
}
