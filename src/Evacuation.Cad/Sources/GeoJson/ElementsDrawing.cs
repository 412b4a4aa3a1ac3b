using Evacuation.Cad.Elements;
using Evacuation.Cad.Problems;
using Evacuation.Cad.Sources.Drawings;

namespace Evacuation.Cad.Sources.GeoJson;

/// <summary>Reads a file of lines on layers as a drawing, with the exits that are among its features.</summary>
internal static class ElementsDrawing
{
    /// <summary>The unit is checked against the lines, as a header's is: an import often gets it wrong.</summary>
    public static Outcome<Source> Read(
        ElementsFile file,
        List<ElementFeature> features,
        PlanSettings settings,
        FindingLog log
    )
    {
        var drawing = new LooseDrawing(file.Unit);
        foreach (ElementFeature feature in features.Where(feature => feature.Kind == FeatureKind.Drawn))
        {
            if (feature.Text is { } text)
                drawing.AddText(feature.Layer!, text, feature.Points[0]);
            foreach (Vec2[] line in feature.Lines)
                drawing.AddLine(feature.Layer!, line);
        }

        log.Note(
            FindingCodes.WallsByShape,
            $"The file's lines were recognised as a drawing's are. If they were imported, check that no wall was lost."
        );
        if (drawing.LayersOfLines == 1)
        {
            log.Warn(
                FindingCodes.WallsByShape,
                $"All lines are on one layer, so furniture may have been taken for walls, and too few people placed. "
                    + $"Import the drawing with its layers."
            );
        }

        Outcome<Source> read = DrawingReader.Recognise(drawing.ToFile(file.FilePath), settings);
        Source source = read.Value with { Name = file.Name };
        if (source.Elements is not { } elements || settings.Exits.Count > 0)
            return read with { Value = source };

        // Of two marks of one exit the first counts, and a feature is surer than a line on a layer.
        double unit = source.Scale.MetresPerUnit;
        Box? region = settings.Region is { } corners ? source.Scale.Metres(corners).Box : null;
        IEnumerable<ExitMark> exits =
            from exit in features
            where exit.Kind == FeatureKind.Exit
            let line = new Segment(exit.Strip.CentreLine.A * unit, exit.Strip.CentreLine.B * unit)
            where region?.Contains(line.Middle) ?? true
            select new ExitMark(exit.Name ?? "", line, exit.Id);
        return read with { Value = source with { Elements = elements with { Exits = [.. exits, .. elements.Exits] } } };
    }
}
