using Evacuation.Cad.Model;
using Evacuation.Cad.Planning;
using Evacuation.Cad.Results;

namespace Evacuation.Cad;

/// <summary>An exit, and the part of the floor that the plan sends to it.</summary>
public sealed class ExitLoad
{
    internal ExitLoad(PlannedStorey storey, int index)
    {
        Storey = storey;
        Index = index;
        StoreyPlan plan = storey.Plan;
        Floor floor = storey.Floor.Graph;
        int[] lanes = [.. Enumerable.Range(0, floor.LaneCount).Where(lane => floor.Lanes[lane].Exit == index)];
        Lanes = lanes.Length;
        Cells = lanes.Sum(lane => plan.Plan.LaneLoads[lane]);
        Steps = lanes.Max(lane => plan.Plan.LaneLoads[lane]);
        NearestCells = lanes.Sum(lane => plan.Nearest.LaneLoads[lane]);
        NearestSteps = lanes.Max(lane => plan.Nearest.LaneLoads[lane]);
        LongestRoute = plan.CellsByExit[index].Max(cell => plan.Routes.Distance[cell]);
        if (plan.Timing is { } timing)
        {
            People = timing.Run.Gates[index].People;
            NearestPeople = timing.NearestRun.Gates[index].People;
            Seconds = timing.Run.Gates[index].Cleared;
        }
    }

    /// <summary>The exit's name, unique in the drawing.</summary>
    public string Id => Exit.Id;

    /// <summary>
    /// Its handle in the drawing, its GUID in the model, or its <see cref="FloorElement.SourceId"/>; null if it has
    /// none.
    /// </summary>
    public string? SourceId => Exit.Origin;

    /// <summary>The middle of the opening.</summary>
    public DrawingPoint Place => Storey.Storey.Scale.Point(Exit.Line.Middle);

    /// <summary>The width in metres.</summary>
    public double Width => Math.Max(Exit.Width, Storey.Plan.Gates[Index].Width);

    /// <summary>How many people can leave by it at once.</summary>
    public int Lanes { get; }

    /// <summary>The cells that are sent to it.</summary>
    public int Cells { get; }

    /// <summary>
    /// The steps until its last person has left, with one in every cell. With people, read <see cref="Seconds"/>.
    /// </summary>
    public int Steps { get; }

    /// <summary>The longest walk to it in metres, along the straightened route.</summary>
    public double LongestRoute { get; }

    /// <summary>The people who are sent to it; null unless the floor was given people.</summary>
    public double? People { get; }

    /// <summary>The movement time until its last person has left; null unless the floor was given people.</summary>
    public double? Seconds { get; }

    internal PlannedStorey Storey { get; }

    /// <summary>Its place among its storey's exits.</summary>
    internal int Index { get; }
    internal Exit Exit => Storey.Storey.Exits[Index];
    internal double Area => Cells * Storey.Floor.Frame.CellArea;
    internal int NearestCells { get; }
    internal int NearestSteps { get; }
    internal double? NearestPeople { get; }

    // In the plan's own measure: people and seconds, or cells and steps.
    internal double Load => People ?? Cells;
    internal double NearestLoad => NearestPeople ?? NearestCells;
    internal double Time => Seconds ?? Steps;

    /// <summary>Its load as a share of some whole, which may be nobody.</summary>
    internal double ShareOf(double whole) => whole > 0 ? Load / whole : 0;
}
