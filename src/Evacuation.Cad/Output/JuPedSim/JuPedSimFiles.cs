using System.Text.Json.Nodes;
using Evacuation.Cad.Codes;
using Evacuation.Cad.Files;
using Evacuation.Cad.Planning;
using Evacuation.Cad.Results;

namespace Evacuation.Cad.Output;

/// <summary>The folder from which JuPedSim runs a floor's plan and its nearest exits. All is in metres.</summary>
internal static class JuPedSimFiles
{
    private const int Seeds = 3;

    public static IEnumerable<OutputFile> Of(SourcePlan plan)
    {
        string name = plan.Source.Name;
        List<(StoreyPlan Plan, WalkableArea Area)> floors =
        [
            .. plan.Storeys.Select(storey => (storey.Plan, new WalkableArea(storey.Storey))),
        ];
        return
        [
            PlanFileKind.Walkable.Holding(name, () => Wkt(floors.Select(floor => floor.Area.All).Union()) + "\n"),
            PlanFileKind.SimulatedDoors.Holding(name, Doors(plan)),
            PlanFileKind.SimulatedExits.Holding(name, Exits(floors)),
            PlanFileKind.SimulatedPeople.Holding(name, People(floors)),
            PlanFileKind.Scenario.Holding(name, () => Scenario(plan).ToJsonString() + "\n"),
            PlanFileKind.Script.Holding(name, () => Resources.Text("run.py")),
        ];
    }

    private static double Millimetres(double metres) => Rounded.ToMillimetre(metres) + 0.0;

    private static string Wkt(Footprint area) =>
        Polygons
            .Factory.CreateMultiPolygon([.. area.Pieces().Select(piece => Polygons.Within(piece.Rings.ToArray()))])
            .AsText();

    private static JsonObject Scenario(SourcePlan plan) =>
        new()
        {
            ["evac_scenario"] = 1,
            ["name"] = plan.Source.Name,
            ["people"] = Columns.Tenths(plan.People),
            ["speed_m_per_s"] = plan.Settings.WalkingSpeed ?? plan.Code.Value(RuleNames.Speed),
            ["seconds"] = new JsonObject
            {
                ["plan"] = Columns.Tenths(plan.Time.Value),
                ["nearest"] = Columns.Tenths(plan.Time.Nearest),
            },
        };

    /// <summary>Doors side by side have the same bank, which is called after the first of them.</summary>
    private static CsvTable Doors(SourcePlan plan) =>
        CsvTable.Of(
            plan.Storeys.SelectMany(storey => WithBanks(storey.Plan)),
            ("door", row => row.Door.Id),
            ("kind", row => Columns.Word(row.Door.Kind)),
            ("x1", row => Millimetres(row.Door.Line.A.X)),
            ("y1", row => Millimetres(row.Door.Line.A.Y)),
            ("x2", row => Millimetres(row.Door.Line.B.X)),
            ("y2", row => Millimetres(row.Door.Line.B.Y)),
            ("width_m", row => Columns.Hundredths(row.Door.Width)),
            ("bank", row => row.FirstOfBank.Id)
        );

    private static IEnumerable<(FloorGate Door, FloorGate FirstOfBank)> WithBanks(StoreyPlan plan)
    {
        GateLayout layout = plan.Timing!.Layout;
        for (int gate = 0; gate < plan.Gates.Count; gate++)
        {
            IEnumerable<FloorGate> bank = layout.PartsOf(gate).SelectMany(part => layout.GatesIn(part.Gate));
            yield return (plan.Gates[gate], bank.FirstOrDefault(plan.Gates[gate]));
        }
    }

    private static CsvTable Exits(List<(StoreyPlan Plan, WalkableArea Area)> floors) =>
        CsvTable.Of(
            floors.SelectMany(floor =>
                floor.Plan.Storey.Exits.Zip(floor.Area.Beyond, (exit, beyond) => (exit.Id, Beyond: beyond))
            ),
            ("exit", exit => exit.Id),
            ("goal", exit => Wkt(Footprint.Within(exit.Beyond.Goal))),
            ("ground", exit => Wkt(exit.Beyond.Ground))
        );

    /// <summary>
    /// A route has the numbers of the rows of the doors, from 1, since an exit's name may be any text. Each has the
    /// side from which people come.
    /// </summary>
    private static CsvTable People(List<(StoreyPlan Plan, WalkableArea Area)> floors)
    {
        var rows = new Dictionary<FloorGate, int>(ReferenceEqualityComparer.Instance);
        foreach (FloorGate gate in floors.SelectMany(floor => floor.Plan.Gates))
            rows.Add(gate, rows.Count + 1);

        return CsvTable.Of(
            from seed in Enumerable.Range(1, Seeds)
            from floor in floors
            from walker in new SeededCrowd(floor.Plan, floor.Area, seed).Place()
            select (Seed: seed, Walker: walker),
            ("seed", person => person.Seed),
            ("x", person => Millimetres(person.Walker.Place.X)),
            ("y", person => Millimetres(person.Walker.Place.Y)),
            ("plan", person => Route(person.Walker.Route)),
            ("nearest", person => Route(person.Walker.NearestRoute))
        );

        string Route(List<RouteGate> gates) =>
            string.Join(' ', gates.Select(step => Invariant($"{rows[step.Gate]}{(step.IsFromLeft ? 'L' : 'R')}")));
    }
}
