namespace Evacuation.Engine.Tests.Hydraulic;

/// <summary>
/// Storeys of three rooms in a row, with a stair from each end room. Only the lowest has exits, from both ends or from
/// the middle. It is small enough that every plan can be tried.
/// </summary>
internal static class SmallTower
{
    private const int Rooms = 3;
    private const int Stairs = 2;

    public static GateNetwork Random(Random random)
    {
        int storeys = 3;
        List<FlowModel> models =
        [
            .. Enumerable.Range(0, storeys).Select(storey => Storey(random, isGround: storey == 0)),
        ];
        int cells = models[0].Floor.CellCount;
        int LandingOf(int storey, int stair) => (storeys * cells) + (storey * Stairs) + stair;

        List<Gate> gates = [];
        foreach (var (model, storey) in models.Select((model, storey) => (model, storey)))
        {
            IEnumerable<Gate> own = model.Gates.Select(gate =>
                gate.From(firstCell: storey * cells) with
                {
                    Tier = 1 + storey,
                }
            );
            gates.AddRange(
                own.Select(
                    (gate, index) =>
                        storey > 0 && gate.IsExit
                            ? gate with
                            {
                                Landing = LandingOf(storey, index),
                                Stair = index,
                            }
                            : gate
                )
            );
        }

        for (int stair = 0; stair < Stairs; stair++)
        {
            var flight = new Gate(Capacity: 0.4 + random.NextDouble(), [])
            {
                Delay = 2 + (10 * random.NextDouble()),
                Room = 15,
            };
            for (int storey = 1; storey < storeys; storey++)
                gates.Add(flight with { Threshold = LandingOf(storey, stair), Landing = LandingOf(storey - 1, stair) });

            // The last cell of the first room's top row, or of the last room's.
            int foot = cells - 1 - (stair == 0 ? 8 : 0);
            gates.Add(new Gate(Capacity: 3, []) { Threshold = LandingOf(0, stair), Landing = foot });
        }

        var floor = Floor.Together(
            models.Select(model => model.Floor).Concat(Enumerable.Repeat(Floor.OneCell, storeys * Stairs))
        );
        double[] people = [.. models.SelectMany(model => model.People), .. new double[storeys * Stairs]];
        return new GateNetwork(new FlowModel(floor, people, [.. gates], models[0].Speed));
    }

    private static FlowModel Storey(Random random, bool isGround)
    {
        double Capacity() => 0.5 + (2 * random.NextDouble());
        int[] exits = isGround && random.Next(2) == 0 ? [1] : [0, Rooms - 1];
        var building = new SmallBuilding(
            Columns: Rooms,
            Rows: 1,
            People: [.. Enumerable.Range(0, Rooms).Select(_ => 60 * random.NextDouble())],
            Doors: [new(0, Side.PlusX, Capacity()), new(1, Side.PlusX, Capacity())],
            Exits: [.. exits.Select(room => new SmallBuilding.Exit(room, Capacity()))]
        );
        return building.Network().Model;
    }
}
