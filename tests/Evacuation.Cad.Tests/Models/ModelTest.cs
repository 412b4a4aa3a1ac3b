using Evacuation.Cad.Stacking;
using static Evacuation.Tests.Outlines;

namespace Evacuation.Cad.Tests;

/// <summary>
/// Plans IFC models that are sketched round one block of 20 by 10 m, with their outer doors as exits.
/// </summary>
public abstract class ModelTest : BuildingTest
{
    private protected const double StoreyHeight = 3.5;

    /// <summary>Within walls of 0.2 m.</summary>
    private protected const double BlockArea = 19.8 * 9.8;

    private protected static Vec2[] Block => Box(0, 0, 20, 10);

    /// <summary>The hole in a slab for <see cref="DogLeg"/>.</summary>
    private protected static Vec2[] Well => Box(5, 7.3, 9.1, 9.9);

    private protected static FlightSketch DogLeg => new(new Vec2(5, 8), new Vec2(1, 0), Width: 1.2, Risers: 20);

    private protected ModelSketch Model { get; set; } = new();

    /// <summary>A storey of the block. Its walls are the south, east, north and west one.</summary>
    private protected (StoreySketch Storey, WallSketch[] Walls) Storey(
        string name,
        double elevation,
        params Vec2[][] holes
    )
    {
        StoreySketch storey = Model.Storey(name, elevation, clearHeight: StoreyHeight - StoreySketch.SlabThickness);
        storey.Slab(Block, holes);
        return (storey, storey.Walls(Block));
    }

    /// <summary>The ground floor, with a door of 1.2 m in the middle of its south wall.</summary>
    private protected (StoreySketch Storey, WallSketch[] Walls) GroundFloor()
    {
        var ground = Storey("Ground", 0);
        ground.Walls[0].Door(10, 1.2);
        return ground;
    }

    private protected void Roof(double elevation) => Model.Storey("Roof", elevation).Slab(Block, kind: SlabKind.Roof);

    private protected BuildingPlan PlanModel(params string[] settings) =>
        BuildingPlanner.Plan([Folder.Put("model.ifc", Model.Bytes())], With(["exits=auto", .. settings]));

    private protected static string[] ExitsOf(BuildingPlan plan) =>
        [
            .. from storey in plan.Storeys
            from exit in storey.Exits
            orderby storey.Elevation, exit.Place.X
            select FormattableString.Invariant(
                $"{storey.Name} {Math.Round(exit.Place.X) + 0.0},{Math.Round(exit.Place.Y) + 0.0}"
            ),
        ];

    private protected static bool HasFloorAt(StoreyResult storey, double x, double y) =>
        storey.Plan?.Storeys.Any(plan => plan.Floor.Holds(plan.Floor.Frame.IndexAt(new Vec2(x, y)))) == true;

    /// <summary>Whether anyone could step across a line.</summary>
    private protected static bool IsCrossed(StoreyResult storey, double x0, double y0, double x1, double y1)
    {
        var floor = storey.Plan!.Storeys[0].Floor;
        var line = new Segment(new Vec2(x0, y0), new Vec2(x1, y1));
        return Enumerable
            .Range(0, floor.Graph.Neighbours.Length)
            .Where(passage => floor.To(passage) != Floor.None)
            .Any(passage =>
                new Segment(floor.Centre(passage / Side.Count), floor.Centre(floor.To(passage))).Meets(line)
            );
    }

    private protected static StairRun OnlyRun(BuildingPlan plan) =>
        Assert.Single(Assert.Single(plan.Stairs).Stair.Runs);
}
