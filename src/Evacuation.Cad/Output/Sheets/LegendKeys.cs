using Evacuation.Dxf;

namespace Evacuation.Cad.Output;

/// <summary>The symbols in the legend of a plan. Sizes are in letter heights.</summary>
internal sealed class LegendKeys(Sheet sheet, double letter)
{
    private const double NarrowestName = 4;
    private const double NameGap = 1.5;
    private const double HalfSwatchHeight = 0.65;
    private const double RouteWidth = 0.08;
    private const double RouteHead = 0.9;
    private const double ZoneArrowLength = 2;
    private const double BottleneckRadius = 0.7;

    private static readonly Vec2 Rightwards = new(1, 0);

    /// <summary>The width of a column of names.</summary>
    public static double WidthOf(IEnumerable<string> names) =>
        Math.Max(NarrowestName, names.Max(name => Sheet.TextWidth(name, LegendBox.RowTextHeight))) + NameGap;

    public void AddTo(LegendBox legend, bool hasBottleneck)
    {
        legend.Key(DrawRoute, "Route");
        legend.Key(
            at => sheet.BlockArrow(OutputLayers.Signs, at, Rightwards, ZoneArrowLength * letter),
            "Way out from this part of a zone"
        );
        legend.Key(
            at => sheet.Ring(OutputLayers.Mounting, Sheet.Hairline, Box.Around(at, HalfSwatchHeight * letter).Corners),
            "Sign to mount, with its arrow as it is read; grey if optional"
        );
        if (hasBottleneck)
        {
            legend.Key(
                at =>
                    sheet.Circle(
                        OutputLayers.Labels,
                        StoreySheet.BottleneckWidth * letter,
                        at,
                        BottleneckRadius * letter
                    ),
                "Bottleneck that limits any plan"
            );
        }
    }

    public void DrawSwatch(Vec2 at, NewLayer layer)
    {
        var half = new Vec2(LegendBox.HalfSymbol * letter, HalfSwatchHeight * letter);
        sheet.Fill(layer, [Box.Of([at - half, at + half]).Corners], translucent: true);
    }

    private void DrawRoute(Vec2 at)
    {
        Vec2 half = Rightwards * (LegendBox.HalfSymbol * letter);
        sheet.Line(OutputLayers.Arrows, RouteWidth * letter, at - half, at + half);
        sheet.ArrowHead(OutputLayers.Arrows, at + half, Rightwards, RouteHead * letter);
    }
}
