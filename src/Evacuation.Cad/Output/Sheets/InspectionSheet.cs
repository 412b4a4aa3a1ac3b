using Evacuation.Cad.Model;
using Evacuation.Cad.Results;
using Evacuation.Cad.Snapping;
using Evacuation.Cad.Stacking;
using Evacuation.Dxf;

namespace Evacuation.Cad.Output;

/// <summary>
/// Draws what was understood of a drawing, with rulers in its own coordinates, so that settings can be read off the
/// picture. Sizes are in letter heights unless they say otherwise.
/// </summary>
internal sealed class InspectionSheet(Sheet sheet, double letter)
{
    public const double LegendMargin = 6;
    private const double LettersAcross = 150;

    // Outside these sizes, in metres, there is no picture to make.
    private const double SmallestDrawing = 1e-6;
    private const double LargestDrawing = 1e9;

    private const double RulerMargin = 4;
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
    /// <param name="understanding">A drawing, or a storey as a floor of its own.</param>
    /// <param name="backdrop">Its drawing.</param>
    /// <param name="stack">For a storey: which it is, and its building.</param>
    public static Sheet? Draw(
        Understanding understanding,
        Backdrop backdrop,
        (Level Level, StackedBuilding Building)? stack = null
    )
    {
        Building building = understanding.Building;
        Box extent =
            building.Storeys.Count > 0
                ? Box.Of(building.Storeys.Select(storey => storey.Extent))
                : Box.Of(backdrop.Lines.Select(line => line.Extent));
        if (Ruled(extent, understanding.Scale) is not var (sheet, letter))
            return null;

        var drawer = new InspectionSheet(sheet, letter);
        foreach (Storey storey in building.Storeys)
            drawer.DrawStorey(storey);
        if (stack is var (level, whole))
            drawer.DrawPartOf(whole, level);
        else
            drawer.DrawCandidates(building.Candidates);
        FindingMarks.Draw(sheet, understanding.Findings, understanding.Scale, FindingSize * letter);
        drawer.Legend(understanding, stack?.Level).Place(extent.Grown(LegendMargin * letter), backdrop);
        return sheet;
    }

    /// <summary>A sheet with rulers round an extent, and its letter height; null if there is no picture.</summary>
    public static (Sheet Sheet, double Letter)? Ruled(Box extent, DrawingScale scale)
    {
        if (extent.IsEmpty || extent.LongSide is < SmallestDrawing or > LargestDrawing)
            return null;

        var sheet = new Sheet();
        double letter = extent.LongSide / LettersAcross;
        Rulers.Draw(sheet, extent.Grown(RulerMargin * letter), scale, letter);
        return (sheet, letter);
    }

    /// <summary>Says in a legend what a layer's colour means.</summary>
    public static void Key(Sheet sheet, LegendBox legend, double letter, NewLayer layer, string meaning)
    {
        var half = new Vec2(letter, 0);
        legend.Key(at => sheet.Line(layer, KeyWidth * letter, at - half, at + half), meaning);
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

        foreach (Exit exit in storey.Exits.Where(exit => exit.Stair is null))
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

    /// <summary>A storey has its stairs, and only those candidates that are listed for the building.</summary>
    private void DrawPartOf(StackedBuilding building, Level level)
    {
        foreach (Stairway stair in building.Stairs.Where(stair => stair.On(level) is not null))
            StairOutlines.Draw(sheet, stair, level, point => point, letter);
        if (level == building.Ground)
            DrawCandidates(StackFacts.Candidates(building));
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

    private LegendBox Legend(Understanding understanding, Level? level)
    {
        var legend = new LegendBox(sheet, letter);
        legend.Heading("As understood");
        legend.Paragraph(
            $"{level?.Name ?? understanding.Source.Name}, in {understanding.Source.UnitName}. "
                + "Black lines are barriers; grey ones are not."
        );
        Add(Reached, level is null ? "Floor that reaches an exit" : "Floor that reaches a stair or an exit");
        Add(Indoors, "Other indoor space");
        Add(Doors, "Doorway");
        Add(Exits, "Exit");
        Add(Candidates, "Exit candidate, with its number");
        if (level is not null)
            Add(StairOutlines.Layer, StairOutlines.Meaning);
        legend.Warnings(understanding.Findings);
        return legend;

        void Add(NewLayer layer, string meaning) => Key(sheet, legend, letter, layer, meaning);
    }
}
