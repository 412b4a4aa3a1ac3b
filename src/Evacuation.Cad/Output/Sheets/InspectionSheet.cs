using Evacuation.Cad.Model;
using Evacuation.Cad.Results;
using Evacuation.Cad.Snapping;
using Evacuation.Dxf;

namespace Evacuation.Cad.Output;

/// <summary>
/// Draws what was understood of a drawing, with rulers in its own coordinates, so that settings can be read off the
/// picture. Sizes are in letter heights unless they say otherwise.
/// </summary>
internal sealed class InspectionSheet(Sheet sheet, double letter)
{
    private const double LettersAcross = 150;

    // Outside these sizes, in metres, there is no picture to make.
    private const double SmallestDrawing = 1e-6;
    private const double LargestDrawing = 1e9;

    private const double RulerMargin = 4;
    private const double LegendMargin = 6;
    private const double KeyWidth = 0.8;
    private const double FindingSize = 0.8;
    private const double DoorWidth = 0.25;
    private const double GapWidth = 0.12;
    private const double ExitWidth = 0.5;
    private const double ExitNameOffset = 2.5;
    private const double ExitNameHeight = 1.2;
    private const double CandidateDoorWidth = 0.4;
    private const double CandidateGapWidth = 0.15;
    private const double CandidateNumberOffset = 1.4;

    private static readonly NewLayer Reached = new("floor", 0, 0x8FD3B6);
    private static readonly NewLayer Indoors = new("indoors", 0, 0xE8D9A8);
    private static readonly NewLayer Doors = new("doors", 0, 0x0072B2);
    private static readonly NewLayer Exits = new("exits", 0, 0x007A3D);
    private static readonly NewLayer Candidates = new("candidates", 0, 0xC75A00);

    /// <summary>Null if the drawing has nothing to show.</summary>
    public static Sheet? Draw(Understanding understanding, Backdrop backdrop)
    {
        Building building = understanding.Building;
        Box extent =
            building.Storeys.Count > 0
                ? Box.Of(building.Storeys.Select(storey => storey.Extent))
                : Box.Of(backdrop.Lines.Select(line => line.Extent));
        if (extent.IsEmpty || extent.LongSide is < SmallestDrawing or > LargestDrawing)
            return null;

        var sheet = new Sheet();
        double letter = extent.LongSide / LettersAcross;
        var drawer = new InspectionSheet(sheet, letter);
        Rulers.Draw(sheet, extent.Grown(RulerMargin * letter), understanding.Scale, letter);
        foreach (Storey storey in building.Storeys)
            drawer.DrawStorey(storey);
        drawer.DrawCandidates(building.Candidates);
        FindingMarks.Draw(sheet, understanding.Findings, understanding.Scale, FindingSize * letter);
        drawer.Legend(understanding).Place(extent.Grown(LegendMargin * letter), backdrop);
        return sheet;
    }

    private void DrawStorey(Storey storey)
    {
        SnappedFloor floor = storey.Floor;
        sheet.Fill(Reached, CellOutlines.Rings(floor.Frame, floor.Squares), translucent: true);
        sheet.Fill(
            Indoors,
            CellOutlines.Rings(floor.Frame, [.. Enumerable.Range(0, floor.Frame.Count).Where(IsOtherSpace)]),
            translucent: true
        );
        foreach (Opening opening in storey.Openings)
            sheet.Line(Doors, (opening.IsBare ? GapWidth : DoorWidth) * letter, opening.Line.Ends);

        foreach (Exit exit in storey.Exits)
        {
            sheet.Line(Exits, ExitWidth * letter, exit.Line.Ends);
            Vec2 outside = exit.Line.Middle + (exit.Outwards * (ExitNameOffset * letter));
            sheet.Text(Exits, exit.Id, outside, ExitNameHeight * letter, centred: true);
        }

        bool IsOtherSpace(int square) =>
            floor.Grid.Has(square)
            && !floor.Holds(square)
            && storey.Outdoors.Map.At(square) is { Radius: > Basin.LeastRoomyRadius };
    }

    private void DrawCandidates(IReadOnlyList<ExitCandidate> candidates)
    {
        for (int i = 0; i < candidates.Count; i++)
        {
            Segment line = candidates[i].Line;
            double width = candidates[i].Kind == ExitCandidateKind.OuterGap ? CandidateGapWidth : CandidateDoorWidth;
            sheet.Line(Candidates, width * letter, line.Ends);
            Vec2 beside = line.Middle + (line.Direction.Left * (CandidateNumberOffset * letter));
            sheet.Text(Candidates, Invariant($"{i + 1}"), beside, letter, centred: true);
        }
    }

    private LegendBox Legend(Understanding understanding)
    {
        var legend = new LegendBox(sheet, letter);
        legend.Heading("As understood");
        legend.Paragraph(
            $"{understanding.Source.Name}, in {understanding.Source.UnitName}. "
                + "Black lines are barriers; grey ones are not."
        );
        Key(Reached, "Floor that reaches an exit");
        Key(Indoors, "Other indoor space");
        Key(Doors, "Doorway");
        Key(Exits, "Exit");
        Key(Candidates, "Exit candidate, with its number");
        legend.Warnings(understanding.Findings);
        return legend;

        void Key(NewLayer layer, string meaning)
        {
            var half = new Vec2(letter, 0);
            legend.Key(at => sheet.Line(layer, KeyWidth * letter, at - half, at + half), meaning);
        }
    }
}
