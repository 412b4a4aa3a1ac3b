using Evacuation.Dxf;

namespace Evacuation.Cad.Output;

/// <summary>Hands a sheet to a canvas, in the drawing's own unit.</summary>
internal static class SheetPainter
{
    public static void Paint(Sheet sheet, DrawingScale scale, IPlanCanvas canvas)
    {
        Dictionary<NewLayer, string> exitOfLayer = sheet.ExitLayers.ToDictionary(exit => exit.Value, exit => exit.Key);
        Dictionary<string, PlanLayer> layers = sheet.Layers.ToDictionary(
            layer => layer.Name,
            layer => new PlanLayer(layer, exitOfLayer.GetValueOrDefault(layer))
        );
        double unit = scale.MetresPerUnit;
        foreach (NewEntity entity in sheet.Entities)
        {
            PlanLayer layer = layers[entity.Layer];
            switch (entity)
            {
                case NewFill fill:
                    canvas.DrawFill(
                        layer,
                        [.. fill.Loops.Select(loop => Array.ConvertAll(loop, scale.Point))],
                        fill.IsTranslucent
                    );
                    break;
                case NewPolyline line:
                    canvas.DrawLine(layer, [.. line.Points.Select(scale.Point)], line.IsClosed, line.Width / unit);
                    break;
                case NewText text:
                    canvas.DrawText(
                        layer,
                        text.Text,
                        scale.Point(text.Anchor),
                        text.Height / unit,
                        text.Degrees,
                        text.IsCentred
                    );
                    break;
                case SignSymbol symbol:
                    canvas.DrawSign(layer, symbol.Sign, symbol.Size / unit);
                    break;
            }
        }
    }
}
