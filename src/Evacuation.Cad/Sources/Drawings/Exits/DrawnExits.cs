using Evacuation.Cad.Elements;
using Evacuation.Cad.Problems;
using Evacuation.Cad.Settings;
using Evacuation.Dxf;

namespace Evacuation.Cad.Sources.Drawings;

/// <summary>Turns a drawing's tags, and the lines on its exit layers, into exits. Lengths are in metres.</summary>
internal sealed class DrawnExits(OpeningGauge gauge, FindingLog log)
{
    /// <summary>Lines on an exit layer that come this close are one mark.</summary>
    private const double Touch = 0.01;

    /// <summary>A shorter mark is an arrowhead or a letter.</summary>
    private const double ShortestMark = 0.45;

    /// <summary>A mark no deeper than this is a straight line.</summary>
    private const double DeepestLine = 0.02;

    /// <summary>An outline no deeper than this marks a doorway. A deeper one is an area to be reached.</summary>
    private const double DeepestDoorway = 0.65;
    private const double LargestOutline = 25;

    /// <summary>The word by which JuPedSim's layers are known. Its exits are areas, however shallow.</summary>
    private const string JuPedSim = "jps";

    private readonly List<ExitMark> exits = [];
    private readonly List<Problem> problems = [];

    /// <summary>The problem is that of the first tag that gives no exit.</summary>
    public static (IReadOnlyList<ExitMark> Exits, Problem? Problem) Find(
        List<Placement> tags,
        Linework linework,
        List<DrawnDoor> doors,
        FindingLog log
    )
    {
        HashSet<int> symbols = [.. doors.SelectMany(door => door.Symbol).Select(piece => piece.Index)];
        IEnumerable<Piece> barriers = linework.With(Roles.IsBarrier).Where(piece => !symbols.Contains(piece.Index));
        var finder = new DrawnExits(new OpeningGauge(barriers.Lines(), [.. doors.Lines()]), log);
        tags.ForEach(finder.AddTag);

        var marks = new LineIndex<Piece>(linework.With(Role.Exit).Where(piece => !piece.Stroke.IsSymbol));
        foreach (List<Piece> mark in marks.Touching(Touch))
            finder.AddMark(mark);
        return (finder.exits, finder.problems.FirstOrDefault());
    }

    private static bool IsRing(Vec2[] corners) =>
        corners.All(corner => corners.Count(other => other.DistanceTo(corner) < Touch) >= 2);

    private void AddTag(Placement tag)
    {
        var axis = new Axis(tag.Position * log.Scale.MetresPerUnit, tag.Transform.AxisX.Plan.Unit);
        string name = ExitTags.NameOf(tag);
        string width = ExitTags.WidthOf(tag);
        string? origin = VisibleContent.HandleOf(tag.Insert, tag.Parent);
        if (width.Length == 0 && gauge.Measure(axis) is { } opening)
        {
            exits.Add(new ExitMark(name, opening, origin));
        }
        else if (WidthText.Metres(width, log.Scale.MetresPerUnit) is { } metres)
        {
            exits.Add(new ExitMark(name, axis.Between(-metres / 2, metres / 2), origin));
        }
        else
        {
            string which = OpeningGauge.Mention(name, log.Scale.Text(axis.Origin));
            problems.Add(
                new Problem(ProblemCodes.BadExit, $"{which} {WidthFault(width)}", log.Scale.Point(axis.Origin))
            );
        }
    }

    private string WidthFault(string width)
    {
        if (width.Length == 0)
        {
            return "has no WIDTH and stands in no opening. "
                + "Put it in the middle of the opening with its X axis along the wall, or give it a WIDTH.";
        }

        string unit = LengthUnits.Name(log.Scale.MetresPerUnit);
        return $"has the WIDTH '{width}', which is no width for an exit in a drawing in {unit}. "
            + "Write it with its unit, such as 900 mm or 36 in.";
    }

    /// <summary>Lines that meet at an angle are one outline; lines in a row are exits side by side.</summary>
    private void AddMark(List<Piece> mark)
    {
        Vec2[] corners = [.. mark.SelectMany(piece => piece.Line.Ends)];
        Strip strip = Strip.NarrowestAround(corners);
        if (strip.Length < ShortestMark)
            return;

        if (strip.Width < DeepestLine)
        {
            foreach (Stroke stroke in mark.Select(piece => piece.Stroke).Distinct())
                exits.Add(new ExitMark("", Strip.NarrowestAround(stroke.Points).CentreLine, stroke.Origin));
        }
        else if (strip.Length <= LargestOutline && IsRing(corners))
        {
            bool isArea = strip.Width > DeepestDoorway || mark[0].Layer.Word == JuPedSim;
            exits.Add(
                new ExitMark("", strip.CentreLine, mark[0].Stroke.Origin) { Area = isArea ? strip.Corners : null }
            );
        }
        else
        {
            log.Warn(
                FindingCodes.ExitIgnored,
                $"This mark on '{mark[0].Layer.Name}' is neither a straight line nor a small outline, "
                    + $"so it is not an exit. If it is one, {Remedies.GiveAsExit}",
                strip.CentreLine.Middle
            );
        }
    }
}
