using Evacuation.Cad.Assessment;
using Evacuation.Cad.Import;

namespace Evacuation.Cad;

/// <summary>An exit, and the part of the floor that the plan sends to it.</summary>
public sealed class ExitLoad
{
    internal ExitLoad(SitePlan site, int index, DrawingScale scale, int allCells)
    {
        (Site, Index, Exit) = (site, index, site.Site.Exits[index]);
        Place = scale.Point(Exit.Line.Middle);
        int[] lanes =
        [
            .. Enumerable.Range(0, site.Floor.LaneCount).Where(lane => site.Floor.Lanes[lane].Exit == index),
        ];
        Lanes = lanes.Length;
        Cells = lanes.Sum(lane => site.Plan.LaneLoads[lane]);
        Steps = lanes.Max(lane => site.Plan.LaneLoads[lane]);
        NearestCells = lanes.Sum(lane => site.Nearest.LaneLoads[lane]);
        NearestSteps = lanes.Max(lane => site.Nearest.LaneLoads[lane]);
        Share = (double)Cells / allCells;
        LongestRoute = site.CellsByExit[index].Max(cell => site.Routes.Distance[cell]);
    }

    /// <summary>The exit's name, unique in the drawing.</summary>
    public string Id => Exit.Id;

    /// <summary>The middle of the opening.</summary>
    public DrawingPoint Place { get; }

    /// <summary>The width in metres.</summary>
    public double Width => Exit.Line.Length;

    /// <summary>How many people can leave by it at once.</summary>
    public int Lanes { get; }

    /// <summary>The cells that are sent to it.</summary>
    public int Cells { get; }

    /// <summary>The steps until its last person has left.</summary>
    public int Steps { get; }

    /// <summary>The longest walk to it in metres, along the straightened route.</summary>
    public double LongestRoute { get; }

    /// <summary>The people who are sent to it; null unless the floor was given people.</summary>
    public double? People => Site.Timing?.Run.Gates[Index].People;

    /// <summary>The movement time until its last person has left; null unless the floor was given people.</summary>
    public double? Seconds =>
        Site.Timing is { } timing ? Site.CellsByExit[Index].Max(cell => timing.Run.LeftAt[cell]) : null;

    internal double? NearestPeople => Site.Timing?.NearestRun.Gates[Index].People;

    internal SitePlan Site { get; }

    /// <summary>Its place among its site's exits.</summary>
    internal int Index { get; }

    internal Exit Exit { get; }

    internal double Area => Cells * Site.Site.Frame.CellArea;

    internal double Share { get; }

    internal int NearestCells { get; }

    internal int NearestSteps { get; }
}
