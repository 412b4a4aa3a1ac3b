using System.Globalization;
using Evacuation.Cad.Elements;
using Evacuation.Cad.Problems;
using Evacuation.Dxf;

namespace Evacuation.Cad.Sources.Drawings;

/// <summary>What model space shows, with every block opened, in drawing units.</summary>
internal sealed class VisibleContent
{
    private readonly Dictionary<NamedLayer, int> entityCounts = [];

    private VisibleContent(FlatDrawing flat, LayerNames layers, Box? region)
    {
        Flat = flat;
        Layers = layers;
        Region = region;
        foreach (Shape shape in flat.Shapes)
        {
            NamedLayer layer = layers[shape.Layer];
            entityCounts[layer] = entityCounts.GetValueOrDefault(layer) + 1;
        }
    }

    public FlatDrawing Flat { get; }
    public IReadOnlyList<Shape> Shapes => Flat.Shapes;
    public LayerNames Layers { get; }

    /// <summary>The part to plan; null for all.</summary>
    public Box? Region { get; }

    public static VisibleContent Of(DxfFile file, PlanSettings settings, FindingLog log)
    {
        var layers = new LayerNames(settings);
        FlatDrawing flat;
        try
        {
            flat = Flattener.Flatten(file.Document, file.LoadXref, layers.IsAskedFor);
        }
        catch (DxfException fault)
        {
            throw new BadInputException(ProblemCodes.BadFile, $"{fault.Message}", fault);
        }

        Box? region = settings.Region is { } corners ? new DrawingScale(1).Metres(corners).Box : null;
        var content = new VisibleContent(flat, layers, region);
        ReadingFindings.Report(file.Document, content, log);
        return content;
    }

    /// <summary>The handle of what a user would select: the entity, or the outermost insert that holds it.</summary>
    public static string? HandleOf(Entity entity, Placement? block)
    {
        for (; block is not null; block = block.Parent)
            entity = block.Insert;
        return entity.Handle == 0 ? null : entity.Handle.ToString("X", CultureInfo.InvariantCulture);
    }

    /// <summary>
    /// The layers that hold something visible, by name, with what their names and, if given, their lines say.
    /// </summary>
    public List<LayerUse> LayersInUse(Linework? linework = null) =>
        [
            .. from layer in entityCounts.Keys.OrderBy(layer => layer.Name, StringComparer.OrdinalIgnoreCase)
            let verdict = linework?.VerdictOn(layer) ?? layer.Verdict
            select new LayerUse(layer.Name, verdict.Role, verdict.Reason, entityCounts[layer]),
        ];

    /// <summary>Every text and attribute, with its place in metres.</summary>
    public IEnumerable<Label> Labels(DrawingScale scale)
    {
        foreach (Shape shape in Shapes)
        {
            if (shape.Entity is not TextEntity text)
                continue;
            Vec2 place = shape.Transform.Point(text.Anchor).Plan * scale.MetresPerUnit;
            yield return new Label(text.Text, place, HandleOf(text, shape.Block));
        }

        foreach (Placement copy in Flat.Placements.Where(copy => !copy.IsClippedAway))
        {
            foreach (var (_, value) in copy.Insert.Attributes ?? [])
                yield return new Label(value, copy.Position * scale.MetresPerUnit, HandleOf(copy.Insert, copy.Parent));
        }
    }

    /// <summary>Traces the part of a shape that lies in the region. False if some of it lies outside.</summary>
    public bool TraceInRegion(Shape shape, double tolerance, List<Trace> traces)
    {
        shape.Trace(tolerance, traces);
        return Region is not { } box || KeepInside(box, traces);
    }

    private static bool KeepInside(Box box, List<Trace> traces)
    {
        bool isWhole = traces.TrueForAll(trace => Array.TrueForAll(trace.Points, box.Contains));
        if (!isWhole)
            TraceClipper.Cut(new Clip(box.Corners), traces);
        return isWhole;
    }
}
