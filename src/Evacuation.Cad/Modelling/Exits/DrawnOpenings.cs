using Evacuation.Cad.Elements;
using Evacuation.Cad.Model;
using Evacuation.Cad.Problems;

namespace Evacuation.Cad.Modelling;

/// <summary>
/// Holds an exit's line against the opening that is drawn under it, so that a line given too long adds no capacity.
/// Lengths are in metres.
/// </summary>
internal sealed class DrawnOpenings(IEnumerable<Barrier> barriers, FindingLog log)
{
    /// <summary>How far to either side of the line its wall may lie: as far as opening it would cut.</summary>
    private const double WallReach = WallCutter.Depth;

    /// <summary>A narrower gap is no opening. Where there is no other, the user's word stands.</summary>
    private const double NarrowestOpening = 0.55;

    /// <summary>A line that is too long by less than this is right.</summary>
    private const double Tolerance = 0.02;

    /// <summary>One that is too long by more than a door's frame is cut back, with a warning.</summary>
    private const double FrameAllowance = 0.25;

    private readonly Lazy<SegmentIndex> walls = new(() => new SegmentIndex(barriers.Lines()));

    public Exit Fit(Exit exit)
    {
        if (!exit.IsInWall)
            return exit;

        var axis = new Axis(exit.Line);
        List<Interval> taken = Interval.OnAxis(axis, walls.Value.LinesNear(exit.Line, WallReach), WallReach);
        taken.RemoveAll(stretch => stretch.Length < Tolerance);
        List<Interval> gaps = new Interval(0, exit.Line.Length)
            .Without(taken)
            .FindAll(gap => gap.Length >= NarrowestOpening);
        double clear = gaps.Sum(gap => gap.Length);
        if (gaps.Count == 0 || clear > exit.Line.Length - Tolerance)
            return exit;
        if (clear >= exit.Line.Length - FrameAllowance)
            return exit with { Width = clear };

        log.Warn(
            FindingCodes.ExitWidth,
            $"Exit '{exit.Id}' is given as {exit.Line.Length:0.00} m wide, but its opening measures {clear:0.00} m, "
                + $"which was used. If it is wider, correct the drawing, or {Remedies.AddOpening}",
            exit.Line.Middle
        );
        return exit with { Line = axis.Between(gaps[0].From, gaps[^1].To), Width = clear };
    }
}
