using System.Text;
using static System.FormattableString;

namespace Evacuation.Benchmarks.Drawings;

/// <summary>A floor of 20 by 10 m, in millimetres, with a crowd of small shapes, in a temporary file.</summary>
internal sealed class CrowdedDrawing : IDisposable
{
    private const double Length = 20_000;
    private const double Depth = 10_000;
    private const double Wall = 200;

    // Shapes that are spread out stand in rows beside the floor.
    private const int PerRow = 330;
    private const double Pitch = 600;

    private readonly Random random = new(1);
    private readonly StringBuilder entities = new();

    public CrowdedDrawing(Crowd crowd)
    {
        AddRing("A-WALL", Rectangle(0, 0, Length, Depth));
        AddRing("A-WALL", Rectangle(-Wall, -Wall, Length + Wall, Depth + Wall));
        for (int i = 0; i < crowd.Count; i++)
            AddShape(crowd, PlaceOf(crowd.Place, i));

        const string Header = "0\nSECTION\n2\nHEADER\n9\n$ACADVER\n1\nAC1015\n9\n$INSUNITS\n70\n4\n0\nENDSEC\n";
        File.WriteAllText(Path, $"{Header}0\nSECTION\n2\nENTITIES\n{entities}0\nENDSEC\n0\nEOF\n");
    }

    public enum Where
    {
        InWalls,
        OnFloor,
        SpreadOut,
    }

    public string Path { get; } = System.IO.Path.Combine(System.IO.Path.GetTempPath(), $"{Guid.NewGuid()}.dxf");

    public void Dispose() => File.Delete(Path);

    private static (double X, double Y)[] Rectangle(double left, double bottom, double right, double top) =>
        [(left, bottom), (right, bottom), (right, top), (left, top)];

    private (double X, double Y) PlaceOf(Where place, int number) =>
        place switch
        {
            Where.InWalls => (
                Length * random.NextDouble(),
                (number % 2 * (Depth + Wall)) - (Wall * (0.25 + (random.NextDouble() / 2)))
            ),
            Where.OnFloor => (Length * random.NextDouble(), Depth * random.NextDouble()),
            _ => ((1.5 * Length) + (number % PerRow * Pitch), number / PerRow * Pitch),
        };

    private void AddShape(Crowd crowd, (double X, double Y) middle)
    {
        double turn = Math.Tau * random.NextDouble();
        IEnumerable<double> angles = Enumerable
            .Range(0, crowd.Corners)
            .Select(i => turn + (Math.Tau * i / crowd.Corners));
        AddRing(
            crowd.Layer,
            [
                .. angles.Select(angle =>
                    (middle.X + (crowd.Size / 2 * Math.Cos(angle)), middle.Y + (crowd.Size / 2 * Math.Sin(angle)))
                ),
            ]
        );
    }

    private void AddRing(string layer, (double X, double Y)[] corners)
    {
        int isClosed = corners.Length > 2 ? 1 : 0;
        entities.Append(
            Invariant(
                $"0\nLWPOLYLINE\n100\nAcDbEntity\n8\n{layer}\n100\nAcDbPolyline\n90\n{corners.Length}\n70\n{isClosed}\n"
            )
        );
        foreach (var (x, y) in corners)
            entities.Append(Invariant($"10\n{x:0.0}\n20\n{y:0.0}\n"));
    }

    /// <summary>So many regular shapes of some size in millimetres. Two corners make a stroke.</summary>
    public sealed record Crowd(string Name, int Count, string Layer, int Corners, double Size, Where Place);
}
