using Evacuation.Cad.Import;

namespace Evacuation.Cad.Export;

/// <summary>Splices a sheet into a copy of the architect's drawing, in that drawing's unit.</summary>
internal static class AnnotatedDrawing
{
    public static void Write(Survey survey, Sheet sheet, Stream stream)
    {
        var addition = new Addition();
        addition.Layers.AddRange(sheet.Layers);
        addition.Blocks.AddRange(sheet.Blocks);
        addition.Entities.AddRange(sheet.Entities.Select(entity => InUnits(entity, survey.Scale)));
        Splicer.Write(survey.Source.Document, addition, OutputLayers.Signature, stream);
    }

    private static NewEntity InUnits(NewEntity entity, DrawingScale scale) => entity switch
    {
        NewPolyline line => line with { Points = [.. line.Points.Select(scale.Units)], Width = line.Width / scale.MetresPerUnit },
        NewFill fill => fill with { Loops = [.. fill.Loops.Select(loop => Array.ConvertAll(loop, scale.Units))] },
        NewText text => text with { Anchor = scale.Units(text.Anchor), Height = text.Height / scale.MetresPerUnit },
        NewInsert insert => insert with
        {
            Position = scale.Units(insert.Position),
            Scale = insert.Scale / scale.MetresPerUnit,
            Attributes = [.. insert.Attributes.Select(attribute => attribute with { Value = (NewText)InUnits(attribute.Value, scale) })],
        },
        _ => throw new ArgumentException($"A sheet holds no {entity.GetType().Name}.", nameof(entity)),
    };
}
