using Evacuation.Cad.Stacking;
using Evacuation.Dxf;

namespace Evacuation.Cad.Output;

/// <summary>Marks a building's stairs on a picture of what was understood. Sizes are in letter heights.</summary>
internal static class StairOutlines
{
    public const string Meaning = "Stair; an arrow leads up from its foot";

    private const double OutlineWidth = 0.2;
    private const double NameHeight = 1.2;
    private const double ArrowLength = 2.5;

    public static NewLayer Layer { get; } = new("stairs", 0, 0x7B2D8E);

    /// <param name="sheet">The picture.</param>
    /// <param name="stair">A stair that reaches the storey.</param>
    /// <param name="level">The storey whose part of it is drawn.</param>
    /// <param name="onSheet">Takes a point of that storey's drawing to the picture.</param>
    /// <param name="letter">The height of a letter, in metres.</param>
    public static void Draw(Sheet sheet, Stairway stair, Level level, Func<Vec2, Vec2> onSheet, double letter)
    {
        Vec2[] outline = [.. stair.On(level)!.Outline.Select(onSheet)];
        sheet.Ring(Layer, OutlineWidth * letter, outline);
        Box box = Box.Of(outline);
        var above = new Vec2(box.Middle.X, box.MaxY + (NameHeight * letter));
        sheet.Text(Layer, stair.Name, above, NameHeight * letter, centred: true);

        foreach (Landing foot in stair.Runs.Select(run => run.Foot).Where(foot => foot.Level == level))
        {
            Vec2 start = onSheet(foot.Entrance.Step.Middle);
            Vec2 upwards = onSheet(foot.Entrance.Step.Middle + foot.Entrance.Inwards) - start;
            sheet.BlockArrow(Layer, start + (upwards * (ArrowLength * letter / 2)), upwards, ArrowLength * letter);
        }
    }
}
