using Evacuation.Cad.Import;

namespace Evacuation.Cad.Export;

/// <summary>Marks exits with an arrow, and labels each where the label covers the least, with a leader if that is some way off.</summary>
internal sealed class ExitLabels(Sheet sheet, Site site, double height)
{
    private readonly double arrow = Math.Min(3 * height, 3);
    private readonly List<Box> taken =
    [
        .. site.Exits.Select(exit => Box.Around(exit.Line.Middle + (exit.Outwards * (1.5 * height)), 1.5 * height)),
    ];

    public void Draw(Exit exit, NewLayer layer, string detail)
    {
        Vec2 outwards = exit.Area is null ? exit.Outwards : exit.Line.Direction.Left,
            tip = exit.Line.Middle + (exit.Outwards * (1.15 * arrow));
        sheet.Line(layer, Math.Max(0.12, 0.45 * height), exit.Line.A, exit.Line.B);
        Vec2[] outline = exit.Area
            ?? Sheet.ArrowOutline(exit.Line.Middle + (outwards * (0.65 * arrow)), outwards, arrow);
        if (exit.Area is null)
            sheet.Fill(layer, [outline]);
        sheet.Ring(OutputLayers.Labels, 0, outline);

        var half = new Vec2(
            Math.Max(Sheet.TextWidth(exit.Id, 1.3 * height), Sheet.TextWidth(detail, 0.9 * height)) / 2,
            1.7 * height
        );
        var (box, away) = (
            from step in Enumerable.Range(0, 9)
            from turn in Enumerable.Range(-4, 9)
            let direction = Vec2.AtAngle(outwards.Angle + (turn * Math.PI / 8))
            let middle = tip
                + (
                    direction
                    * (
                        ((0.5 + (1.5 * step)) * height)
                        + Math.Min(half.X / Math.Abs(direction.X), half.Y / Math.Abs(direction.Y))
                    )
                )
            select (Box: Box.Of([middle - half, middle + half]), Away: step + (0.3 * Math.Abs(turn)))
        ).MinBy(place => Cover(place.Box) + place.Away);
        taken.Add(box);
        if (away > 1)
        {
            sheet.Line(
                OutputLayers.Labels,
                0,
                tip,
                new Vec2(Math.Clamp(tip.X, box.MinX, box.MaxX), Math.Clamp(tip.Y, box.MinY, box.MaxY))
            );
        }

        sheet.Text(OutputLayers.Labels, exit.Id, box.Middle + new Vec2(0, 0.8 * height), 1.3 * height, centred: true);
        sheet.Text(OutputLayers.Labels, detail, box.Middle - new Vec2(0, 0.9 * height), 0.9 * height, centred: true);
    }

    /// <summary>Other labels count most, then each of a few sample points that lies in the building.</summary>
    private double Cover(Box box) =>
        (100 * taken.Count(box.Overlaps))
        + (
            2
            * Enumerable
                .Range(0, 21)
                .Count(i =>
                    site.Spaces.At(
                        site.Frame.IndexAt(box.Min + new Vec2(i % 7 * box.Width / 6, i / 7 * box.Height / 2))
                    )
                        is not { IsOutdoors: true }
                )
        );
}
