using Evacuation.Cad.Model;
using Evacuation.Cad.Planning;

namespace Evacuation.Cad;

/// <summary>A room, corridor, hall or stairwell: all that hangs together without passing a doorway.</summary>
public sealed class PlannedRoom
{
    private readonly Storey storey;
    private readonly Space space;

    /// <param name="storey">Its storey.</param>
    /// <param name="space">The room.</param>
    /// <param name="plan">The storey's plan; null if it has no exits.</param>
    internal PlannedRoom(Storey storey, Space space, StoreyPlan? plan)
    {
        this.storey = storey;
        this.space = space;
        if (plan is null || !space.ReachesExit)
            return;

        int[] cells = storey.CellsOf(space);
        IEnumerable<int> exits = cells.Select(plan.ExitIndexOf).Distinct();
        ExitIds = [.. exits.Order().Select(exit => storey.Exits[exit].Id)];
        LongestRoute = new EscapeRoute(plan, cells.MaxBy(cell => plan.Routes.Distance[cell]));
        if (plan.Timing is { } timing)
        {
            People = cells.Sum(cell => timing.PeopleByCell[cell]);
            Seconds = cells.Max(cell => timing.Run.LeftAt[cell]);
        }
    }

    /// <summary>Such as R12. It is the same on every run with the same drawing and settings.</summary>
    public string Id => space.Id;

    /// <summary>
    /// The handle or <see cref="FloorElement.SourceId"/> of its outline, or else of a text in it; null if none.
    /// </summary>
    public string? SourceId => storey.OriginOf(space);

    /// <summary>What it is, by its size and shape.</summary>
    public SpaceKind Kind => space.Kind;

    /// <summary>The texts that stand in it.</summary>
    public IReadOnlyList<string> Names =>
        [.. storey.LabelsIn(space).Select(label => label.Text).Where(text => text.Length > 0)];

    /// <summary>In square metres.</summary>
    public double Area => space.Area;

    /// <summary>Its cells as a rectilinear polygon: the outer ring, and then the holes.</summary>
    public IReadOnlyList<IReadOnlyList<DrawingPoint>> Outline => FloorOutline.RingsOf(space.Shape, storey.Scale);

    /// <summary>
    /// The exits that its people are sent to. There are none if it is cut off, or is a place of safety beyond an exit.
    /// </summary>
    public IReadOnlyList<string> ExitIds { get; } = [];

    /// <summary>The longest of the routes that start in it; null if it reaches no exit.</summary>
    public EscapeRoute? LongestRoute { get; }

    /// <summary>The people who start in it; null if it reaches no exit, or the floor was given no people.</summary>
    public double? People { get; }

    /// <summary>
    /// The movement time until the last of them has left the floor; null without <see cref="People"/>.
    /// </summary>
    public double? Seconds { get; }
}
