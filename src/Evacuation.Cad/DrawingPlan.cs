using Evacuation.Cad.Model;
using Evacuation.Cad.Output;
using Evacuation.Cad.Planning;
using Evacuation.Cad.Problems;
using Evacuation.Cad.Results;

namespace Evacuation.Cad;

/// <summary>
/// Who leaves a drawing's floors by which exit, and how near to the best that is. Start from <see cref="Time"/>, which
/// is in seconds if the floor was given people.
/// </summary>
public sealed class DrawingPlan
{
    private readonly Lazy<IReadOnlyList<PlannedRoom>> rooms;
    private readonly Lazy<IReadOnlyList<FloorOutline>> outlines;

    internal DrawingPlan(SourcePlan result)
    {
        Result = result;
        rooms = new(() => [.. result.Understanding.Building.Storeys.SelectMany(RoomsOf)]);
        outlines = new(() => [.. result.Storeys.Select(storey => new FloorOutline(storey.Storey))]);
    }

    /// <summary>
    /// How long the plan takes, its lower bound and the nearest exits' time, in the measure that it minimises.
    /// </summary>
    public PlanTime Time => Result.Time;

    /// <summary>The same in a few sentences.</summary>
    public string Summary => Verdict.Of(Result).For(Audience.Host);

    /// <summary>The cells that reach an exit.</summary>
    public int CellCount => Result.CellCount;

    /// <summary>
    /// The steps until the last person has left, with one in every cell and one through each lane in a step. A plan for
    /// <see cref="People"/> does not minimise these, and may take more than <see cref="NearestSteps"/>: read
    /// <see cref="Time"/>.
    /// </summary>
    public int Steps => Result.Steps;

    /// <summary>
    /// It is proven that no plan with fixed signs takes fewer <see cref="Steps"/>. With people, read
    /// <see cref="Time"/>.
    /// </summary>
    public int LowerBound => Result.StepsLowerBound;

    /// <summary>
    /// Whether <see cref="Steps"/> meets <see cref="LowerBound"/>. It says nothing about seconds: with people, read
    /// <see cref="Time"/>.
    /// </summary>
    public bool IsOptimal => Steps == LowerBound;

    /// <summary>
    /// The <see cref="Steps"/> if everyone makes for the nearest lane of any exit. With people, read
    /// <see cref="Time"/>.
    /// </summary>
    public int NearestSteps => Result.NearestSteps;

    /// <summary>The people on the floor; null unless the settings give any.</summary>
    public double? People => Result.People;

    /// <summary>
    /// The movement time until the last person has left, without the time to detect, warn and react; null without
    /// <see cref="People"/>.
    /// </summary>
    public double? Seconds => Result.Seconds?.Value;

    /// <summary>
    /// It is proven that no routes under the same rules take fewer seconds in this model; null without <see
    /// cref="People"/>.
    /// </summary>
    public double? SecondsLowerBound => Result.Seconds?.LowerBound;

    /// <summary>The movement time if everyone makes for the nearest exit; null without <see cref="People"/>.</summary>
    public double? NearestSeconds => Result.Seconds?.Nearest;

    /// <summary>Each exit with its load.</summary>
    public IReadOnlyList<ExitLoad> Exits => Result.Exits;

    /// <summary>Each indoor space with its exits and its longest route, and those that reach no exit too.</summary>
    public IReadOnlyList<PlannedRoom> Rooms => rooms.Value;

    /// <summary>Each floor that was planned, as rectilinear polygons.</summary>
    public IReadOnlyList<FloorOutline> Outlines => outlines.Value;

    /// <summary>The signs to mount, by exit and nearest to it first.</summary>
    public IReadOnlyList<MountedSign> Signs => Result.Signs;

    /// <summary>The code checks; none unless <see cref="PlanSettings.Code"/> is set.</summary>
    public IReadOnlyList<CodeCheck> Checks => Result.Checks;

    /// <summary>
    /// What happens if each exit is lost; none unless <see cref="PlanSettings.LosesEachExit"/> is set.
    /// </summary>
    public IReadOnlyList<LostExitScenario> Scenarios => Result.Scenarios;

    /// <summary>
    /// What was assumed, what could not be read, and what floor reaches no exit. Warnings come first.
    /// </summary>
    public IReadOnlyList<Finding> Findings => Result.Findings;

    /// <summary>
    /// What to change in the building; null unless <see cref="PlanSettings.Advises"/> or
    /// <see cref="PlanSettings.TargetSeconds"/> is set.
    /// </summary>
    public Advice? Advice => Result.Advice;

    internal SourcePlan Result { get; }

    /// <summary>The route from a place; null if the place is on no floor that reaches an exit.</summary>
    public EscapeRoute? RouteFrom(DrawingPoint place)
    {
        foreach (PlannedStorey storey in Result.Storeys)
        {
            if (storey.Floor.CellNear(Result.Scale.Metres(place)) is { } cell)
                return new EscapeRoute(storey.Plan, cell);
        }

        return null;
    }

    /// <summary>Draws the regions, routes, signs, labels, findings and legend, on the calling thread.</summary>
    public void Draw(IPlanCanvas canvas)
    {
        ArgumentNullException.ThrowIfNull(canvas);
        Sheet sheet = PlanSheet.Draw(Result, Backdrop.Of(Result.Understanding));
        SheetPainter.Paint(sheet, Result.Scale, canvas);
    }

    /// <summary>
    /// Writes the annotated drawing, the CSV files, the picture and the report, all or none, and returns their paths.
    /// What an earlier plan of the drawing left in the folder is replaced or removed, and no other file is touched.
    /// </summary>
    /// <param name="folder">It is created if need be.</param>
    /// <exception cref="BadInputException">
    /// The folder cannot be written to, or a file that is not ours has one of the names.
    /// </exception>
    public IReadOnlyList<string> WriteFiles(string folder)
    {
        ArgumentNullException.ThrowIfNull(folder);
        return PlanFiles.Write(Result, folder, Audience.Host, force: false);
    }

    /// <summary>The <see cref="Summary"/>.</summary>
    public override string ToString() => Summary;

    private IEnumerable<PlannedRoom> RoomsOf(Storey storey)
    {
        StoreyPlan? plan = Result.Storeys.FirstOrDefault(planned => planned.Storey == storey)?.Plan;
        return storey
            .Spaces.All.Where(space => space.Kind != SpaceKind.Outdoors)
            .Select(space => new PlannedRoom(storey, space, plan));
    }
}
