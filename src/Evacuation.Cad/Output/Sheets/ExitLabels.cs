using Evacuation.Cad.Model;
using Evacuation.Dxf;

namespace Evacuation.Cad.Output;

/// <summary>
/// Marks exits with an arrow, and labels each where the label covers the least, with a leader if that is some way off.
/// Sizes are in letter heights unless they say otherwise.
/// </summary>
internal sealed class ExitLabels(Sheet sheet, Storey storey, double letter)
{
    private const double BarWidth = 0.45;
    private const double ThinnestBarInMetres = 0.12;
    private const double ArrowLength = 3;
    private const double LongestArrowInMetres = 3;

    // From the exit to the arrow's middle and to its tip, in lengths of the arrow.
    private const double ArrowMiddle = 0.65;
    private const double ArrowTip = 1.15;

    // The label's two lines: their heights, and their offsets from its middle.
    private const double NameHeight = 1.3;
    private const double DetailHeight = 0.9;
    private const double NameRise = 0.8;
    private const double DetailDrop = 0.9;
    private const double HalfHeight = 1.7;

    // Places are tried at several distances from the tip, and at several turns of a sixteenth of a circle to each side.
    private const int Distances = 14;
    private const double FirstGap = 0.5;
    private const double GapStep = 1.5;
    private const int MostTurns = 6;
    private const int TurnsPerHalfCircle = 8;

    // What a place costs, beside 1 for each distance: a turn, another label, and a sample point in the building.
    private const double TurnCost = 0.3;
    private const double OverlapCost = 100;
    private const double IndoorCost = 2;
    private const int SampleColumns = 7;
    private const int SampleRows = 3;

    /// <summary>A label that is further off than this costs gets a leader.</summary>
    private const double LeaderFrom = 1;

    private readonly double arrow = Math.Min(ArrowLength * letter, LongestArrowInMetres);

    /// <summary>The room of the arrows, and of the labels so far.</summary>
    private readonly List<Box> taken = [.. storey.Exits.Select(exit => RoomOfArrow(exit, ArrowLength / 2 * letter))];

    private readonly List<Box> labels = [];
    private readonly List<Segment> leaders = [];

    public void DrawBar(Exit exit, NewLayer layer) =>
        sheet.Line(layer, Math.Max(ThinnestBarInMetres, BarWidth * letter), exit.Line.Ends);

    /// <summary>Draws one arrow and one label for an exit and all that stand side by side with it.</summary>
    public void Draw(int bank, NewLayer layer, string name, string detail)
    {
        Exit exit = storey.Exits[bank] with { Line = storey.BankLineOf(bank) };
        Vec2 outwards = exit.IsInWall ? exit.Outwards : exit.Line.Direction.Left;
        Vec2[] outline = exit.Area
            ?? Sheet.ArrowOutline(exit.Line.Middle + (outwards * (ArrowMiddle * arrow)), outwards, arrow);
        if (exit.IsInWall)
            sheet.Fill(layer, [outline]);
        sheet.Ring(OutputLayers.Labels, Sheet.Hairline, outline);

        Label(exit.Line.Middle + (exit.Outwards * (ArrowTip * arrow)), outwards, name, detail);
    }

    /// <summary>Labels a point, in the given direction from it if there is room.</summary>
    public void Label(Vec2 tip, Vec2 outwards, string name, string detail)
    {
        double width = Math.Max(
            Sheet.TextWidth(name, NameHeight * letter),
            Sheet.TextWidth(detail, DetailHeight * letter)
        );
        var (box, away) = Places(tip, outwards, new Vec2(width / 2, HalfHeight * letter))
            .MinBy(place => CoverCost(place.Box) + CrossingCost(LeaderOf(tip, place.Box)) + place.Away);
        taken.Add(box);
        labels.Add(box);
        if (away > LeaderFrom)
        {
            leaders.Add(LeaderOf(tip, box));
            sheet.Line(OutputLayers.Labels, Sheet.Hairline, leaders[^1].Ends);
        }

        sheet.Text(
            OutputLayers.Labels,
            name,
            box.Middle + new Vec2(0, NameRise * letter),
            NameHeight * letter,
            centred: true
        );
        sheet.Text(
            OutputLayers.Labels,
            detail,
            box.Middle - new Vec2(0, DetailDrop * letter),
            DetailHeight * letter,
            centred: true
        );
    }

    private static Segment LeaderOf(Vec2 tip, Box label) =>
        new(tip, new Vec2(Math.Clamp(tip.X, label.MinX, label.MaxX), Math.Clamp(tip.Y, label.MinY, label.MaxY)));

    private double CrossingCost(Segment leader) =>
        OverlapCost * labels.Count(label => Interval.Inside(leader, label) is not null);

    private static Box RoomOfArrow(Exit exit, double reach) =>
        Box.Around(exit.Line.Middle + (exit.Outwards * reach), reach);

    /// <summary>The boxes that a label may take, each with what its distance and its turn cost.</summary>
    private IEnumerable<(Box Box, double Away)> Places(Vec2 tip, Vec2 outwards, Vec2 halfSize)
    {
        for (int step = 0; step < Distances; step++)
        {
            for (int turn = -MostTurns; turn <= MostTurns; turn++)
            {
                Vec2 direction = Vec2.AtAngle(outwards.Angle + (turn * Math.PI / TurnsPerHalfCircle));
                double gap = (FirstGap + (GapStep * step)) * letter;
                double edgeToMiddle = Math.Min(halfSize.X / Math.Abs(direction.X), halfSize.Y / Math.Abs(direction.Y));
                Vec2 middle = tip + (direction * (gap + edgeToMiddle));
                yield return (Box.Of([middle - halfSize, middle + halfSize]), step + (TurnCost * Math.Abs(turn)));
            }
        }
    }

    private double CoverCost(Box box)
    {
        IEnumerable<Vec2> samples =
            from row in Enumerable.Range(0, SampleRows)
            from column in Enumerable.Range(0, SampleColumns)
            select box.Min + new Vec2(column * box.Width / (SampleColumns - 1), row * box.Height / (SampleRows - 1));
        int indoors = samples.Count(point => !storey.Outdoors.HoldsSquare(storey.Frame.IndexAt(point)));
        int overlaps = taken.Count(box.Overlaps) + leaders.Count(leader => Interval.Inside(leader, box) is not null);
        return (OverlapCost * overlaps) + (IndoorCost * indoors);
    }
}
