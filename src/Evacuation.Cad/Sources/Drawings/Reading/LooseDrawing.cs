using System.Text;
using Evacuation.Dxf;

namespace Evacuation.Cad.Sources.Drawings;

/// <summary>Makes a drawing of lines and texts that came without one, so that they can be recognised.</summary>
/// <param name="metresPerUnit">What its header is to say.</param>
internal sealed class LooseDrawing(double metresPerUnit)
{
    /// <summary>In metres. A text's own size is not known.</summary>
    private const double TextHeight = 0.2;

    /// <summary>The indexed colour that is black on paper and white on a dark screen.</summary>
    private const int Foreground = 7;

    private readonly Addition addition = new();

    /// <summary>The name that each layer has in the file, which allows few characters.</summary>
    private readonly Dictionary<string, string> stored = new(StringComparer.OrdinalIgnoreCase);
    private readonly HashSet<string> taken = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>The entities are the drawing's own, so a later plan must not take them for an earlier one.</summary>
    public static Signature Signature { get; } = new("EVAC_FLOOR", _ => false, "");

    public int LayersOfLines => addition.Entities.OfType<NewPolyline>().DistinctBy(line => line.Layer).Count();

    /// <summary>An empty R12 drawing, which every CAD program opens and links.</summary>
    public static DxfDocument Blank(double metresPerUnit)
    {
        string header = Invariant($"9\n$ACADVER\n1\nAC1009\n9\n$INSUNITS\n70\n{HeaderUnits.Code(metresPerUnit)}\n");
        string text = $"0\nSECTION\n2\nHEADER\n{header}0\nENDSEC\n0\nSECTION\n2\nENTITIES\n0\nENDSEC\n0\nEOF\n";
        return DocumentReader.Read(Encoding.ASCII.GetBytes(text), OwnLayers.Signature);
    }

    /// <summary>A line that ends on its first point is closed.</summary>
    public void AddLine(string layer, Vec2[] points)
    {
        bool isClosed = points.Length > 3 && points[0] == points[^1];
        addition.Entities.Add(new NewPolyline(Stored(layer), isClosed ? points[..^1] : points, isClosed));
    }

    public void AddText(string layer, string text, Vec2 place) =>
        addition.Entities.Add(new NewText(Stored(layer), text, place, TextHeight / metresPerUnit));

    /// <param name="path">The file that the lines came from.</param>
    public DxfFile ToFile(string path)
    {
        using var stream = new MemoryStream();
        Splicer.Write(Blank(metresPerUnit), addition, Signature, stream);
        var file = new DxfFile(stream.ToArray(), path);

        // A layer's role is told by its own name, in any script.
        var names = stored.ToDictionary(pair => pair.Value, pair => pair.Key, StringComparer.OrdinalIgnoreCase);
        foreach (Entity entity in file.Document.ModelSpace)
        {
            entity.Layer = names[entity.Layer];

            // Nobody could select anything by a handle that was made up here.
            entity.Handle = 0;
        }

        return file;
    }

    private string Stored(string layer)
    {
        if (stored.TryGetValue(layer, out string? name))
            return name;

        stored[layer] = name = SymbolNames.Unique(layer, DxfVersion.R12, taken);
        addition.Layers.Add(new NewLayer(name, Foreground));
        return name;
    }
}
